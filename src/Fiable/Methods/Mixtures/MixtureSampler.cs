using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Importance sampling from a given <see cref="Mixture"/>.</summary>
internal static class MixtureSampler
{
    /// <summary>The stage whose random numbers give an answer, however many stages came before.</summary>
    public const long CommonStage = -1;

    /// <summary>Samples until the target error is met.</summary>
    /// <param name="analysis">The run.</param>
    /// <param name="mixture">The density.</param>
    /// <param name="fewest">The fewest samples.</param>
    /// <param name="most">The most samples.</param>
    /// <param name="isAnswer">
    /// Whether this is the run's answer: it then reports progress, and takes random numbers that do not depend on the work before,
    /// so that neighbouring problems share them.
    /// </param>
    public static MeanTally Run(Analysis analysis, Mixture mixture, double fewest = 0, long most = long.MaxValue, bool isAnswer = true)
    {
        var (problem, options) = (analysis.Problem, analysis.Options);
        var capacity = Evaluator.CapacityFor(problem);
        var size = capacity * Effort.Afford(problem, seconds: 1e-3, capacity, least: 1, most: 16);
        most = Math.Max(1, Math.Min(most, analysis.EvaluationsLeft));
        return analysis.Sample(Block, IsEnough, ((most - 1) / size) + 1);

        MeanTally Block(Work work)
        {
            var random = isAnswer ? new RandomStream(options.Seed, CommonStage, work.Index) : work.Random;
            var tally = new MeanTally(problem, mixture.Unit);
            Span<double> room = stackalloc double[capacity];
            for (var left = Math.Min(size, most - (work.Index * size)); left > 0; left -= capacity)
            {
                var weights = room[..(int)Math.Min(capacity, left)];
                mixture.Sample(work.Evaluator, random, weights);
                tally.Profile.ObserveUndefined(work.Evaluator, weights);
                tally.Observe(weights);
                tally.Profile.ObservePoints(work.Evaluator.U, weights);
                tally.Profile.ObserveLimitStates(work.Evaluator, weights);
            }

            return tally;
        }

        bool IsEnough(MeanTally total)
        {
            if (isAnswer)
            {
                analysis.Report(total.Pf, total.Cov);
            }

            return total.Count >= fewest && total.Meets(options.TargetCov);
        }
    }

    /// <summary>
    /// Draws <paramref name="samples"/>, and keeps at most <paramref name="kept"/> failures by their weights; null if none fails.
    /// </summary>
    public static FailureSample? Pilot(Analysis analysis, Mixture mixture, int samples, int kept)
    {
        if (samples < 2)
        {
            return null;
        }

        var capacity = Math.Min(samples, Evaluator.CapacityFor(analysis.Problem));
        var batches = samples / capacity;
        var perJob = (int)Effort.Afford(analysis.Problem, seconds: 2e-3, capacity, least: 1, most: batches);
        var drawn = analysis.Map((batches + perJob - 1) / perJob, work =>
        {
            var found = new List<(Block U, double[] Weights)>();
            var weights = new double[capacity];
            for (var batch = work.Index * perJob; batch < Math.Min(batches, (work.Index + 1) * perJob) && !analysis.OutOfTime; batch++)
            {
                mixture.Sample(work.Evaluator, work.Random, weights);
                var rows = FailureSample.RowsAbove(weights, 0);
                found.Add((FailureSample.Rows(work.Evaluator.U, rows), Array.ConvertAll(rows, row => weights[row])));
            }

            return found;
        }).SelectMany(found => found).ToList();

        double[] all = [.. drawn.SelectMany(batch => batch.Weights)];
        var (sum, squares, count) = (VectorMath.Sum(all), all.Dot(all), (double)drawn.Count * capacity);
        if (!(squares > 0))
        {
            return null;
        }

        var rows = FailureSample.Pick(all, Math.Min(kept, 2 * all.Length), analysis.NextStream());
        return new FailureSample(
            FailureSample.Rows(FailureSample.Join([.. drawn.Select(batch => batch.U)]), rows),
            Math.Min(1, mixture.Unit * sum / count),
            Math.Sqrt(Math.Max(0, (squares / (sum * sum)) - (1 / count))),
            Math.Min(rows.Length, sum * sum / squares));
    }
}

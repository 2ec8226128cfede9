using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// The levels that a <see cref="Descent"/> found, climbed again and again. With the levels fixed each climb is unbiased, and the
/// scatter of whole climbs holds every correlation along chains and between levels.
/// </summary>
internal sealed class Ladder(Descent descent, double roughPf)
{
    public int Levels => descent.Levels.Count;

    public bool IsWidened => descent.FirstScale != 1;

    /// <summary>Climbs with <paramref name="size"/> points a level until the target error is met.</summary>
    public MeanTally Run(Analysis analysis, int size)
    {
        var (options, populations) = (analysis.Options, new Population?[analysis.Options.Threads]);
        var climbs = analysis.EvaluationsLeft / ((long)size * Levels * (IsWidened ? 2 : 1));
        return analysis.Sample(
            work => Climb(work, populations[work.Thread] = new Population(work.Evaluator, work.Random, size, populations[work.Thread])),
            total =>
            {
                analysis.Report(total.Pf, total.Cov);
                return total.Meets(options.TargetCov);
            },
            climbs);
    }

    private MeanTally Climb(Work work, Population population)
    {
        var (estimate, seeds) = (1 / roughPf, Array.Empty<int>());
        population.Start(descent.FirstScale, population.Size);
        foreach (var level in descent.Levels)
        {
            var before = population.Scale;
            if (level.Scale != before)
            {
                population.Adopt(level.Scale, population.ValuesAt(level.Scale, population.Size));
            }

            seeds = population.Within(level.Threshold);
            estimate *= (double)seeds.Length / population.Size;
            if (seeds.Length == 0 || (level == descent.Levels[^1] && level.Scale == before))
            {
                break;
            }

            population.Renew(seeds, level);
            estimate /= level.Scale == before ? 1 : population.Overlap(before);
        }

        var tally = new MeanTally(work.Evaluator.Problem, roughPf);
        tally.Observe([estimate]);
        if (estimate > 0)
        {
            Study(work, population, estimate, tally.Profile);
        }

        return tally;
    }

    // Neighbours in a chain are much alike, so a few of the failures say as much as all.
    private static void Study(Work work, Population population, double estimate, FailureProfile profile)
    {
        var (evaluator, failures) = (work.Evaluator, population.Within(0));
        var weights = new double[Math.Min(Math.Min(evaluator.Capacity, failures.Length), population.Size / 16)];
        Array.Fill(weights, estimate / weights.Length);
        var offset = work.Random.NextUniform();
        int[] rows =
            [.. weights.Select((_, i) => failures[Math.Min(failures.Length - 1, (int)((i + offset) * failures.Length / weights.Length))])];
        for (var i = 0; i < population.U.Columns; i++)
        {
            Columns.Gather(population.U.Column(i, population.Size), rows, evaluator.U.Column(i, rows.Length));
        }

        profile.ObservePoints(evaluator.U, weights);
        if (evaluator.G.Columns > 1)
        {
            evaluator.Evaluate(rows.Length);
            profile.ObserveLimitStates(evaluator, weights);
        }
    }
}

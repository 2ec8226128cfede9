using System.Runtime.InteropServices;
using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Integrates the probability of failure along random rays: a grid brackets each crossing of the surface, and all are then found together.
/// One more point, at random on each ray, corrects on average for regions that lie between grid points, so the estimate is unbiased.
/// </summary>
/// <param name="analysis">The run.</param>
/// <param name="table">The distribution along a ray.</param>
/// <param name="draw">Fills the first so many rays.</param>
internal sealed class RayIntegrator(Analysis analysis, TailTable table, Action<Rays, int, RandomStream> draw)
{
    private readonly int cells = analysis.Problem.IsCostly ? 3 : analysis.Problem.Cost > 1e-5 ? 6 : 16;
    private readonly double tolerance = Math.Clamp(100 * analysis.Evaluator.Noise, analysis.Problem.Cost > 1e-5 ? 1e-3 : 2e-5, 0.05);

    /// <summary>Samples rays until the target error is met.</summary>
    public MeanTally Run()
    {
        var (problem, options) = (analysis.Problem, analysis.Options);
        var (capacity, price) = (Evaluator.CapacityFor(problem), cells + 8);
        var count = (int)Math.Clamp(analysis.EvaluationsLeft / (4 * price), 2, capacity);
        var batches = Effort.Afford(
            problem, seconds: 1e-3, count * price, least: 1, most: Math.Min(8, analysis.EvaluationsLeft / (40L * count * price)));

        // Rays that cross more cheaply than most are rare, and must have had their chance to be drawn.
        var fewest = Effort.Afford(problem, seconds: 0.01, price, least: 0, most: 8192);
        var scratch = new (Rays All, Rays Crossed)?[options.Threads];
        return analysis.Sample(Block, total =>
        {
            analysis.Report(total.Pf, total.Cov);
            return total.Count >= fewest && total.Meets(options.TargetCov);
        });

        MeanTally Block(Work work)
        {
            var (all, crossed) = scratch[work.Thread] ??= (new Rays(problem.Dimension, capacity), new Rays(problem.Dimension, capacity));
            var (tally, random) =
                (new MeanTally(problem, table.Unit), new RandomStream(options.Seed, MixtureSampler.CommonStage, work.Index));
            for (var batch = 0; batch < batches; batch++)
            {
                draw(all, count, random);
                Integrate(work.Evaluator, random, all, crossed, count, tally);
            }

            return tally;
        }
    }

    private void Integrate(Evaluator evaluator, RandomStream random, Rays rays, Rays crossed, int count, MeanTally tally)
    {
        double[] masses = new double[count], probes = new double[count], witnesses = rays.Starts[..count], lengths = new double[count];
        VectorMath.Affine(witnesses, -1, table.High, lengths);
        random.FillUniform(probes);
        Columns.Product(probes, lengths, probes);
        VectorMath.AddScaled(witnesses, 1, probes);

        var failsAtProbe = new bool[count];
        var crossings = Bracket(evaluator, rays, lengths, failsAtProbe);
        for (var ray = 0; ray < count; ray++)
        {
            masses[ray] = failsAtProbe[ray] ? table.At(rays.Starts[ray]).Tail : 0;
        }

        Narrow(evaluator, rays, crossed, crossings);
        foreach (var crossing in crossings)
        {
            var ray = crossing.Ray;
            witnesses[ray] = masses[ray] == 0 || Math.Abs(crossing.FailedEnd) < Math.Abs(witnesses[ray]) ? crossing.FailedEnd
                : witnesses[ray];
            masses[ray] += (crossing.Enters ? 1 : -1) * table.At(crossing.Position).Tail;
            failsAtProbe[ray] ^= crossing.Position < probes[ray];
        }

        Columns.Product(masses, rays.Factors, masses);
        Study(evaluator, rays, witnesses, masses, tally.Profile);
        var found = rays.Evaluate(evaluator, probes);
        for (var ray = 0; ray < count; ray++)
        {
            if (found[ray] <= 0 != failsAtProbe[ray])
            {
                masses[ray] += (failsAtProbe[ray] ? -1 : 1) * rays.Factors[ray] * lengths[ray] * table.At(probes[ray]).Density;
            }
        }

        tally.Observe(masses);
    }

    private List<Crossing> Bracket(Evaluator evaluator, Rays rays, double[] lengths, bool[] failsAtStart)
    {
        var (crossings, positions) = (new List<Crossing>(), rays.Starts[..lengths.Length]);
        double[] before = [.. rays.Evaluate(evaluator, positions)];
        double[] changes = new double[lengths.Length], flags = new double[lengths.Length];
        for (var ray = 0; ray < before.Length; ray++)
        {
            failsAtStart[ray] = before[ray] <= 0;
        }

        for (var cell = 0; cell < cells; cell++)
        {
            VectorMath.AddScaled(lengths, 1.0 / cells, positions);
            var values = rays.Evaluate(evaluator, positions);
            Columns.Indicate(before, 0, 1, changes);
            Columns.Indicate(values, 0, -1, flags);
            VectorMath.AddScaled(flags, 1, changes);
            for (var ray = changes.AsSpan().IndexOfAnyExcept(0.0); ray >= 0 && ray < changes.Length; ray++)
            {
                if (changes[ray] != 0)
                {
                    crossings.Add(new Crossing(ray, positions[ray] - (lengths[ray] / cells), before[ray], positions[ray], values[ray]));
                }
            }

            values.CopyTo(before);
        }

        return crossings;
    }

    // The open crossings are gathered into a block, and gathered again when half of them have closed.
    private void Narrow(Evaluator evaluator, Rays rays, Rays crossed, List<Crossing> crossings)
    {
        var waiting = new Queue<int>(Enumerable.Range(0, crossings.Count));
        var all = CollectionsMarshal.AsSpan(crossings);
        while (waiting.Count > 0)
        {
            var taken = new int[Math.Min(waiting.Count, evaluator.Capacity)];
            var (rows, positions) = (new int[taken.Length], new double[taken.Length]);
            for (var i = 0; i < taken.Length; i++)
            {
                rows[i] = all[taken[i] = waiting.Dequeue()].Ray;
            }

            crossed.Take(rays, rows);
            for (var open = taken.Length; 2 * open > taken.Length;)
            {
                for (var i = 0; i < taken.Length; i++)
                {
                    positions[i] = all[taken[i]].Next(tolerance);
                }

                var values = crossed.Evaluate(evaluator, positions);
                open = 0;
                for (var i = 0; i < taken.Length; i++)
                {
                    all[taken[i]].Narrow(positions[i], values[i]);
                    open += all[taken[i]].IsNarrow(tolerance) ? 0 : 1;
                }
            }

            foreach (var index in taken)
            {
                if (!all[index].IsNarrow(tolerance))
                {
                    waiting.Enqueue(index);
                }
            }
        }
    }

    /// <summary>Takes each ray's likeliest failure to stand for all of it.</summary>
    private static void Study(Evaluator evaluator, Rays rays, double[] witnesses, double[] masses, FailureProfile profile)
    {
        rays.Place(evaluator, witnesses);
        profile.ObservePoints(evaluator.U, masses);
        if (evaluator.G.Columns > 1)
        {
            evaluator.Evaluate(masses.Length);
            profile.ObserveLimitStates(evaluator, masses);
        }
    }
}

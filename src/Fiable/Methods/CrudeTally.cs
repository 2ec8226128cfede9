using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>What crude sampling has seen: the counts, and enough of the failures to tell where they lie.</summary>
internal sealed class CrudeTally : ITally<CrudeTally>
{
    // Taking a failure back to u is scalar work, so only the first few of a block are: they are as random as the rest.
    private const int MostStudied = 24;

    private long[] own = [];
    private long[] decided = [];
    private long studied;
    private double[] sum = [];
    private double[] squares = [];
    private double[] nearest = [];

    public long Samples { get; private set; }

    public long Failures { get; private set; }

    public double Pf => (double)Failures / Samples;

    /// <summary>The error of pf. One survivor is assumed, so that a few samples that all fail do not pass for certainty.</summary>
    public double Cov => Math.Sqrt(Math.Max(1, Samples - Failures) / ((double)Samples * Failures));

    public static CrudeTally Sample(Work work, long count)
    {
        var (evaluator, states, dimension) = (work.Evaluator, work.Evaluator.G.Columns, work.Evaluator.Problem.Dimension);
        var tally = new CrudeTally { own = new long[states], decided = new long[states], sum = new double[dimension], squares = new double[dimension] };
        while (tally.Samples < count)
        {
            var values = evaluator.EvaluateCrude(work.Random, (int)Math.Min(evaluator.Capacity, count - tally.Samples));
            var failures = VectorMath.CountFailures(values);
            tally.Samples += values.Length;
            tally.Failures += failures;
            for (var state = 0; states > 1 && state < states; state++)
            {
                tally.own[state] += VectorMath.CountFailures(evaluator.G.Column(state, values.Length));
            }

            for (var row = 0; failures > 0 && (states > 1 || tally.studied < MostStudied); row++)
            {
                if (values[row] <= 0)
                {
                    tally.Study(evaluator, row, values[row]);
                    failures--;
                }
            }
        }

        return tally;
    }

    public static CrudeTally Read(BinaryReader reader) => new()
    {
        Samples = reader.ReadInt64(),
        Failures = reader.ReadInt64(),
        studied = reader.ReadInt64(),
        own = ReadArray(reader, reader.ReadInt64),
        decided = ReadArray(reader, reader.ReadInt64),
        sum = ReadArray(reader, reader.ReadDouble),
        squares = ReadArray(reader, reader.ReadDouble),
        nearest = ReadArray(reader, reader.ReadDouble),
    };

    public void Write(BinaryWriter writer)
    {
        writer.Write(Samples);
        writer.Write(Failures);
        writer.Write(studied);
        foreach (var counts in new[] { own, decided })
        {
            writer.Write(counts.Length);
            Array.ForEach(counts, writer.Write);
        }

        foreach (var values in new[] { sum, squares, nearest })
        {
            writer.Write(values.Length);
            Array.ForEach(values, writer.Write);
        }
    }

    public void Add(CrudeTally later)
    {
        (Samples, Failures, studied) = (Samples + later.Samples, Failures + later.Failures, studied + later.studied);
        for (var state = 0; state < own.Length; state++)
        {
            own[state] += later.own[state];
            decided[state] += later.decided[state];
        }

        VectorMath.AddScaled(later.sum, 1, sum);
        VectorMath.AddScaled(later.squares, 1, squares);
        KeepNearer(later.nearest);
    }

    public Result Describe(Problem problem, Result result) => Failures == 0 || nearest.Length == 0 ? result : result with
    {
        DesignPoint = problem.ByName(problem.Transform.ToPhysical(nearest)),
        Importance = problem.ByName(problem.Transform.Importance(nearest, [.. sum.Select(total => total / studied)])),
        LimitStates = own.Length == 1 ? []
            : [.. problem.LimitStates.Select((state, i) => new LimitStateResult(state.Name, (double)own[i] / Samples, (double)decided[i] / Failures))],
    };

    private static T[] ReadArray<T>(BinaryReader reader, Func<T> read) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];

    private void Study(Evaluator evaluator, int row, double value)
    {
        var state = 0;
        while (evaluator.G[state, row] != value)
        {
            state++;
        }

        decided[state]++;
        if (studied < MostStudied && evaluator.Problem.Transform.ToStandard(evaluator.X.Row(row)) is var u && u.All(double.IsFinite))
        {
            studied++;
            VectorMath.AddScaled(u, 1, sum);
            VectorMath.AddProduct(u, u, squares);
            KeepNearer(u);
        }
    }

    private void KeepNearer(double[] u)
    {
        if (u.Length > 0 && (nearest.Length == 0 || VectorMath.Dot(u, u) < VectorMath.Dot(nearest, nearest)))
        {
            nearest = u;
        }
    }
}

using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// One level of splitting: normal points of standard deviation <paramref name="Scale"/> whose value is at most
/// <paramref name="Threshold"/>.
/// </summary>
/// <param name="Scale">The standard deviation, which is 1 in the end.</param>
/// <param name="Threshold">The largest value, which is 0 in the end.</param>
/// <param name="Steps">For each coordinate, the part of a chain's move that is new, from 0 to 1.</param>
internal sealed record Level(double Scale, double Threshold, double[] Steps);

/// <summary>Points of one <see cref="Level"/>, which Markov chains renew, all in step, by conditional sampling.</summary>
/// <param name="evaluator">The thread's evaluator.</param>
/// <param name="random">The random numbers.</param>
/// <param name="size">The number of points.</param>
/// <param name="finished">A population of the same size whose memory may be used again.</param>
internal sealed class Population(Evaluator evaluator, RandomStream random, int size, Population? finished = null)
{
    /// <summary>The states of a chain. A population's size is a multiple of it.</summary>
    public const int ChainLength = 8;

    private Block spare = finished?.spare ?? new(evaluator.Problem.Dimension, size);
    private double[] spareValues = new double[size];

    public Block U { get; private set; } = finished?.U ?? new(evaluator.Problem.Dimension, size);

    public double[] Values { get; private set; } = new double[size];

    public double Scale { get; private set; } = 1;

    public int Size => size;

    /// <summary>The size nearest below <paramref name="wanted"/> that is whole chains and modest in memory.</summary>
    public static int SizeFor(Problem problem, long wanted) =>
        (int)Math.Max(64, Math.Min(wanted, Math.Max(1024, 2_000_000 / Math.Max(1, problem.Dimension)))) / ChainLength * ChainLength;

    /// <summary>Draws independent points, into the first <paramref name="count"/> rows.</summary>
    public void Start(double scale, int count)
    {
        for (var i = 0; i < U.Columns; i++)
        {
            random.FillNormal(U.Column(i, count));
        }

        Scale = 1;
        Adopt(scale, ValuesAt(scale, count));
    }

    /// <summary>The values that so many points, after the skipped ones, would have if they were stretched to another scale.</summary>
    public double[] ValuesAt(double scale, int count, int skipped = 0)
    {
        var values = new double[count];
        for (var first = 0; first < count; first += evaluator.Capacity)
        {
            var rows = Math.Min(evaluator.Capacity, count - first);
            for (var i = 0; i < U.Columns; i++)
            {
                VectorMath.Affine(U.Column(i, size).Slice(skipped + first, rows), scale / Scale, 0, evaluator.U.Column(i, rows));
            }

            Evaluate(rows, scale).CopyTo(values.AsSpan(first));
        }

        return values;
    }

    /// <summary>
    /// The part of these failures that would fail at another scale too. Levels of different scales need not be nested, so the ratio of
    /// their probabilities is the part of the first that is in the second, over the part of the second that is in the first.
    /// The last two states of each chain tell it well enough.
    /// </summary>
    public double Overlap(double scale) =>
        Math.Max(1.0, VectorMath.CountFailures(ValuesAt(scale, size / 4, size - (size / 4)))) / (size / 4);

    /// <summary>Stretches the points to another scale, where they have these values.</summary>
    public void Adopt(double scale, double[] values)
    {
        for (var i = 0; i < U.Columns && scale != Scale; i++)
        {
            VectorMath.Affine(U.Column(i, size), scale / Scale, 0, U.Column(i, size));
        }

        values.CopyTo(Values, 0);
        Scale = scale;
    }

    /// <summary>The rows whose values are at most <paramref name="threshold"/>.</summary>
    public int[] Within(double threshold)
    {
        var flags = new double[size];
        Columns.Indicate(Values, threshold, 1, flags);
        return FailureSample.RowsAbove(flags, 0);
    }

    /// <summary>Replaces the points by chains that start from <paramref name="seeds"/> and stay at or below the threshold.</summary>
    /// <param name="seeds">Rows within the level.</param>
    /// <param name="level">The level.</param>
    /// <param name="tune">
    /// If given, it sees the fraction of each round of moves that was accepted, and may change the level's steps.
    /// </param>
    public void Renew(int[] seeds, Level level, Action<double>? tune = null)
    {
        var chains = size / ChainLength;
        var offset = random.NextUniform();
        var starts = new int[chains];
        for (var chain = 0; chain < chains; chain++)
        {
            starts[chain] = seeds[Math.Min(seeds.Length - 1, (int)((chain + offset) * seeds.Length / chains))];
        }

        for (var i = 0; i < U.Columns; i++)
        {
            Columns.Gather(U.Column(i, size), starts, spare.Column(i, chains));
        }

        Columns.Gather(Values, starts, spareValues);
        (U, spare, Values, spareValues) = (spare, U, spareValues, Values);
        for (var state = 0; state < ChainLength; state++)
        {
            var accepted = 0;
            for (var first = 0; first < chains; first += evaluator.Capacity)
            {
                accepted += Move((Math.Max(0, state - 1) * chains) + first, (state * chains) + first,
                    Math.Min(evaluator.Capacity, chains - first), level);
            }

            tune?.Invoke((double)accepted / chains);
        }
    }

    // The move keeps the normal density as it is, so a candidate is accepted just when it lies within the level.
    private int Move(int from, int to, int count, Level level)
    {
        for (var i = 0; i < U.Columns; i++)
        {
            var candidates = evaluator.U.Column(i, count);
            random.FillNormal(candidates);
            VectorMath.Affine(candidates, Scale * level.Steps[i], 0, candidates);
            VectorMath.AddScaled(U.Column(i, size).Slice(from, count), Math.Sqrt(1 - (level.Steps[i] * level.Steps[i])), candidates);
        }

        var values = Evaluate(count, Scale);
        for (var i = 0; i <= U.Columns; i++)
        {
            var column = i < U.Columns ? U.Column(i, size) : Values;
            Columns.Choose(values, level.Threshold, i < U.Columns ? evaluator.U.Column(i, count) : values, column[from..], column[to..]);
        }

        return VectorMath.CountAtMost(values, level.Threshold);
    }

    private Span<double> Evaluate(int count, double scale)
    {
        for (var i = 0; i < U.Columns && scale > 1; i++)
        {
            Columns.KeepInReach(evaluator.U.Column(i, count));
        }

        return evaluator.Evaluate(count);
    }
}

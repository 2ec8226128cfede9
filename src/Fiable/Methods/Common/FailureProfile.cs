using System.Runtime.CompilerServices;
using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Where weighted failures lie and which limit states bring them about: the part of a tally that explains its estimate.</summary>
internal sealed class FailureProfile
{
    /// <summary>The standard errors by which a moment must differ from that of all samples to count.</summary>
    private const double Significant = 3;

    /// <summary>Each evaluator's scratch space, which lives as long as it does.</summary>
    private static readonly ConditionalWeakTable<Evaluator, Blame> Blames = [];

    private double weight;
    private double squaredWeight;
    private double failed;
    private double undefined;
    private double[] sum;
    private double[] squares;
    private double[] own;
    private double[] blamed;

    public FailureProfile(Problem problem)
        : this(problem.Dimension, problem.LimitStates.Count > 1 ? problem.LimitStates.Count : 0)
    {
    }

    private FailureProfile(int dimension, int states) =>
        (sum, squares, own, blamed) = (new double[dimension], new double[dimension], new double[states], new double[states]);

    /// <summary>The failure seen nearest to the origin; empty if none.</summary>
    public double[] Nearest { get; private set; } = [];

    public static FailureProfile Read(BinaryReader reader)
    {
        return new(0, 0)
        {
            weight = reader.ReadDouble(),
            squaredWeight = reader.ReadDouble(),
            failed = reader.ReadDouble(),
            undefined = reader.ReadDouble(),
            sum = Values(),
            squares = Values(),
            own = Values(),
            blamed = Values(),
            Nearest = Values(),
        };

        double[] Values() => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadDouble())];
    }

    public void Write(BinaryWriter writer)
    {
        Array.ForEach([weight, squaredWeight, failed, undefined], writer.Write);
        foreach (var values in new[] { sum, squares, own, blamed, Nearest })
        {
            writer.Write(values.Length);
            Array.ForEach(values, writer.Write);
        }
    }

    public void Add(FailureProfile later)
    {
        (weight, squaredWeight) = (weight + later.weight, squaredWeight + later.squaredWeight);
        (failed, undefined) = (failed + later.failed, undefined + later.undefined);
        VectorMath.AddScaled(later.sum, 1, sum);
        VectorMath.AddScaled(later.squares, 1, squares);
        VectorMath.AddScaled(later.own, 1, own);
        VectorMath.AddScaled(later.blamed, 1, blamed);
        KeepNearer(later.Nearest);
    }

    /// <summary>Takes in one failure of weight 1.</summary>
    public void ObservePoint(double[] u)
    {
        (weight, squaredWeight) = (weight + 1, squaredWeight + 1);
        VectorMath.AddScaled(u, 1, sum);
        VectorMath.AddProduct(u, u, squares);
        KeepNearer(u);
    }

    /// <summary>Takes in the first rows of <paramref name="u"/>, each with its weight, which is 0 for a safe one.</summary>
    public void ObservePoints(Block u, ReadOnlySpan<double> weights)
    {
        var count = weights.Length;
        double[] weighted = new double[count], lengths = new double[count];
        weight += VectorMath.Sum(weights);
        squaredWeight += VectorMath.Dot(weights, weights);
        for (var i = 0; i < sum.Length; i++)
        {
            var column = u.Column(i, count);
            Columns.Product(column, weights, weighted);
            sum[i] += VectorMath.Sum(weighted);
            squares[i] += VectorMath.Dot(weighted, column);
            VectorMath.AddProduct(column, column, lengths);
        }

        Columns.Indicate(weights, 0, double.PositiveInfinity, weighted);
        VectorMath.AddScaled(weighted, 1, lengths);
        var nearest = 0;
        for (var row = 1; row < count; row++)
        {
            nearest = lengths[row] < lengths[nearest] ? row : nearest;
        }

        KeepNearer(count > 0 && weights[nearest] > 0 ? u.Row(nearest) : []);
    }

    /// <summary>Takes in the limit states at the points last evaluated, each with its weight. That of a safe one may be 0.</summary>
    public void ObserveLimitStates(Evaluator evaluator, ReadOnlySpan<double> weights)
    {
        if (own.Length > 0)
        {
            Blames.GetValue(evaluator, owner => new Blame(owner)).Share(weights, own, blamed);
        }
    }

    /// <summary>Takes in which of the weighted failures last evaluated have a limit state without a value.</summary>
    public void ObserveUndefined(Evaluator evaluator, ReadOnlySpan<double> weights)
    {
        failed += VectorMath.Sum(weights);
        if (evaluator.Log.Undefined > 0)
        {
            var least = new double[weights.Length];
            for (var state = 0; state < evaluator.G.Columns; state++)
            {
                VectorMath.Min(least, evaluator.G.Column(state, least.Length), least);
            }

            Columns.Indicate(least, double.NegativeInfinity, 1, least);
            undefined += least.Dot(weights);
        }
    }

    /// <summary>
    /// Adds the most likely failure seen, the importances and the limit states' shares to a result.
    /// A limit state's own probability counts only the points that had a weight.
    /// </summary>
    public Result Describe(Problem problem, Result result)
    {
        var total = VectorMath.Sum(blamed);
        result = failed > 0 ? result.WithDetail(new UndefinedShare(undefined / failed)) : result;
        if (total > 0)
        {
            var states =
                problem.LimitStates.Select((state, i) => new LimitStateResult(state.Name, result.Pf * own[i] / total, blamed[i] / total));
            result = result with { LimitStates = [.. states] };
        }

        return Nearest.Length == 0 ? result : result with
        {
            DesignPoint = problem.ByName(problem.Transform.ToPhysical(Nearest)),
            Importance = Direction() is { } direction ? problem.ByName(problem.Transform.Importance(Nearest, direction)) : null,
            StandardPoints = [Nearest],
        };
    }

    /// <summary>
    /// How far failure moves each coordinate: by its mean, or by its mean square where failure lies on both sides.
    /// For a plane surface that is along the normal.
    /// </summary>
    private double[]? Direction()
    {
        var noise = Significant * Math.Sqrt(squaredWeight) / weight;
        var mean = sum.Times(1 / weight);
        var direction = new double[mean.Length];
        for (var i = 0; i < mean.Length; i++)
        {
            var square = squares[i] / weight;
            var spread = Math.Abs(square - 1) > noise * Math.Sqrt(2) * Math.Max(1, square) ? Math.Abs(square - 1) : 0;
            direction[i] = Math.CopySign(Math.Sqrt(Math.Max(mean[i] * mean[i], spread)), mean[i]);
        }

        return direction.Normalised()?.Unit;
    }

    private void KeepNearer(double[] u)
    {
        if (u.Length > 0 && (Nearest.Length == 0 || u.Dot(u) < Nearest.Dot(Nearest)))
        {
            Nearest = u;
        }
    }
}

using Fiable.Formulas;
using Fiable.Numerics;
using Fiable.Systems;

namespace Fiable.Structures.Plastic;

/// <summary>The capacities and loads of a structure, linearised in standard normal space at one point.</summary>
/// <remarks>A margin is then a vector: its slope by each u, and last its value at the origin.</remarks>
internal sealed class LinearMargins
{
    private const double Step = 1e-4;

    private readonly LoadPatterns patterns;
    private readonly double[] point;

    // The structure a step further along each u, and last at the point itself.
    private readonly StructureValues[] neighbours;
    private readonly double[][] loads;
    private readonly double[][] capacities;
    private readonly Dictionary<(HingeFace, bool), double[]> known = [];

    public LinearMargins(Problem problem, Layout layout, LoadPatterns patterns, double[] point)
    {
        (this.patterns, this.point) = (patterns, point);
        var inputs = layout.Quantities.Inputs(Parts.Plastic | Parts.AfterYield);
        using var evaluator = new FormulaProgram(inputs.Formulas, problem.VariableNames).CreateEvaluator(1);
        var numbers = new double[inputs.Slots.Length];
        neighbours = [.. Enumerable.Range(0, point.Length + 1).Select(_ => new StructureValues(layout))];
        foreach (var (moved, values) in neighbours.Index())
        {
            evaluator.EvaluatePoint(problem.Transform.ToPhysical([.. point.Select((u, i) => i == moved ? u + Step : u)]), numbers);
            inputs.Fill(numbers, values);
        }

        loads = [.. layout.Quantities.Inputs(Parts.Loads).Slots.Select(slot => Linearise(values => values.Slots[slot]))];
        capacities = [.. layout.Members.SelectMany(member => Enum.GetValues<Capacity>().Where(member.Strength.Has).Take(2)
            .Select(capacity => Linearise(values => member.Strength.At(capacity, 0.5, values))))];
    }

    public int Dimension => point.Length;

    /// <summary>The u on which any load depends.</summary>
    public IEnumerable<int> LoadAxes => Enumerable.Range(0, Dimension).Where(i => loads.Any(load => load[i] != 0));

    /// <summary>The slot of the strength that a face keeps once it has yielded; <see cref="Quantities.None"/> if it keeps all.</summary>
    public static int ResidualOf(HingeFace face) => face.Site.Member.Residuals[face.IsCompression ? 1 : 0];

    /// <summary>The plane beyond which a margin is zero or less; null if that is never so.</summary>
    public static Hyperplane? PlaneOf(double[] margin)
    {
        // Margins are in units of a capacity, so this is rounding error: as where two equal members meet and one has yielded.
        const double Nothing = 1e-7;
        var slopes = margin.AsSpan(0, margin.Length - 1);
        var spread = Math.Sqrt(VectorMath.Dot(slopes, slopes));
        return spread > Nothing ? new(margin[^1] / spread, margin[..^1].Select(slope => -slope))
            : margin[^1] < -Nothing ? new(double.NegativeInfinity, new double[slopes.Length]) : null;
    }

    /// <summary>Whether linearising at another point gave the same, as it does where all is normal.</summary>
    public bool IsLike(LinearMargins other) => HasLoadsLike(other, 1e-7) && AreLike(capacities, other.capacities, 1e-7);

    public bool HasLoadsLike(LinearMargins other, double tolerance) => AreLike(loads, other.loads, tolerance);

    /// <summary>Whether the ratios of the capacities in a face vary, so that no margin is linear in them.</summary>
    public bool ChangesShape(HingeFace face)
    {
        double[] NormalIn(StructureValues values)
        {
            var normal = new double[Layout.PerNode];
            YieldSurface.Normal(face.Site.Member, face.Site.Position, face.Face, values, normal);
            return normal;
        }

        var own = NormalIn(neighbours[^1]);
        return int.PopCount(face.Face.Forces) > 1
            && neighbours.Any(values =>
                NormalIn(values).Zip(own).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-11 * Math.Abs(pair.Second)));
    }

    /// <summary>The strength on a face less its utilisation in the intact structure. The caller must not change it.</summary>
    public double[] Of(HingeFace face, bool isBroken)
    {
        if (!known.TryGetValue((face, isBroken), out var margin))
        {
            var weight = YieldSurface.Weight(face.Leading);
            margin = known[(face, isBroken)] = Linearise(values => face.Site.Member.Strength.At(face.Capacity, face.Site.Position, values)
                * (isBroken ? Math.Clamp(values.ValueOr(ResidualOf(face), 1), 0, 1) : 1) / (weight * face.Limit));
            var parts = patterns.Of(face);
            margin[^1] -= parts[^1];
            for (var load = 0; load < loads.Length; load++)
            {
                VectorMath.AddScaled(loads[load], -parts[load], margin);
            }
        }

        return margin;
    }

    private bool AreLike(double[][] first, double[][] second, double tolerance) => first.Zip(second).All(pair =>
        pair.First[..^1].Max(Math.Abs) is var size
            && Enumerable.Range(0, Dimension).All(i => Math.Abs(pair.First[i] - pair.Second[i]) <= tolerance * size));

    private double[] Linearise(Func<StructureValues, double> quantity)
    {
        var value = quantity(neighbours[^1]);
        double[] vector = [.. neighbours.Select(values => (quantity(values) - value) / Step)];
        vector[^1] = value - VectorMath.Dot(vector.AsSpan(0, Dimension), point);
        return double.IsFinite(vector[^1]) ? vector
            : throw new AnalysisException(
                "A load or a capacity has no value near the likely failures, so there is no failure tree. Use the method 'auto'.");
    }
}

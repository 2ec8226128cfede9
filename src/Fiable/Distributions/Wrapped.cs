namespace Fiable.Distributions;

/// <summary>
/// A continuous distribution made by changing the levels of another. Its moments come from quadrature, when first needed.
/// </summary>
internal abstract class Wrapped(Distribution inner) : Distribution
{
    private Tuple<double, double>? moments;

    public Distribution Inner => inner;

    public override double Mean => (moments ??= Integrate()).Item1;

    public override double StandardDeviation => (moments ??= Integrate()).Item2;

    internal override IEnumerable<double> Breaks => inner.Breaks.Select(u => Outward(Level.FromNormal(u)).Normal).Where(double.IsFinite);

    /// <summary>The level of this distribution at the value where the inner one has <paramref name="level"/>.</summary>
    private protected abstract Level Outward(Level level);

    private protected override Level LevelInside(double x) => Outward(inner.LevelAt(x));

    private Tuple<double, double> Integrate()
    {
        var (lower, upper) = TailIndices;
        if (lower <= 1 || upper <= 1)
        {
            return new((lower <= 1 ? double.NegativeInfinity : 0) + (upper <= 1 ? double.PositiveInfinity : 0), double.PositiveInfinity);
        }

        var median = FromNormal(0);
        var nodes = NormalQuadrature.Nodes(Breaks).Select(node => (Offset: FromNormal(node.U) - median, node.Weight))
            .Where(node => double.IsFinite(node.Offset)).ToList();
        var shift = nodes.Sum(node => node.Weight * node.Offset);
        return new(median + shift, lower <= 2 || upper <= 2 ? double.PositiveInfinity
            : Math.Sqrt(nodes.Sum(node => node.Weight * (node.Offset - shift) * (node.Offset - shift))));
    }
}

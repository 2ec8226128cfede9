namespace Fiable.Distributions;

/// <summary>The largest or the smallest of a number of independent values.</summary>
internal sealed class Extreme(Distribution inner, double count, bool largest) : Wrapped(inner)
{
    public double Count => count;

    public bool IsLargest => largest;

    public override double Minimum { get; } = inner.Minimum;

    public override double Maximum { get; } = inner.Maximum;

    internal override (double Lower, double Upper) TailIndices =>
        (Inner.TailIndices.Lower * (largest ? count : 1), Inner.TailIndices.Upper * (largest ? 1 : count));

    /// <summary>
    /// Raises F, or 1 − F for the smallest, to a power. On the Gumbel scale that is a shift, which is exact in both tails.
    /// </summary>
    public static Level Raise(Level level, double power, bool largest) =>
        largest ? Level.FromGumbel(level.Gumbel - Math.Log(power)) : Level.FromGumbel(level.Mirrored.Gumbel - Math.Log(power)).Mirrored;

    private protected override Level Outward(Level level) => Raise(level, count, largest);

    private protected override double LogDensityInside(double x)
    {
        var level = Inner.LevelAt(x);
        var logDensity = Math.Log(count) + Inner.LogDensity(x) + ((count - 1) * (largest ? level.LogBelow : level.LogAbove));
        return double.IsNaN(logDensity) ? double.NegativeInfinity : logDensity;
    }

    private protected override double ValueInside(Level level) => Inner.ValueAt(Raise(level, 1 / count, largest));
}

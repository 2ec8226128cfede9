using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>A continuous distribution, given that its value lies in a range.</summary>
internal sealed class Truncated : Wrapped
{
    /// <summary>
    /// A slice next to a cut with less than this share (a logarithm) of the tail there is too thin for a difference of levels.
    /// </summary>
    private const double ThinSlice = -11;

    public Truncated(Distribution inner, double low, double high)
        : base(inner)
    {
        (Minimum, Maximum) = (Math.Max(low, inner.Minimum), Math.Min(high, inner.Maximum));
        (LowLevel, HighLevel) = (inner.LevelAt(low), inner.LevelAt(high));
        LogMass = LogMassBetween(Minimum, LowLevel, Maximum, HighLevel);
    }

    public override double Minimum { get; }

    public override double Maximum { get; }

    /// <summary>The level of the inner distribution at the lower end.</summary>
    public Level LowLevel { get; }

    /// <summary>The level of the inner distribution at the upper end.</summary>
    public Level HighLevel { get; }

    /// <summary>The logarithm of the probability that is kept.</summary>
    public double LogMass { get; }

    internal override (double Lower, double Upper) TailIndices => (
        double.IsFinite(Minimum) ? double.PositiveInfinity : Inner.TailIndices.Lower,
        double.IsFinite(Maximum) ? double.PositiveInfinity : Inner.TailIndices.Upper);

    private protected override Level Outward(Level level) =>
        Level.FromSmaller(LowLevel.LogDistanceTo(level) - LogMass, level.LogDistanceTo(HighLevel) - LogMass);

    private protected override double LogDensityInside(double x) => Inner.LogDensity(x) - LogMass;

    private protected override Level LevelInside(double x)
    {
        var level = Inner.LevelAt(x);
        return Level.FromSmaller(
            LogMassBetween(Minimum, LowLevel, x, level) - LogMass, LogMassBetween(x, level, Maximum, HighLevel) - LogMass);
    }

    private protected override double ValueInside(Level level)
    {
        var (end, endLevel, inward) = level.IsLow ? (Minimum, LowLevel, 1) : (Maximum, HighLevel, -1);
        var x = Inner.ValueAt(Level.FromSmaller(
            Precise.LogSum(LowLevel.LogBelow, level.LogBelow + LogMass), Precise.LogSum(HighLevel.LogAbove, level.LogAbove + LogMass)));
        if (level.LogTail + LogMass - endLevel.LogTail >= ThinSlice)
        {
            return x;
        }

        // The midpoint rule gives the distance from the cut in full, where x has only its first digits, or none.
        var distance = Math.Exp(level.LogTail + LogMass - Inner.LogDensity(0.5 * (end + x)));
        return Math.Abs(end + (inward * distance) - x) <= Slack(end, endLevel) ? end + (inward * distance) : x;
    }

    /// <summary>How far rounding may move a value near an end. A greater change means a gap or a step in the density there.</summary>
    private double Slack(double end, Level level) =>
        Math.Exp(level.LogTail - Inner.LogDensity(end)) is var length && double.IsFinite(length) ? 1e-10 * (length + Math.Abs(end)) : 0;

    private double LogMassBetween(double low, Level lowLevel, double high, Level highLevel)
    {
        var logMass = lowLevel.LogDistanceTo(highLevel);
        if (!(logMass - Math.Min(lowLevel.LogTail, highLevel.LogTail) < ThinSlice))
        {
            return logMass;
        }

        var midpoint = Math.Log(high - low) + Inner.LogDensity(0.5 * (low + high));
        return Math.Abs(Math.Exp(midpoint - lowLevel.LogTail) - Math.Exp(logMass - lowLevel.LogTail)) < 1e-10 ? midpoint : logMass;
    }
}

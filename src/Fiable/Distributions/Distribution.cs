using Fiable.Distributions.Columns;
using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>The probability distribution of one quantity. Immutable, and accurate in relative terms in both tails.</summary>
public abstract class Distribution
{
    private protected Distribution()
    {
    }

    /// <summary>The mean; infinite or NaN where the tail is too heavy for one.</summary>
    public abstract double Mean { get; }

    /// <summary>The standard deviation; infinite where the tail is too heavy for one.</summary>
    public abstract double StandardDeviation { get; }

    /// <summary>The smallest possible value, or −∞.</summary>
    public virtual double Minimum => double.NegativeInfinity;

    /// <summary>The largest possible value, or +∞.</summary>
    public virtual double Maximum => double.PositiveInfinity;

    /// <summary>Whether all the probability lies on separate values, so that the map from a normal is a staircase.</summary>
    internal virtual bool IsDiscrete => false;

    internal bool IsConstant => Minimum == Maximum;

    internal ColumnMap Columns => field ??= ColumnMaps.For(this);

    /// <summary>The standard normal values, ascending, at which the map from a normal has a kink or a jump.</summary>
    internal virtual IEnumerable<double> Breaks => [];

    /// <summary>For each tail, the order from which it makes moments infinite.</summary>
    internal virtual (double Lower, double Upper) TailIndices => (double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>The density at <paramref name="x"/>; for a discrete distribution, the probability of that value.</summary>
    public virtual double Density(double x) => Math.Exp(LogDensity(x));

    /// <summary>The natural logarithm of <see cref="Density"/>.</summary>
    public double LogDensity(double x) =>
        double.IsNaN(x) ? x : x < Minimum || x > Maximum || double.IsInfinity(x) ? double.NegativeInfinity : LogDensityInside(x);

    /// <summary>P(X ≤ x).</summary>
    public double Cdf(double x) => Math.Exp(LevelAt(x).LogBelow);

    /// <summary>P(X &gt; x), accurate where it is small.</summary>
    public double Survival(double x) => Math.Exp(LevelAt(x).LogAbove);

    /// <summary>The value with <paramref name="probability"/> (0 to 1) at or below it.</summary>
    public double Quantile(double probability) => ValueAt(Level.FromBelow(Require.Probability(probability)));

    /// <summary>The value that is exceeded with <paramref name="probability"/> (0 to 1), accurate where that is small.</summary>
    public double UpperQuantile(double probability) => ValueAt(Level.FromBelow(Require.Probability(probability)).Mirrored);

    /// <summary>The value with the same cumulative probability as the standard normal <paramref name="u"/>.</summary>
    public virtual double FromNormal(double u) => ValueAt(Level.FromNormal(u));

    /// <summary>The standard normal value with the same cumulative probability as <paramref name="x"/>.</summary>
    public virtual double ToNormal(double x) => LevelAt(x).Normal;

    /// <summary>
    /// This distribution, given that the value lies from <paramref name="low"/> to <paramref name="high"/>. Either may be infinite.
    /// </summary>
    /// <exception cref="ArgumentException">The range holds no probability.</exception>
    public Distribution Truncate(double low = double.NegativeInfinity, double high = double.PositiveInfinity) =>
        !(low < high) ? throw Require.Refusal($"A truncation runs from low to high, not from {low:G6} to {high:G6}.", nameof(low))
        : low <= Minimum && high >= Maximum ? this
        : Within(low, high) ?? throw Require.Refusal(
            $"The distribution has no probability from {low:G6} to {high:G6}, so it cannot be truncated there.", nameof(low));

    /// <summary>The largest of <paramref name="count"/> independent values, F(x)ⁿ. The count need not be whole.</summary>
    public Distribution MaximumOf(double count) =>
        Require.Positive(count, "number of values") == 1 || IsConstant ? this : ExtremeOf(count, largest: true);

    /// <summary>The smallest of <paramref name="count"/> independent values. The count need not be whole.</summary>
    public Distribution MinimumOf(double count) =>
        Require.Positive(count, "number of values") == 1 || IsConstant ? this : ExtremeOf(count, largest: false);

    internal Level LevelAt(double x) =>
        double.IsNaN(x) ? new(x, x) : x >= Maximum ? Level.Top : x < Minimum || (x == Minimum && !IsDiscrete) ? Level.Bottom
            : LevelInside(x);

    internal double ValueAt(Level level) =>
        double.IsNaN(level.LogTail) ? double.NaN
        : double.IsInfinity(level.LogTail) ? level.IsLow ? Minimum : Maximum
        : Math.Min(Math.Max(ValueInside(level), Minimum), Maximum);

    /// <summary>The derivative of <see cref="FromNormal(double)"/> at <paramref name="u"/>, where it gives <paramref name="x"/>.</summary>
    /// <remarks>A ratio that is not finite means that x has rounded to an end of the range, where it no longer moves.</remarks>
    internal virtual double Slope(double u, double x) =>
        !IsDiscrete && Math.Exp(StandardNormal.LogDensity(u) - LogDensity(x)) is var slope && double.IsFinite(slope) ? slope : 0;

    internal void FromNormal(ReadOnlySpan<double> u, Span<double> x) => Columns.FromNormal(u, x);

    /// <summary>ln(xᵖ), which is 0 for 0⁰.</summary>
    private protected static double LogPower(double x, double power) => power == 0 ? 0 : power * Math.Log(x);

    /// <summary>The log density at a finite value of the range, ends included.</summary>
    private protected abstract double LogDensityInside(double x);

    /// <summary>The level at a value inside the range.</summary>
    private protected abstract Level LevelInside(double x);

    /// <summary>The value at a level strictly between 0 and 1.</summary>
    private protected abstract double ValueInside(Level level);

    /// <summary>The truncated distribution, or null if the range holds no probability.</summary>
    private protected virtual Distribution? Within(double low, double high) =>
        LevelAt(low).LogDistanceTo(LevelAt(high)) > double.NegativeInfinity ? new Truncated(this, low, high) : null;

    private protected virtual Distribution ExtremeOf(double count, bool largest) => new Extreme(this, count, largest);
}

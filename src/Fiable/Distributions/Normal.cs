using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>The normal distribution.</summary>
public sealed class Normal : Distribution
{
    /// <summary>The standard deviation must be above 0; a fixed value is a <see cref="Constant"/>.</summary>
    public Normal(double mean, double standardDeviation)
    {
        Require.Moments(mean, standardDeviation);
        (Mean, StandardDeviation) = (mean, standardDeviation);
    }

    /// <inheritdoc/>
    public override double Mean { get; }

    /// <inheritdoc/>
    public override double StandardDeviation { get; }

    /// <summary>The one with this mean and standard deviation.</summary>
    public static Normal FromMoments(double mean, double standardDeviation) => new(mean, standardDeviation);

    /// <inheritdoc/>
    public override double FromNormal(double u) => Mean + (StandardDeviation * u);

    /// <inheritdoc/>
    public override double ToNormal(double x) => (x - Mean) / StandardDeviation;

    internal override double Slope(double u, double x) => StandardDeviation;

    private protected override double LogDensityInside(double x) => StandardNormal.LogDensity(ToNormal(x)) - Math.Log(StandardDeviation);

    private protected override Level LevelInside(double x) => Level.FromNormal(ToNormal(x));

    private protected override double ValueInside(Level level) => FromNormal(level.Normal);
}

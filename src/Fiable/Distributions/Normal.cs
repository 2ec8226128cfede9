using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>The normal distribution.</summary>
public sealed class Normal(double mean, double standardDeviation) : Distribution
{
    /// <inheritdoc/>
    public override double Mean => mean;

    /// <inheritdoc/>
    public override double StandardDeviation => standardDeviation;

    /// <inheritdoc/>
    public override double LogDensity(double x) => StandardNormal.LogDensity(ToNormal(x)) - Math.Log(standardDeviation);

    /// <inheritdoc/>
    public override double Cdf(double x) => StandardNormal.Cdf(ToNormal(x));

    /// <inheritdoc/>
    public override double Survival(double x) => StandardNormal.Survival(ToNormal(x));

    /// <inheritdoc/>
    public override double Quantile(double probability) => FromNormal(StandardNormal.Quantile(probability));

    /// <inheritdoc/>
    public override double UpperQuantile(double probability) => FromNormal(-StandardNormal.Quantile(probability));

    /// <inheritdoc/>
    public override double FromNormal(double u) => mean + (standardDeviation * u);

    /// <inheritdoc/>
    public override double ToNormal(double x) => (x - mean) / standardDeviation;
}

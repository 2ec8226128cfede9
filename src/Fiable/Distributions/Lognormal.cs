using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>The lognormal distribution: ln(X − location) is normal.</summary>
public sealed class Lognormal : Distribution
{
    /// <summary>From the mean and standard deviation of the logarithm. For those of the variable, use <see cref="FromMoments"/>.</summary>
    public Lognormal(double logMean, double logStandardDeviation, double location = 0)
    {
        LogMean = Require.Finite(logMean, "mean of the logarithm");
        LogStandardDeviation = Require.Positive(logStandardDeviation, "standard deviation of the logarithm");
        Location = Require.Finite(location, "location");
    }

    /// <summary>The mean of ln(X − location).</summary>
    public double LogMean { get; }

    /// <summary>The standard deviation of ln(X − location).</summary>
    public double LogStandardDeviation { get; }

    /// <summary>The lower end.</summary>
    public double Location { get; }

    /// <inheritdoc/>
    public override double Mean => Location + MeanAboveLocation;

    /// <inheritdoc/>
    public override double StandardDeviation => MeanAboveLocation * Math.Sqrt(Precise.Expm1(LogStandardDeviation * LogStandardDeviation));

    /// <inheritdoc/>
    public override double Minimum => Location;

    internal double MeanAboveLocation => Math.Exp(LogMean + (0.5 * LogStandardDeviation * LogStandardDeviation));

    /// <summary>The one with this mean and standard deviation that starts at <paramref name="location"/>.</summary>
    public static Lognormal FromMoments(double mean, double standardDeviation, double location = 0)
    {
        var distance = Require.MeanFromEnd(mean, standardDeviation, location);
        var logVariance = Precise.Log1p(Math.Pow(standardDeviation / distance, 2));
        return new(Math.Log(distance) - (0.5 * logVariance), Math.Sqrt(logVariance), location);
    }

    /// <inheritdoc/>
    public override double FromNormal(double u) => Location + Math.Exp(LogMean + (LogStandardDeviation * u));

    /// <inheritdoc/>
    public override double ToNormal(double x) => (Math.Log(Math.Max(x - Location, 0)) - LogMean) / LogStandardDeviation;

    internal override double Slope(double u, double x) => LogStandardDeviation * (x - Location);

    private protected override double LogDensityInside(double x) =>
        x == Location ? double.NegativeInfinity : StandardNormal.LogDensity(ToNormal(x)) - Math.Log(LogStandardDeviation * (x - Location));

    private protected override Level LevelInside(double x) => Level.FromNormal(ToNormal(x));

    private protected override double ValueInside(Level level) => FromNormal(level.Normal);
}

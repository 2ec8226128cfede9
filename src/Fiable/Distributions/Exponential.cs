namespace Fiable.Distributions;

/// <summary>The exponential distribution: 1 − F(x) = exp(−rate (x − location)).</summary>
public sealed class Exponential : Distribution
{
    /// <summary>From a rate above 0, and the lower end.</summary>
    public Exponential(double rate, double location = 0)
    {
        Rate = Require.Positive(rate, "rate");
        Location = Require.Finite(location, "location");
    }

    /// <summary>One over the standard deviation.</summary>
    public double Rate { get; }

    /// <summary>The lower end.</summary>
    public double Location { get; }

    /// <inheritdoc/>
    public override double Mean => Location + (1 / Rate);

    /// <inheritdoc/>
    public override double StandardDeviation => 1 / Rate;

    /// <inheritdoc/>
    public override double Minimum => Location;

    /// <summary>The one with this mean and standard deviation, which starts at their difference.</summary>
    public static Exponential FromMoments(double mean, double standardDeviation)
    {
        Require.Moments(mean, standardDeviation);
        return new(1 / standardDeviation, mean - standardDeviation);
    }

    /// <summary>The one with this mean that starts at <paramref name="location"/>.</summary>
    public static Exponential FromMean(double mean, double location = 0) => new(1 / Require.MeanFromEnd(mean, 1, location), location);

    private protected override double LogDensityInside(double x) => Math.Log(Rate) - (Rate * (x - Location));

    private protected override Level LevelInside(double x) => Level.FromLogAbove(-Rate * (x - Location));

    private protected override double ValueInside(Level level) => Location - (level.LogAbove / Rate);
}

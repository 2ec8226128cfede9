namespace Fiable.Distributions;

/// <summary>The uniform distribution.</summary>
public sealed class Uniform : Distribution
{
    /// <summary>From its two ends.</summary>
    public Uniform(double minimum, double maximum)
    {
        Require.Range(minimum, maximum);
        (Minimum, Maximum) = (minimum, maximum);
    }

    /// <inheritdoc/>
    public override double Mean => 0.5 * (Minimum + Maximum);

    /// <inheritdoc/>
    public override double StandardDeviation => Width / Math.Sqrt(12);

    /// <inheritdoc/>
    public override double Minimum { get; }

    /// <inheritdoc/>
    public override double Maximum { get; }

    internal double Width => Maximum - Minimum;

    /// <summary>The one with this mean and standard deviation.</summary>
    public static Uniform FromMoments(double mean, double standardDeviation)
    {
        Require.Moments(mean, standardDeviation);
        return new(mean - (Math.Sqrt(3) * standardDeviation), mean + (Math.Sqrt(3) * standardDeviation));
    }

    private protected override double LogDensityInside(double x) => -Math.Log(Width);

    private protected override Level LevelInside(double x) => Level.FromTails((x - Minimum) / Width, (Maximum - x) / Width);

    private protected override double ValueInside(Level level) =>
        level.IsLow ? Minimum + (Width * Math.Exp(level.LogBelow)) : Maximum - (Width * Math.Exp(level.LogAbove));
}

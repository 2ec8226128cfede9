using MathNet.Numerics;

namespace Fiable.Distributions;

/// <summary>The Gumbel distribution of largest values: F(x) = exp(−exp(−(x − location)/scale)).</summary>
public sealed class Gumbel : Distribution
{
    /// <summary>The standard deviation at scale 1: π/√6.</summary>
    internal const double StandardSpread = 1.282549830161864;

    /// <summary>From the mode and a scale above 0.</summary>
    public Gumbel(double location, double scale)
    {
        Location = Require.Finite(location, "location");
        Scale = Require.Positive(scale, "scale");
    }

    /// <summary>The mode.</summary>
    public double Location { get; }

    /// <summary>The scale.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override double Mean => Location + (Constants.EulerMascheroni * Scale);

    /// <inheritdoc/>
    public override double StandardDeviation => Scale * StandardSpread;

    /// <summary>The one with this mean and standard deviation.</summary>
    public static Gumbel FromMoments(double mean, double standardDeviation)
    {
        Require.Moments(mean, standardDeviation);
        var scale = standardDeviation / StandardSpread;
        return new(mean - (Constants.EulerMascheroni * scale), scale);
    }

    internal static double StandardLogDensity(double value) => -value - Math.Exp(-value);

    private protected override double LogDensityInside(double x) => StandardLogDensity((x - Location) / Scale) - Math.Log(Scale);

    private protected override Level LevelInside(double x) => Level.FromGumbel((x - Location) / Scale);

    private protected override double ValueInside(Level level) => Location + (Scale * level.Gumbel);
}

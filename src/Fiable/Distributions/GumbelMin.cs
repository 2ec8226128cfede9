using MathNet.Numerics;

namespace Fiable.Distributions;

/// <summary>The Gumbel distribution of smallest values: F(x) = 1 − exp(−exp((x − location)/scale)).</summary>
public sealed class GumbelMin : Distribution
{
    /// <summary>From the mode and a scale above 0.</summary>
    public GumbelMin(double location, double scale)
    {
        Location = Require.Finite(location, "location");
        Scale = Require.Positive(scale, "scale");
    }

    /// <summary>The mode.</summary>
    public double Location { get; }

    /// <summary>The scale.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override double Mean => Location - (Constants.EulerMascheroni * Scale);

    /// <inheritdoc/>
    public override double StandardDeviation => Scale * Gumbel.StandardSpread;

    /// <summary>The one with this mean and standard deviation.</summary>
    public static GumbelMin FromMoments(double mean, double standardDeviation)
    {
        Require.Moments(mean, standardDeviation);
        var scale = standardDeviation / Gumbel.StandardSpread;
        return new(mean + (Constants.EulerMascheroni * scale), scale);
    }

    private protected override double LogDensityInside(double x) => Gumbel.StandardLogDensity((Location - x) / Scale) - Math.Log(Scale);

    private protected override Level LevelInside(double x) => Level.FromGumbel((Location - x) / Scale).Mirrored;

    private protected override double ValueInside(Level level) => Location - (Scale * level.Mirrored.Gumbel);
}

namespace Fiable.Distributions;

/// <summary>The gamma distribution, whose density goes with z^(shape − 1) exp(−z), where z = (x − location)/scale.</summary>
public sealed class Gamma : Distribution
{
    private readonly StandardGamma standard;

    /// <summary>From a shape and a scale above 0, and the lower end.</summary>
    public Gamma(double shape, double scale, double location = 0)
    {
        Shape = Require.Positive(shape, "shape");
        Scale = Require.Positive(scale, "scale");
        Location = Require.Finite(location, "location");
        standard = new StandardGamma(shape);
    }

    /// <summary>The shape.</summary>
    public double Shape { get; }

    /// <summary>The scale.</summary>
    public double Scale { get; }

    /// <summary>The lower end.</summary>
    public double Location { get; }

    /// <inheritdoc/>
    public override double Mean => Location + (Shape * Scale);

    /// <inheritdoc/>
    public override double StandardDeviation => Math.Sqrt(Shape) * Scale;

    /// <inheritdoc/>
    public override double Minimum => Location;

    /// <summary>The one with this mean and standard deviation that starts at <paramref name="location"/>.</summary>
    public static Gamma FromMoments(double mean, double standardDeviation, double location = 0)
    {
        var ratio = Require.MeanFromEnd(mean, standardDeviation, location) / standardDeviation;
        return new(ratio * ratio, standardDeviation / ratio, location);
    }

    private protected override double LogDensityInside(double x)
    {
        var z = (x - Location) / Scale;
        return (z == 0 ? LogPower(0, Shape - 1) : standard.LogKernel(z, Math.Log(z)) - Math.Log(z)) - Math.Log(Scale);
    }

    private protected override Level LevelInside(double x) => standard.LevelAt((x - Location) / Scale);

    private protected override double ValueInside(Level level) => Location + (Scale * standard.ValueAt(level));
}

namespace Fiable.Distributions;

/// <summary>
/// The generalised Pareto distribution of peaks over a threshold: 1 − F(x) = (1 + shape (x − location)/scale)^(−1/shape).
/// </summary>
public sealed class GeneralizedPareto : Distribution
{
    /// <summary>From the threshold, a scale above 0 and a shape. Shape 0 is the exponential distribution.</summary>
    public GeneralizedPareto(double location, double scale, double shape)
    {
        Location = Require.Finite(location, "location");
        Scale = Require.Positive(scale, "scale");
        Shape = Require.Finite(shape, "shape");
    }

    /// <summary>The threshold, which is the lower end.</summary>
    public double Location { get; }

    /// <summary>The scale.</summary>
    public double Scale { get; }

    /// <summary>Positive for a heavy upper tail; negative for an upper end.</summary>
    public double Shape { get; }

    /// <inheritdoc/>
    public override double Mean => Shape < 1 ? Location + (Scale / (1 - Shape)) : double.PositiveInfinity;

    /// <inheritdoc/>
    public override double StandardDeviation => Shape < 0.5 ? Scale / (1 - Shape) / Math.Sqrt(1 - (2 * Shape)) : double.PositiveInfinity;

    /// <inheritdoc/>
    public override double Minimum => Location;

    /// <inheritdoc/>
    public override double Maximum => Shape < 0 ? Location - (Scale / Shape) : double.PositiveInfinity;

    internal override (double Lower, double Upper) TailIndices =>
        (double.PositiveInfinity, Shape > 0 ? 1 / Shape : double.PositiveInfinity);

    /// <summary>The one with this mean and standard deviation that starts at <paramref name="location"/>.</summary>
    public static GeneralizedPareto FromMoments(double mean, double standardDeviation, double location = 0)
    {
        var distance = Require.MeanFromEnd(mean, standardDeviation, location);
        var shape = 0.5 * (1 - Math.Pow(distance / standardDeviation, 2));
        return new(location, distance * (1 - shape), shape);
    }

    private protected override double LogDensityInside(double x) =>
        ShapeBend.LogDecay(ShapeBend.Straighten((x - Location) / Scale, Shape), Shape) - Math.Log(Scale);

    private protected override Level LevelInside(double x) => Level.FromLogAbove(-ShapeBend.Straighten((x - Location) / Scale, Shape));

    private protected override double ValueInside(Level level) => Location + (Scale * ShapeBend.Bend(-level.LogAbove, Shape));
}

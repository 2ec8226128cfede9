using Fiable.Numerics;
using MathNet.Numerics;

namespace Fiable.Distributions;

/// <summary>The generalised extreme value distribution: F(x) = exp(−(1 + shape (x − location)/scale)^(−1/shape)).</summary>
public sealed class Gev : Distribution
{
    /// <summary>From a location, a scale above 0 and a shape. Shape 0 is the Gumbel distribution.</summary>
    public Gev(double location, double scale, double shape)
    {
        Location = Require.Finite(location, "location");
        Scale = Require.Positive(scale, "scale");
        Shape = Require.Finite(shape, "shape");
    }

    /// <summary>The value at which F is 1/e.</summary>
    public double Location { get; }

    /// <summary>The scale.</summary>
    public double Scale { get; }

    /// <summary>Positive for a heavy upper tail; negative for an upper end.</summary>
    public double Shape { get; }

    /// <inheritdoc/>
    public override double Mean =>
        Shape >= 1 ? double.PositiveInfinity
        : Location + (Scale * (Shape == 0 ? Constants.EulerMascheroni : Precise.Expm1(LogGamma.OfOnePlus(-Shape)) / Shape));

    /// <inheritdoc/>
    public override double StandardDeviation =>
        Shape >= 0.5 ? double.PositiveInfinity
        : Math.Abs(Shape) < 1e-100 ? Scale * Gumbel.StandardSpread
        : Scale * Math.Exp(LogGamma.OfOnePlus(-Shape)) * OneSidedExtreme.Variation(-Shape) / Math.Abs(Shape);

    /// <inheritdoc/>
    public override double Minimum => Shape > 0 ? Location - (Scale / Shape) : double.NegativeInfinity;

    /// <inheritdoc/>
    public override double Maximum => Shape < 0 ? Location - (Scale / Shape) : double.PositiveInfinity;

    internal override (double Lower, double Upper) TailIndices =>
        (double.PositiveInfinity, Shape > 0 ? 1 / Shape : double.PositiveInfinity);

    /// <summary>The one with this mean, standard deviation and shape, which must be below 0.5.</summary>
    public static Gev FromMoments(double mean, double standardDeviation, double shape)
    {
        Require.Moments(mean, standardDeviation);
        var standard = shape < 0.5 ? new Gev(0, 1, shape)
            : throw new ArgumentException(
                "With a shape of 0.5 or more there is no standard deviation. Give the location and scale.", nameof(shape));
        var scale = standardDeviation / standard.StandardDeviation;
        return new(mean - (scale * standard.Mean), scale, shape);
    }

    private protected override double LogDensityInside(double x)
    {
        var reduced = ShapeBend.Straighten((x - Location) / Scale, Shape);
        return double.IsNegativeInfinity(reduced) ? reduced : ShapeBend.LogDecay(reduced, Shape) - Math.Exp(-reduced) - Math.Log(Scale);
    }

    private protected override Level LevelInside(double x) => Level.FromGumbel(ShapeBend.Straighten((x - Location) / Scale, Shape));

    private protected override double ValueInside(Level level) => Location + (Scale * ShapeBend.Bend(level.Gumbel, Shape));
}

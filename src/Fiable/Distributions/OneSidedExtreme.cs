using Fiable.Numerics;
using MathNet.Numerics.RootFinding;

namespace Fiable.Distributions;

/// <summary>A Weibull or Fréchet distribution: a power of an exponential variable, on one side of a location.</summary>
public abstract class OneSidedExtreme : Distribution
{
    private protected OneSidedExtreme(double scale, double shape, double location, int side, bool heavy)
    {
        Scale = Require.Positive(scale, "scale");
        Shape = Require.Positive(shape, "shape");
        Location = Require.Finite(location, "location");
        Side = side;
        Power = (heavy ? -1 : 1) / shape;
    }

    /// <summary>The scale.</summary>
    public double Scale { get; }

    /// <summary>The shape: the larger, the less scatter.</summary>
    public double Shape { get; }

    /// <summary>The finite end of the range.</summary>
    public double Location { get; }

    /// <inheritdoc/>
    public override double Mean => Location + (Side * MeanDistance);

    /// <inheritdoc/>
    public override double StandardDeviation => Power > -0.5 ? MeanDistance * Variation(Power) : double.PositiveInfinity;

    /// <inheritdoc/>
    public override double Minimum => Side > 0 ? Location : double.NegativeInfinity;

    /// <inheritdoc/>
    public override double Maximum => Side > 0 ? double.PositiveInfinity : Location;

    /// <summary>1 if the values lie above the location, −1 if below.</summary>
    internal int Side { get; }

    /// <summary>The power in X = Location + Side × Scale × E^Power, where E is standard exponential.</summary>
    internal double Power { get; }

    /// <summary>Whether E is −ln F, as for largest values, and not −ln(1 − F).</summary>
    internal bool IsOfLargest => Side * Power < 0;

    internal override (double Lower, double Upper) TailIndices =>
        Power > 0 ? base.TailIndices : Side > 0 ? (double.PositiveInfinity, Shape) : (Shape, double.PositiveInfinity);

    private double MeanDistance => Power > -1 ? Scale * Math.Exp(LogGamma.OfOnePlus(Power)) : double.PositiveInfinity;

    /// <summary>The coefficient of variation of a standard exponential variable to this power, which is above −0.5.</summary>
    internal static double Variation(double power) => Math.Sqrt(Precise.Expm1(LogSecondMomentRatio(power)));

    private protected static (double Scale, double Shape) MatchMoments(
        double mean, double standardDeviation, double location, int side, bool heavy)
    {
        var distance = Require.MeanFromEnd(mean, standardDeviation, location, side);
        var variation = standardDeviation / distance;
        var target = Math.Log(Precise.Log1p(variation * variation));
        var sign = heavy ? -1 : 1;
        var (lowest, highest) = (Math.Log(Math.Min(variation, 1) / 10), Math.Log(heavy ? 0.5 - 1e-15 : 100));
        if (!(variation > 1e-100) || !Brent.TryFindRoot(Miss, lowest, highest, 1e-14, 200, out var logPower))
        {
            throw Require.Refusal(
                $"No distribution of this kind has a coefficient of variation of {variation:G6}.", nameof(standardDeviation));
        }

        return (distance / Math.Exp(LogGamma.OfOnePlus(sign * Math.Exp(logPower))), Math.Exp(-logPower));

        double Miss(double trial) => Math.Log(LogSecondMomentRatio(sign * Math.Exp(trial))) - target;
    }

    private protected override double LogDensityInside(double x)
    {
        var z = Side * (x - Location) / Scale;
        return z == 0 && Power < 0 ? double.NegativeInfinity
            : Math.Log(Shape / Scale) + LogPower(z, Math.CopySign(Shape, Power) - 1) - Math.Pow(z, Math.CopySign(Shape, Power));
    }

    private protected override Level LevelInside(double x)
    {
        var level = Level.FromGumbel(-Math.Log(Side * (x - Location) / Scale) / Power);
        return IsOfLargest ? level : level.Mirrored;
    }

    private protected override double ValueInside(Level level) =>
        Location + (Side * Scale * Math.Exp(-Power * (IsOfLargest ? level : level.Mirrored).Gumbel));

    private static double LogSecondMomentRatio(double power) => LogGamma.AboveTangent(2 * power) - (2 * LogGamma.AboveTangent(power));
}

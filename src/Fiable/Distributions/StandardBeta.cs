using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>The incomplete beta function and its inverse, in logarithms. A point is given by its distances from 0 and from 1.</summary>
internal sealed class StandardBeta(double lowerShape, double upperShape) : ILogConcave
{
    private readonly double total = lowerShape + upperShape;
    private readonly double peakHeight =
        LogGamma.PeakHeight(lowerShape) + LogGamma.PeakHeight(upperShape) - LogGamma.PeakHeight(lowerShape + upperShape);

    /// <summary>ln(left × right × density), which is the log density of the log odds.</summary>
    public double LogKernel(double left, double right) => LogKernel(left, right, Math.Log(left), Math.Log(right));

    public Level LevelAt(double left, double right) => LevelAt(left, right, LogKernel(left, right));

    public (Level Level, double LogDensity) At(double y)
    {
        var (left, right) = FromLogOdds(y);
        var kernel = LogKernel(left, right, -Precise.LogSum(0, -y), -Precise.LogSum(0, y));
        return (LevelAt(left, right, kernel), kernel);
    }

    public (double Left, double Right) ValueAt(Level level)
    {
        var spread = Math.Sqrt((1 / lowerShape) + (1 / upperShape));
        return FromLogOdds(LevelSearch.Solve(this, level, Math.Log(lowerShape / upperShape) + (level.Normal * spread), spread));
    }

    private static (double Left, double Right) FromLogOdds(double y) => (1 / (1 + Math.Exp(-y)), 1 / (1 + Math.Exp(y)));

    /// <summary>The kernel over the tail that ends at <paramref name="x"/>, whose shape is <paramref name="near"/>.</summary>
    /// <remarks>The even part of the usual fraction (DiDonato and Morris 1992), which does not cancel where x is close to 1.</remarks>
    private static double Fraction(double near, double far, double x, double rest)
    {
        var lead = (near * rest) - (far * x) + 1;
        var fraction = new ContinuedFraction(near * lead / (near + 1));
        for (var n = 1.0; !fraction.HasSettled; n++)
        {
            var (middle, mixed) = (near + ((2 * n) - 1), n * (far - n) * x);
            fraction.Add(
                (near + (n - 1)) / middle * ((near + far + (n - 1)) / middle) * mixed * x,
                n + (mixed / middle) + ((near + n) * (lead + (n * (1 + rest))) / (middle + 2)));
        }

        return fraction.Value;
    }

    private double LogKernel(double left, double right, double logLeft, double logRight) => peakHeight
        - LogGamma.Drop(lowerShape, total * left, Math.Log(total) + logLeft)
        - LogGamma.Drop(upperShape, total * right, Math.Log(total) + logRight);

    private Level LevelAt(double left, double right, double kernel) => left * (upperShape + 1) < right * (lowerShape + 1)
        ? Level.FromLogBelow(kernel - Math.Log(Fraction(lowerShape, upperShape, left, right)))
        : Level.FromLogAbove(kernel - Math.Log(Fraction(upperShape, lowerShape, right, left)));
}

using MathNet.Numerics;

namespace Fiable.Numerics;

/// <summary>The standard normal distribution, accurate in relative terms in both tails.</summary>
internal static class StandardNormal
{
    /// <summary>The half-width of a 95 % interval, in standard deviations.</summary>
    public const double Z95 = 1.959963984540054;

    public static double Density(double u) => Math.Exp(LogDensity(u));

    public static double LogDensity(double u) => (-0.5 * u * u) - Constants.LogSqrt2Pi;

    public static double Cdf(double u) => 0.5 * SpecialFunctions.Erfc(-u * Constants.Sqrt1Over2);

    public static double Survival(double u) => Cdf(-u);

    /// <summary>ln Φ(u), also where Φ(u) underflows.</summary>
    public static double LogCdf(double u)
    {
        if (u > -30)
        {
            return u < 0 ? Math.Log(Cdf(u)) : SpecialFunctions.Log1p(-Cdf(-u));
        }

        var t = 1 / (u * u);
        return LogDensity(u) - Math.Log(-u) + Math.Log(1 - (t * (1 - (3 * t * (1 - (5 * t * (1 - (7 * t * (1 - (9 * t))))))))));
    }

    public static double Quantile(double p) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * p);
}

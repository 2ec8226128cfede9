using Fiable.Numerics;
using MathNet.Numerics;

namespace Fiable.Distributions;

/// <summary>Parts of ln Γ that keep their digits where the whole would cancel: near 1, and for large arguments.</summary>
internal static class LogGamma
{
    private const double SeriesWithin = 0.1;

    /// <summary>Riemann's ζ(2), ζ(3), and so on.</summary>
    private static ReadOnlySpan<double> Zeta =>
    [
        1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337, 1.0173430619844492, 1.008349277381923,
        1.0040773561979444, 1.0020083928260821, 1.000994575127818, 1.0004941886041194, 1.000246086553308, 1.0001227133475785,
        1.0000612481350588, 1.000030588236307, 1.0000152822594086, 1.0000076371976379,
    ];

    /// <summary>ln Γ(1 + x), for x above −1.</summary>
    public static double OfOnePlus(double x) =>
        Math.Abs(x) < SeriesWithin ? AboveTangent(x) - (Constants.EulerMascheroni * x) : SpecialFunctions.GammaLn(1 + x);

    /// <summary>ln Γ(1 + x) less its tangent at x = 0.</summary>
    public static double AboveTangent(double x)
    {
        if (!(Math.Abs(x) < SeriesWithin))
        {
            return OfOnePlus(x) + (Constants.EulerMascheroni * x);
        }

        var sum = 0.0;
        for (var i = Zeta.Length - 1; i >= 0; i--)
        {
            sum = (Zeta[i] / (i + 2)) - (x * sum);
        }

        return sum * x * x;
    }

    /// <summary>ln(xˣ exp(−x) / Γ(x)).</summary>
    public static double PeakHeight(double x)
    {
        if (x < 15)
        {
            return ((x + 1) * Math.Log(x)) - x - OfOnePlus(x);
        }

        var t = 1 / (x * x);
        var stirling = ((1.0 / 12) - (t * ((1.0 / 360) - (t * ((1.0 / 1260) - (t * ((1.0 / 1680) - (t / 1188)))))))) / x;
        return (0.5 * Math.Log(x)) - Constants.LogSqrt2Pi - stirling;
    }

    /// <summary>How far ln(x^peak exp(−x)) lies below its maximum, which is at x = peak. The logarithm serves where x underflows.</summary>
    public static double Drop(double peak, double x, double logX)
    {
        var excess = (x - peak) / peak;
        if (!(Math.Abs(excess) < 0.01))
        {
            var logRatio = Math.Abs(excess) < 0.5 ? Precise.Log1p(excess) : x > 1e-200 ? Math.Log(x / peak) : logX - Math.Log(peak);
            return x - peak - (peak * logRatio);
        }

        var sum = 0.0;
        for (var order = 10; order >= 2; order--)
        {
            sum = (1.0 / order) - (excess * sum);
        }

        return peak * sum * excess * excess;
    }
}

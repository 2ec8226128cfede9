using Fiable.Distributions;
using Fiable.Numerics;
using MathNet.Numerics.Integration;

namespace Fiable.Systems;

/// <summary>The bivariate normal integral, accurate in relative terms at any depth and any correlation.</summary>
internal static class Bivariate
{
    /// <summary>The integrand is left out where its logarithm lies this far below its peak.</summary>
    private const double Depth = 32;

    private static readonly GaussLegendreRule Rule = new(0, 1, 16);

    /// <summary>The probability that two standard normals with correlation <paramref name="rho"/> exceed these limits together.</summary>
    /// <remarks>
    /// Plackett's identity gives it as the value at rho 0 or −1, plus an integral over rho. Both are positive, so nothing cancels.
    /// </remarks>
    public static double Exceed(double first, double second, double rho)
    {
        var (low, high) = (Math.Min(first, second), Math.Max(first, second));
        if (rho >= 1 || high > 39 || low < -39)
        {
            return StandardNormal.Survival(high);
        }

        var (sum, difference, start) = (low + high, high - low, 0.5 * Math.Log((1 - rho) / (1 + rho)));
        if (rho >= 0)
        {
            return (StandardNormal.Survival(low) * StandardNormal.Survival(high))
                + Integral(sum * sum / 8, difference * difference / 8, start, 0);
        }

        var opposed = sum < 0 ? Math.Exp(Level.FromNormal(high).LogDistanceTo(Level.FromNormal(-low))) : 0;
        return opposed + (rho > -1 ? Integral(sum * sum / 8, difference * difference / 8, start, start + Depth) : 0);
    }

    /// <summary>The integral in s = ½ ln((1 − rho)/(1 + rho)), in which the integrand is log-concave.</summary>
    private static double Integral(double rising, double falling, double from, double to)
    {
        var peak = Math.Exp(2 * Math.Clamp(falling == rising ? 0 : 0.25 * Math.Log(falling / rising), from, to));
        var level = (rising * peak) + (falling / peak) + Depth;
        var root = level + Math.Sqrt((level * level) - (4 * rising * falling));
        (from, to) = (Math.Max(from, 0.5 * Math.Log(2 * falling / root)), Math.Min(to, 0.5 * Math.Log(root / (2 * rising))));
        if (!(to > from))
        {
            return 0;
        }

        var panels = 2 + (int)(to - from);
        var (width, total) = ((to - from) / panels, 0.0);
        for (var panel = 0; panel < panels; panel++)
        {
            for (var point = 0; point < Rule.Order; point++)
            {
                var t = Math.Exp(from + (width * (panel + Rule.GetAbscissa(point))));
                total += Rule.GetWeight(point) * Math.Exp(-(1 + (t * t)) * (rising + (falling / (t * t)))) * t / (1 + (t * t));
            }
        }

        return total * width / Math.PI;
    }
}

using Fiable.Distributions;
using Fiable.Numerics;
using MathNet.Numerics.RootFinding;

namespace Fiable.Dependence;

/// <summary>Finds the correlation of two standard normals that gives two variables a stated Pearson correlation.</summary>
internal sealed class Nataf
{
    private const double Tolerance = 1e-7;

    private readonly Dictionary<object, NatafShape> shapes = [];
    private readonly Dictionary<(NatafShape, NatafShape, double), double> solved = [];

    /// <summary>One object for all distributions of the same shape.</summary>
    public NatafShape ShapeOf(Distribution distribution) =>
        NatafShape.KeyOf(distribution) is var key && shapes.TryGetValue(key, out var shape) ? shape
            : shapes[key] = new NatafShape(distribution);

    /// <summary>The Pearson correlation of the variables when their normals have <paramref name="normalRho"/>.</summary>
    public static double Pearson(NatafShape first, NatafShape second, double normalRho)
    {
        if (LogSpread(first) is { } a && LogSpread(second) is { } b)
        {
            return (a * b == 0 ? normalRho : Precise.Expm1(normalRho * a * b) / (a * b)) / (Stretch(a) * Stretch(b));
        }

        // Mehler's series, whose remainder is bounded. It is slow only for steps and kinks that are almost perfectly correlated.
        return first.Remainder * second.Remainder * Math.Pow(Math.Abs(normalRho), NatafShape.Terms + 1) < Tolerance
            ? Series(first, second, normalRho) : Integral(first, second, normalRho);
    }

    /// <summary>
    /// The correlation of the normals, or NaN if none gives <paramref name="rho"/>. ±1 stands for perfect dependence, and is kept.
    /// </summary>
    public double NormalRho(NatafShape first, NatafShape second, double rho)
    {
        if (Math.Abs(rho) is 0 or 1)
        {
            return rho;
        }

        if (LogSpread(first) is { } a && LogSpread(second) is { } b)
        {
            var stretched = rho * Stretch(a) * Stretch(b);
            var exact = a * b == 0 ? stretched : Precise.Log1p(stretched * a * b) / (a * b);
            return Math.Abs(exact) <= 1 + Tolerance ? Math.Clamp(exact, -1, 1) : double.NaN;
        }

        return solved.TryGetValue((first, second, rho), out var known) ? known : solved[(first, second, rho)] = Solve(first, second, rho);
    }

    /// <summary>The standard deviation of the logarithm of a lognormal, of which the normal is the limit at 0.</summary>
    private static double? LogSpread(NatafShape shape) =>
        shape.Distribution is Normal ? 0 : (shape.Distribution as Lognormal)?.LogStandardDeviation;

    private static double Stretch(double logSpread) => logSpread == 0 ? 1 : Math.Sqrt(Precise.Expm1(logSpread * logSpread)) / logSpread;

    private static double Solve(NatafShape first, NatafShape second, double rho)
    {
        // Most roots lie where the series is cheap, so that part is tried first.
        var sign = Math.Sign(rho);
        var end = Miss(0.85) >= 0 ? 0.85 : 1;
        var atEnd = Miss(end);
        return atEnd < -Tolerance ? double.NaN : atEnd <= 0 ? sign * end
            : Brent.TryFindRoot(Miss, end == 1 ? 0.85 : 0, end, 1e-11, 200, out var root) ? sign * root : double.NaN;

        double Miss(double size) => sign * (Pearson(first, second, sign * size) - rho);
    }

    private static double Series(NatafShape first, NatafShape second, double normalRho)
    {
        var sum = 0.0;
        for (var degree = NatafShape.Terms; degree > 0; degree--)
        {
            sum = normalRho * (sum + (first.Coefficients[degree] * second.Coefficients[degree]));
        }

        return sum;
    }

    private static double Integral(NatafShape first, NatafShape second, double normalRho)
    {
        var blur = Math.Sqrt(1 - (normalRho * normalRho));

        // A jump in the second variable becomes a steep rise about as wide as the blur, which needs panels of its own.
        var blurred = second.Distribution.IsDiscrete || second.Breaks.Length < 50 ? (double[])[-5, -2, 0, 2, 5] : [0];
        var breaks = first.Breaks.Concat(second.Breaks.SelectMany(at => blurred.Select(offset => (at + (offset * blur)) / normalRho)));
        return NormalQuadrature.Nodes(breaks, panel: 1).Sum(node => node.Weight * first.At(node.U) * Given(normalRho * node.U));

        double Given(double centre) => blur == 0 ? second.At(centre)
            : NormalQuadrature.Nodes(second.Breaks.Select(at => (at - centre) / blur), reach: 8, panel: 2)
                .Sum(node => node.Weight * second.At(centre + (blur * node.U)));
    }
}

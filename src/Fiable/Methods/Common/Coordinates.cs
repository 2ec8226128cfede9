using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>Arithmetic on single points of standard normal space.</summary>
internal static class Coordinates
{
    /// <summary>The largest coordinate that every distribution maps accurately.</summary>
    public const double Reach = 37;

    public static double Dot(this double[] a, ReadOnlySpan<double> b) => VectorMath.Dot(a, b);

    public static double Length(this double[] a) => Math.Sqrt(a.Dot(a));

    public static double DistanceTo(this double[] a, double[] b) => a.Plus(-1, b).Length();

    /// <summary><paramref name="a"/> + <paramref name="factor"/> × <paramref name="b"/>.</summary>
    public static double[] Plus(this double[] a, double factor, ReadOnlySpan<double> b)
    {
        double[] sum = [.. a];
        VectorMath.AddScaled(b, factor, sum);
        return sum;
    }

    public static double[] Times(this double[] a, double factor) => new double[a.Length].Plus(factor, a);

    /// <summary>The unit vector along <paramref name="a"/>, and its length, free of overflow; null if it has no direction.</summary>
    public static (double[] Unit, double Length)? Normalised(this double[] a)
    {
        var largest = 0.0;
        foreach (var value in a)
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        if (!double.IsNormal(largest))
        {
            return null;
        }

        var scaled = a.Times(1 / largest);
        return (scaled.Times(1 / scaled.Length()), largest * scaled.Length());
    }

    public static double[] NextNormals(this RandomStream random, int dimension)
    {
        var point = new double[dimension];
        random.FillNormal(point);
        return point;
    }
}

using System.Numerics.Tensors;

namespace Fiable.Numerics;

/// <summary>Functions of whole columns. A result may overwrite an argument.</summary>
internal static class VectorMath
{
    public static void Exp(ReadOnlySpan<double> x, Span<double> result) => TensorPrimitives.Exp(x, result);

    public static void Log(ReadOnlySpan<double> x, Span<double> result) => TensorPrimitives.Log(x, result);

    /// <summary>Adds <paramref name="factor"/> × <paramref name="x"/> to <paramref name="sum"/>.</summary>
    public static void AddScaled(ReadOnlySpan<double> x, double factor, Span<double> sum) => TensorPrimitives.FusedMultiplyAdd(x, factor, sum, sum);

    /// <summary>Adds <paramref name="x"/> × <paramref name="y"/>, element by element, to <paramref name="sum"/>.</summary>
    public static void AddProduct(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> sum) => TensorPrimitives.FusedMultiplyAdd(x, y, sum, sum);

    public static double Sum(ReadOnlySpan<double> x) => TensorPrimitives.Sum(x);

    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => TensorPrimitives.Dot(x, y);

    public static bool AnyNaN(ReadOnlySpan<double> x) => TensorPrimitives.IsNaNAny(x);

    /// <summary>The number of values that are zero or less.</summary>
    public static int CountFailures(ReadOnlySpan<double> x) => x.ToArray().Count(value => value <= 0);

    public static void NormalCdf(ReadOnlySpan<double> u, Span<double> result)
    {
        for (var i = 0; i < u.Length; i++)
        {
            result[i] = StandardNormal.Cdf(u[i]);
        }
    }

    public static void NormalQuantile(ReadOnlySpan<double> p, Span<double> result)
    {
        for (var i = 0; i < p.Length; i++)
        {
            result[i] = StandardNormal.Quantile(p[i]);
        }
    }
}

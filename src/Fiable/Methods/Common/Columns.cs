using System.Runtime.CompilerServices;
using Fiable.Numerics.Simd;

namespace Fiable.Methods;

/// <summary>The operations on whole columns that only the methods need. A result may overwrite an argument.</summary>
internal static class Columns
{
    /// <summary>Adds <paramref name="factor"/> × (<paramref name="x"/> − <paramref name="centre"/>)² to <paramref name="sum"/>.</summary>
    public static void AddSquare(ReadOnlySpan<double> x, double centre, double factor, Span<double> sum) =>
        Kernel.Map(new AddSquareLanes(centre, factor), x, sum, sum, sum);

    public static void Product(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result) =>
        Kernel.Map(default(ProductLanes), x, y, y, result);

    public static void Quotient(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result) =>
        Kernel.Map(default(QuotientLanes), x, y, y, result);

    /// <summary>Takes <paramref name="within"/> in the rows where <paramref name="test"/> is at most the limit, else the other.</summary>
    public static void Choose(
        ReadOnlySpan<double> test, double limit, ReadOnlySpan<double> within, ReadOnlySpan<double> otherwise, Span<double> result) =>
        Kernel.Map(new ChooseLanes(limit), test, within, otherwise, result);

    /// <summary>Gives <paramref name="value"/> in the rows where <paramref name="test"/> is at most the limit, else 0.</summary>
    public static void Indicate(ReadOnlySpan<double> test, double limit, double value, Span<double> result) =>
        Kernel.Map(new IndicateLanes(limit, value), test, result);

    public static void Clamp(Span<double> x, double low, double high) => Kernel.Map(new ClampLanes(low, high), x, x);

    public static void KeepInReach(Span<double> u) => Clamp(u, -Coordinates.Reach, Coordinates.Reach);

    public static void Gather(ReadOnlySpan<double> source, ReadOnlySpan<int> rows, Span<double> result)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            result[i] = source[rows[i]];
        }
    }

    private readonly struct AddSquareLanes(double centre, double factor) : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T> => T.Fma((a - centre) * factor, a - centre, b);
    }

    private readonly struct ProductLanes : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T> => a * b;
    }

    private readonly struct QuotientLanes : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T> => a / b;
    }

    private readonly struct ChooseLanes(double limit) : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T> => T.Select(T.LessOrEqual(a, limit), b, c);
    }

    private readonly struct IndicateLanes(double limit, double value) : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T> => T.LessOrEqual(a, limit) & value;
    }

    private readonly struct ClampLanes(double low, double high) : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T> => T.Select(T.Less(a, low), low, T.Select(T.Less(high, a), high, a));
    }
}

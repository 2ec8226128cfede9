using System.Runtime.CompilerServices;
using Fiable.Numerics;
using Fiable.Numerics.Simd;

namespace Fiable.Distributions.Columns;

/// <summary>
/// A map through the signed tail: the probability below a value of the lower half, or minus that above a value of the upper half.
/// It is uniform on (−½, ½), so sampling needs no normals, and it keeps full precision in both tails.
/// </summary>
internal abstract class TailMap : ColumnMap
{
    public sealed override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        Kernel.Map(new SignedTail(), u, x);
        FromTail(x, 0);
    }

    public sealed override void Sample(RandomStream random, Span<double> x)
    {
        random.FillUniform(x);
        FromTail(x, -0.5);
    }

    /// <summary>Replaces each number with the value at the signed tail that is <paramref name="shift"/> more.</summary>
    protected abstract void FromTail(Span<double> values, double shift);

    private readonly struct SignedTail() : ILaneFunction
    {
        private readonly NormalCdfLanes cdf = new();

        // The floor keeps the sign readable where the tail underflows.
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T> => T.Max(cdf.Tail(a), 1e-307) ^ (T.Less(0, a) << 63);
    }
}

internal sealed class TriangularMap(double minimum, double mode, double maximum) : TailMap
{
    protected override void FromTail(Span<double> values, double shift) => Kernel.Map(new Roots(minimum, mode, maximum, shift), values, values);

    private readonly struct Roots(double minimum, double mode, double maximum, double shift) : ILaneFunction
    {
        private readonly double rising = (mode - minimum) * (maximum - minimum);
        private readonly double falling = (maximum - mode) * (maximum - minimum);
        private readonly double belowMode = (mode - minimum) / (maximum - minimum);

        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T>
        {
            var tail = a + shift;
            var isLow = T.Less(0, tail);
            var (below, above) = (T.Select(isLow, tail, tail + 1), T.Select(isLow, 1 - tail, 0 - tail));
            var rises = T.LessOrEqual(below, belowMode);
            var root = T.Sqrt(T.Select(rises, below * rising, above * falling));
            return T.Select(rises, minimum + root, maximum - root);
        }
    }
}

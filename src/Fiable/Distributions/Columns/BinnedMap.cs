using System.Runtime.CompilerServices;
using Fiable.Numerics;
using Fiable.Numerics.Simd;

namespace Fiable.Distributions.Columns;

/// <summary>The map of a histogram, or of separate values as bins of no width: straight pieces in the signed tail.</summary>
/// <remarks>
/// The signed tail is the probability below a value of the lower half, or minus that above a value of the upper half.
/// It is uniform on (−½, ½), so sampling needs no normals, and it keeps full precision in both tails.
/// </remarks>
internal sealed unsafe class BinnedMap : ColumnMap
{
    /// <summary>Up to here, comparing all lanes with every piece is faster than searching lane by lane.</summary>
    private const int MostCompared = 24;

    private readonly Piece[] pieces;
    private readonly int[] guide = [];

    /// <param name="bins">Each bin's ends, and the probabilities below it, in it and above it.</param>
    public BinnedMap(IEnumerable<(double Low, double High, double Below, double Share, double Above)> bins)
    {
        var filled = bins.Where(bin => bin.Share > 0).Select(bin => (bin, Slope: (bin.High - bin.Low) / bin.Share)).ToList();
        pieces =
        [
            .. filled.Where(each => each.bin.Above < 0.5)
            .Select(each => new Piece(-(each.bin.Above + each.bin.Share), each.Slope, each.bin.High + (each.bin.Above * each.Slope))),
            .. filled.Where(each => each.bin.Below < 0.5)
            .Select(each => new Piece(each.bin.Below, each.Slope, each.bin.Low - (each.bin.Below * each.Slope))),
        ];
        if (pieces.Length > MostCompared)
        {
            // For each of many equal cells, the piece at its start, from which a search is a step or two.
            guide = new int[(4 * pieces.Length) + 1];
            for (var cell = 1; cell < guide.Length; cell++)
            {
                guide[cell] = Search(guide[cell - 1], ((cell - 1e-6) / (guide.Length - 1)) - 0.5);
            }
        }
    }

    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        Kernel.Map(new SignedTail(), u, x);
        FromTail(x, 0);
    }

    public override void Sample(RandomStream random, Span<double> x)
    {
        random.FillUniform(x);
        FromTail(x, -0.5);
    }

    private void FromTail(Span<double> values, double shift)
    {
        if (guide.Length == 0)
        {
            fixed (Piece* first = pieces)
            {
                Kernel.Map(new Comparing(first, first + pieces.Length, shift), values, values);
            }
        }
        else
        {
            SearchEach(values, shift);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void SearchEach(Span<double> values, double shift)
    {
        foreach (ref var value in values)
        {
            var tail = value + shift;
            ref var piece = ref pieces[Search(guide[Math.Clamp((int)((tail + 0.5) * (guide.Length - 1)), 0, guide.Length - 1)], tail)];
            value = Math.FusedMultiplyAdd(tail, piece.Slope, piece.Intercept);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private int Search(int from, double tail)
    {
        while (from + 1 < pieces.Length && pieces[from + 1].Start < tail)
        {
            from++;
        }

        return from;
    }

    private readonly record struct Piece(double Start, double Slope, double Intercept);

    private readonly struct SignedTail() : ILaneFunction
    {
        private readonly NormalCdfLanes cdf = new();

        // The floor keeps the sign readable where the tail underflows.
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T> => T.Max(cdf.Tail(a), 1e-307) ^ (T.Less(0, a) << 63);
    }

    private readonly struct Comparing(Piece* first, Piece* end, double shift) : ILaneFunction
    {
        public static bool IsShort => true;

        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T>
        {
            var tail = a + shift;
            var value = T.Fma(tail, first->Slope, first->Intercept);
            for (var piece = first + 1; piece < end; piece++)
            {
                value = T.Select(T.Less(piece->Start, tail), T.Fma(tail, piece->Slope, piece->Intercept), value);
            }

            return value;
        }
    }
}

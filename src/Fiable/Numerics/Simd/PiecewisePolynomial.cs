using System.Runtime.CompilerServices;

namespace Fiable.Numerics.Simd;

/// <summary>
/// A smooth function as 16 polynomials on equal pieces of a range, few enough for their coefficients to be looked up in registers.
/// </summary>
internal sealed unsafe class PiecewisePolynomial
{
    public const int Pieces = 16;

    private const int Terms = 12, PairSize = 4 * Pieces;

    private readonly Block coefficients = new(1, Terms / 2 * PairSize);
    private readonly double scale;
    private readonly double offset;

    /// <summary>Interpolates <paramref name="function"/> at the Chebyshev points of each piece.</summary>
    public PiecewisePolynomial(Func<double, double> function, double low, double high)
    {
        scale = Pieces / (high - low);
        offset = (-low * scale) - 0.5;
        Span<double> nodes = stackalloc double[Terms];
        Span<double> terms = stackalloc double[Terms];
        for (var piece = 0; piece < Pieces; piece++)
        {
            for (var i = 0; i < Terms; i++)
            {
                var x = PointOf(piece, 0.5 * Math.Cos(Math.PI * (i + 0.5) / Terms));
                (nodes[i], terms[i]) = (Math.FusedMultiplyAdd(x, scale, offset - piece), function(x));
            }

            Interpolate(nodes, terms);
            for (var term = 0; term < Terms; term++)
            {
                Set(term, piece, terms[term]);
            }
        }
    }

    /// <summary>The function for kernels. This object must stay alive while that is used.</summary>
    public View Lanes => new(coefficients.Pointer(0), scale, offset);

    /// <summary>The argument at a place in a piece, from −½ to ½.</summary>
    public double PointOf(int piece, double place) => (piece + place - offset) / scale;

    public double Evaluate(int piece, double x)
    {
        var (place, sum) = (Math.FusedMultiplyAdd(x, scale, offset - piece), 0.0);
        for (var term = Terms - 1; term >= 0; term--)
        {
            sum = Math.FusedMultiplyAdd(sum, place, coefficients[0, (term / 2 * PairSize) + (term % 2 * Pieces) + piece]);
        }

        return sum;
    }

    /// <summary>Makes a piece give NaN.</summary>
    public void Discard(int piece) => Set(0, piece, double.NaN);

    // In both of the layouts that a lookup may use.
    private void Set(int term, int piece, double value) =>
        coefficients[0, (term / 2 * PairSize) + (term % 2 * Pieces) + piece] =
            coefficients[0, (term / 2 * PairSize) + (2 * (Pieces + piece)) + (term % 2)] = value;

    // Divided differences, then expansion into powers (Björck and Pereyra).
    private static void Interpolate(ReadOnlySpan<double> nodes, Span<double> terms)
    {
        for (var order = 1; order < Terms; order++)
        {
            for (var i = Terms - 1; i >= order; i--)
            {
                terms[i] = (terms[i] - terms[i - 1]) / (nodes[i] - nodes[i - order]);
            }
        }

        for (var order = Terms - 2; order >= 0; order--)
        {
            for (var i = order; i < Terms - 1; i++)
            {
                terms[i] -= nodes[order] * terms[i + 1];
            }
        }
    }

    public readonly struct View(double* table, double scale, double offset)
    {
        /// <summary>The function, for arguments strictly inside the range; outside it, nonsense.</summary>
        [MethodImpl(Kernel.Inline)]
        public T At<T>(T x)
            where T : unmanaged, ILanes<T>
        {
            var piece = T.Fma(x, scale, offset) + LaneMath.Rounder;
            var place = T.Fma(x, scale, offset - (piece - LaneMath.Rounder));
            var square = place * place;
            var (even, odd) = T.Lookup(table + (5 * PairSize), piece);
            AddPair(4, piece, square, ref even, ref odd);
            AddPair(3, piece, square, ref even, ref odd);
            AddPair(2, piece, square, ref even, ref odd);
            AddPair(1, piece, square, ref even, ref odd);
            AddPair(0, piece, square, ref even, ref odd);
            return T.Fma(odd, place, even);
        }

        [MethodImpl(Kernel.Inline)]
        private void AddPair<T>(int pair, T piece, T square, ref T even, ref T odd)
            where T : unmanaged, ILanes<T>
        {
            var (first, second) = T.Lookup(table + (pair * PairSize), piece);
            (even, odd) = (T.Fma(even, square, first), T.Fma(odd, square, second));
        }
    }
}

using System.Runtime.CompilerServices;
using Fiable.Numerics.Simd;

namespace Fiable.Numerics;

/// <summary>Many linear combinations of the columns of a block at once, several times faster than one by one.</summary>
internal static unsafe class MatrixProduct
{
    /// <summary>The combinations that are formed together.</summary>
    private const int Together = 4;

    /// <summary>The rows that are formed together: a block's capacity must be a multiple of it.</summary>
    private const int Stretch = 2 * Kernel.Group;

    /// <summary>
    /// Fills a column of <paramref name="results"/> for each combination from <paramref name="first"/> on, as far as both go.
    /// </summary>
    /// <param name="combinations">The coefficients of each.</param>
    /// <param name="first">The first combination.</param>
    /// <param name="columns">What they combine.</param>
    /// <param name="width">How many of the columns.</param>
    /// <param name="results">A block of the same capacity, all of whose rows are filled.</param>
    public static void Combine(IReadOnlyList<double[]> combinations, int first, Block columns, int width, Block results)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(results.Capacity, columns.Capacity);
        ArgumentOutOfRangeException.ThrowIfNotEqual(results.Capacity % Stretch, 0);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, columns.Columns);
        var count = Math.Min(results.Columns, combinations.Count - first);
        for (var k = 0; k < count; k += Together)
        {
            ReadOnlySpan<double> Row(int i) => combinations[first + Math.Min(k + i, count - 1)].AsSpan(0, width);
            fixed (double* a = Row(0), b = Row(1), c = Row(2), d = Row(3))
            {
                var kernel = new FourAtOnce(a, b, c, d, columns, width, results, k, Math.Min(Together, count - k));
                Kernel.Run(ref kernel);
            }
        }

        GC.KeepAlive(columns);
        GC.KeepAlive(results);
    }

    private readonly struct FourAtOnce(
        double* a, double* b, double* c, double* d, Block columns, int width, Block results, int first, int kept) : IKernel
    {
        [MethodImpl(Kernel.Hot)]
        public void Run<T>()
            where T : unmanaged, ILanes<T>
        {
            var stride = width > 1 ? columns.Pointer(1) - columns.Pointer(0) : 0;
            for (var row = 0; row < results.Capacity; row += 2 * T.Count)
            {
                T a0 = 0, a1 = 0, b0 = 0, b1 = 0, c0 = 0, c1 = 0, d0 = 0, d1 = 0;
                var source = columns.Pointer(0) + row;
                for (nint j = 0; j < width; j++, source += stride)
                {
                    T x0 = T.Load(source), x1 = T.Load(source + T.Count), p = a[j], q = b[j], r = c[j], s = d[j];
                    a0 = T.Fma(p, x0, a0);
                    a1 = T.Fma(p, x1, a1);
                    b0 = T.Fma(q, x0, b0);
                    b1 = T.Fma(q, x1, b1);
                    c0 = T.Fma(r, x0, c0);
                    c1 = T.Fma(r, x1, c1);
                    d0 = T.Fma(s, x0, d0);
                    d1 = T.Fma(s, x1, d1);
                }

                Store(0, a0, a1, row);
                Store(1, b0, b1, row);
                Store(2, c0, c1, row);
                Store(3, d0, d1, row);
            }
        }

        [MethodImpl(Kernel.Inline)]
        private void Store<T>(int column, T lower, T upper, int row)
            where T : unmanaged, ILanes<T>
        {
            if (column < kept)
            {
                T.Store(lower, results.Pointer(first + column) + row);
                T.Store(upper, results.Pointer(first + column) + row + T.Count);
            }
        }
    }
}

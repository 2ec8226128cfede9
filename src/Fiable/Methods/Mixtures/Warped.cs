using System.Runtime.CompilerServices;
using Fiable.Numerics;
using Fiable.Numerics.Simd;

namespace Fiable.Methods;

/// <summary>
/// A density with independent coordinates of any shape, each a piecewise linear function of a standard normal. It suits failure by a sum
/// or a count of many variables, where each is either ordinary or extreme, which no normal density can follow.
/// </summary>
internal sealed unsafe class Warped : Component
{
    /// <summary>The segments of a coordinate, of which the first and the last are open.</summary>
    public const int Segments = 20;

    /// <summary>A segment's start, slope, intercept and the logarithm of its slope.</summary>
    private const int Entries = 4;

    private readonly double[][] toPoint;
    private readonly double[][] toNormal;

    /// <summary>
    /// The density with these probabilities, for each coordinate, of the segments between its rising <paramref name="knots"/>.
    /// </summary>
    public Warped(IReadOnlyList<double[]> knots, IReadOnlyList<double[]> masses)
    {
        (toPoint, toNormal) = (new double[knots.Count][], new double[knots.Count][]);
        for (var i = 0; i < knots.Count; i++)
        {
            var (normals, below) = (new double[Segments - 1], 0.0);
            for (var k = 0; k < normals.Length; k++)
            {
                normals[k] = StandardNormal.Quantile(below += masses[i][k]);
            }

            (toPoint[i], toNormal[i]) = (Table(normals, knots[i]), Table(knots[i], normals));
        }
    }

    public override int Passes => 10 * toPoint.Length;

    public override void Draw(Block u, int first, int count, RandomStream random, Span<double> scratch)
    {
        for (var i = 0; i < toPoint.Length; i++)
        {
            var column = u.Column(i, first + count)[first..];
            fixed (double* table = toPoint[i])
            {
                Kernel.Map(new WarpLanes(table, isRatio: false), column, column);
            }
        }
    }

    public override void Ratio(Block u, double logFactor, Span<double> ratio, Span<double> scratch)
    {
        ratio.Fill(logFactor);
        for (var i = 0; i < toNormal.Length; i++)
        {
            fixed (double* table = toNormal[i])
            {
                Kernel.Map(new WarpLanes(table, isRatio: true), u.Column(i, ratio.Length), ratio, ratio, ratio);
            }
        }

        Exponentiate(ratio);
    }

    private static double[] Table(double[] from, double[] to)
    {
        var table = new double[Entries * Segments];
        for (var k = 0; k < Segments; k++)
        {
            var start = Math.Max(0, k - 1);
            var slope = k is 0 or Segments - 1 ? 1 : (to[k] - to[start]) / (from[k] - from[start]);
            ((ReadOnlySpan<double>)[from[start], slope, to[start] - (slope * from[start]), Math.Log(slope)])
                .CopyTo(table.AsSpan(Entries * k));
        }

        return table;
    }

    /// <summary>
    /// The function of a table; or, for a ratio, b plus the logarithm of the density that it implies over the standard normal.
    /// </summary>
    private readonly struct WarpLanes(double* table, bool isRatio) : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T>
        {
            T value = T.Fma(a, table[1], table[2]), logSlope = table[3];
            for (var segment = table + Entries; segment < table + (Entries * Segments); segment += Entries)
            {
                var isPast = T.LessOrEqual(segment[0], a);
                value = T.Select(isPast, T.Fma(a, segment[1], segment[2]), value);
                logSlope = T.Select(isPast, segment[3], logSlope);
            }

            return isRatio ? T.Fma((a - value) * (a + value), 0.5, b + logSlope) : value;
        }
    }
}

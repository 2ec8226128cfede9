using System.Runtime.CompilerServices;
using Fiable.Numerics;
using Fiable.Numerics.Simd;

namespace Fiable.Distributions.Columns;

/// <summary>
/// Any continuous distribution's map as piecewise polynomials, each checked against the exact map. Whatever a piece cannot
/// follow to <see cref="Tolerance"/>, such as a kink, goes through the exact map, as does everything beyond the tables.
/// </summary>
internal sealed class FittedMap : ColumnMap
{
    public const double Tolerance = 1e-12;

    private const double Near = 6, Far = 38;
    private const int Chunk = 512;

    /// <summary>Fewer values than this are not worth building a table for.</summary>
    private const int Few = 8;

    private readonly Func<double, double> exact;
    private readonly Interval range;
    private readonly Lazy<Table> middle, upper, lower;

    public FittedMap(Func<double, double> exact, double minimum, double maximum)
    {
        this.exact = exact;
        range = new(minimum, maximum);
        (middle, upper, lower) = (new(() => Fit(-Near, Near)), new(() => Fit(Near, Far)), new(() => Fit(-Far, -Near)));
    }

    [SkipLocalsInit]
    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        // The later passes need u again, which x may overwrite.
        Span<double> copy = stackalloc double[Chunk];
        for (var first = 0; first < u.Length; first += Chunk)
        {
            var count = Math.Min(Chunk, u.Length - first);
            u.Slice(first, count).CopyTo(copy);
            Map(copy[..count], x.Slice(first, count));
        }
    }

    private void Map(ReadOnlySpan<double> u, Span<double> x)
    {
        if (u.Length < Few)
        {
            x.Fill(double.NaN);
        }
        else
        {
            middle.Value.Apply(u, x, isFirst: true);
            if (!VectorMath.AnyNaN(x))
            {
                return;
            }

            if (u.Length - VectorMath.CountAtMost(u, Near) >= Few)
            {
                upper.Value.Apply(u, x, isFirst: false);
            }

            if (VectorMath.CountAtMost(u, -Near) >= Few)
            {
                lower.Value.Apply(u, x, isFirst: false);
            }
        }

        for (var i = 0; i < u.Length; i++)
        {
            x[i] = double.IsNaN(x[i]) ? exact(u[i]) : x[i];
        }
    }

    // A map that spans many orders of magnitude is smooth as the logarithm of the distance from an end of its range.
    private Table Fit(double low, double high)
    {
        var known = new Dictionary<double, double>();
        var best = new Table(Exact, range, low, high, 0, 0);
        foreach (var (end, side) in new[] { (range.Low, 1), (range.High, -1) })
        {
            if (best.Missed > 0 && double.IsFinite(end) && new Table(Exact, range, low, high, end, side) is var other && other.Missed < best.Missed)
            {
                best = other;
            }
        }

        return best;

        double Exact(double u) => known.TryGetValue(u, out var x) ? x : known[u] = exact(u);
    }

    private readonly record struct Interval(double Low, double High);

    /// <summary>x over a range of u: the polynomial itself if side is 0, else end + side × exp(polynomial).</summary>
    private sealed class Table
    {
        private readonly PiecewisePolynomial polynomial;
        private readonly Lanes lanes;

        public Table(Func<double, double> exact, Interval range, double low, double high, double end, int side)
        {
            polynomial = new PiecewisePolynomial(u => side == 0 ? exact(u) : Math.Log(side * (exact(u) - end)), low, high);
            lanes = new Lanes(polynomial.Lanes, (low + high) / 2, ((high - low) / 2) - 1e-9, range.Low, range.High, end, side, 0);
            for (var piece = 0; piece < PiecewisePolynomial.Pieces; piece++)
            {
                var (first, last) = (exact(polynomial.PointOf(piece, -0.5)), exact(polynomial.PointOf(piece, 0.5)));
                // Where the values cross zero, no relative accuracy can be asked.
                var least = range.Low < 0 && range.High > 0 && first * last <= (last - first) * (last - first) ? last - first : 0;
                foreach (var place in (ReadOnlySpan<double>)[-0.5, -0.25, 0, 0.25, 0.5])
                {
                    var u = polynomial.PointOf(piece, place);
                    var fitted = side == 0 ? polynomial.Evaluate(piece, u) : end + (side * Math.Exp(polynomial.Evaluate(piece, u)));
                    if (!(Math.Abs(fitted - exact(u)) <= Tolerance / 2 * Math.Max(Math.Abs(exact(u)), least)) || double.IsInfinity(last - first))
                    {
                        polynomial.Discard(piece);
                        Missed += 1 / (1 + Math.Pow(polynomial.PointOf(piece, 0), 4));
                        break;
                    }
                }
            }
        }

        /// <summary>A measure of the pieces left to the exact map, in which those near the middle weigh most.</summary>
        public double Missed { get; }

        public void Apply(ReadOnlySpan<double> u, Span<double> x, bool isFirst)
        {
            Kernel.Map(lanes with { Erase = isFirst ? double.NaN : 0 }, u, x, x, x);
            GC.KeepAlive(polynomial);
        }
    }

    /// <summary>The table's value where a is in its range; elsewhere b plus Erase.</summary>
    private readonly record struct Lanes(
        PiecewisePolynomial.View Polynomial, double Centre, double Reach, double Minimum, double Maximum, double End, double Side, double Erase) : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T>
        {
            var inside = T.Less(LaneMath.Abs(a - Centre), Reach);
            var value = Polynomial.At(T.Select(inside, a, Centre));
            if (Side != 0)
            {
                value = T.Fma(LaneMath.Exp(value), Side, End);
            }

            value = T.Select(T.Less(value, Minimum), Minimum, T.Select(T.Less(Maximum, value), Maximum, value));
            return T.Select(inside, value, b + Erase);
        }
    }
}

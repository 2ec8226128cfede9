using System.Runtime.CompilerServices;
using Fiable.Numerics;
using Fiable.Numerics.Simd;

namespace Fiable.Distributions.Columns;

/// <summary>
/// A map x(u) over a range of u as polynomials. A piece that misses the exact map by more than <see cref="Tolerance"/> gives NaN.
/// </summary>
internal sealed class MapTable
{
    public const double Tolerance = 1e-12;

    private const int WidestGap = 4;

    private readonly PiecewisePolynomial polynomial;
    private readonly Shape shape;
    private readonly int side;
    private readonly bool isPlain;
    private readonly List<int> missed = [];

    // x is the polynomial itself if side is 0, else end + side × exp(polynomial).
    private MapTable(Func<double, double> exact, double minimum, double maximum, double low, double high, int side)
    {
        this.side = side;
        var end = side > 0 ? minimum : maximum;
        polynomial = new PiecewisePolynomial(u => side == 0 ? exact(u) : Math.Log(side * (exact(u) - end)), low, high);
        shape = new Shape(polynomial.Lanes, (low + high) / 2, ((high - low) / 2) - 1e-9, minimum, maximum, end, side);
        for (var piece = 0; piece < PiecewisePolynomial.Pieces; piece++)
        {
            var (first, last) = (exact(polynomial.PointOf(piece, -0.5)), exact(polynomial.PointOf(piece, 0.5)));
            // Where the values pass zero, no relative accuracy can be asked.
            var least = minimum < 0 && maximum > 0 && first * last <= (last - first) * (last - first) ? last - first : 0;
            foreach (var place in (ReadOnlySpan<double>)[-0.5, -0.25, 0, 0.25, 0.5])
            {
                var u = polynomial.PointOf(piece, place);
                var fitted = side == 0 ? polynomial.Evaluate(piece, u) : end + (side * Math.Exp(polynomial.Evaluate(piece, u)));
                if (!(Math.Abs(fitted - exact(u)) <= Tolerance / 2 * Math.Max(Math.Abs(exact(u)), least))
                    || double.IsInfinity(last - first))
                {
                    polynomial.Discard(piece);
                    missed.Add(piece);
                    break;
                }
            }
        }

        // Rounding cannot take a value past an end of the range that is this far off.
        var (lowest, highest) = (exact(low), exact(high));
        isPlain = side == 0 && missed.Count == 0
            && Math.Min(lowest - minimum, maximum - highest) > 1e-9 * (Math.Abs(lowest) + Math.Abs(highest));
    }

    // Pieces near the middle are met most often.
    private double Loss => missed.Sum(piece => 1 / (1 + Math.Pow(polynomial.PointOf(piece, 0), 4)));

    /// <summary>
    /// The best table of x itself, or of the logarithm of its distance from an end, which is smooth over many orders of magnitude.
    /// </summary>
    public static MapTable Fit(Func<double, double> exact, double minimum, double maximum, double low, double high)
    {
        var known = new Dictionary<double, double>();
        var best = new MapTable(Exact, minimum, maximum, low, high, 0);
        foreach (var (end, side) in new[] { (minimum, 1), (maximum, -1) })
        {
            if (best.missed.Count > 0 && double.IsFinite(end) && new MapTable(Exact, minimum, maximum, low, high, side) is var other
                && other.Loss < best.Loss)
            {
                best = other;
            }
        }

        return best;

        double Exact(double u) => known.TryGetValue(u, out var x) ? x : known[u] = exact(u);
    }

    /// <summary>The ranges of u that give NaN, each short enough for a table of its own to be much finer.</summary>
    public IEnumerable<(double Low, double High)> Gaps() => missed.Index().GroupBy(each => each.Item - each.Index, each => each.Item)
        .SelectMany(run => run.Chunk(WidestGap)).Select(run => (polynomial.PointOf(run[0], -0.5), polynomial.PointOf(run[^1], 0.5)));

    /// <summary>Maps <paramref name="u"/>, even in place, by the polynomials alone; false, with nothing done, if they need help.</summary>
    public bool TryApplyPlainly(ReadOnlySpan<double> u, Span<double> x)
    {
        if (!isPlain || VectorMath.IndexOutside(u, shape.Centre - shape.Reach, shape.Centre + shape.Reach) >= 0)
        {
            return false;
        }

        Kernel.Map(new Bare(shape.Polynomial), u, x);
        GC.KeepAlive(polynomial);
        return true;
    }

    /// <summary>Maps the values of <paramref name="u"/> that are in range. For the others, x stays or becomes NaN.</summary>
    public void Apply(ReadOnlySpan<double> u, Span<double> x, bool keepOutside)
    {
        if (side == 0)
        {
            Kernel.Map(new Lanes<Plain>(shape, keepOutside ? 0 : double.NaN), u, x, x, x);
        }
        else
        {
            Kernel.Map(new Lanes<Logarithmic>(shape, keepOutside ? 0 : double.NaN), u, x, x, x);
        }

        GC.KeepAlive(polynomial);
    }

    private readonly record struct Shape(
        PiecewisePolynomial.View Polynomial, double Centre, double Reach, double Minimum, double Maximum, double End, double Side);

    private readonly struct Bare(PiecewisePolynomial.View polynomial) : ILaneFunction
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T> => polynomial.At(a);
    }

    // Choosing by type leaves the exponential, and the registers that it needs, out of the plain kernel.
    private struct Plain;

    private struct Logarithmic;

    private readonly struct Lanes<TForm>(Shape shape, double erase) : ILaneFunction
        where TForm : struct
    {
        [MethodImpl(Kernel.Inline)]
        public T Apply<T>(T a, T b, T c)
            where T : unmanaged, ILanes<T>
        {
            var inside = T.Less(LaneMath.Abs(a - shape.Centre), shape.Reach);
            if (T.Flags(inside) == 0)
            {
                return b + erase;
            }

            var value = shape.Polynomial.At(a);
            if (typeof(TForm) == typeof(Logarithmic))
            {
                value = T.Fma(LaneMath.Exp(value & inside), shape.Side, shape.End);
            }

            value = T.Select(T.Less(value, shape.Minimum), shape.Minimum, T.Select(T.Less(shape.Maximum, value), shape.Maximum, value));
            return T.Select(inside, value, b + erase);
        }
    }
}

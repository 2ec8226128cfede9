namespace Fiable.Design;

/// <summary>A smooth curve through points that never overshoots them (Steffen, 1990), going on straight beyond its ends.</summary>
/// <remarks>Not Math.NET's, because sampling needs the inverse within one cell.</remarks>
internal sealed class MonotoneCubic
{
    private readonly double[] xs;
    private readonly double[] ys;
    private readonly double[] slopes;

    /// <summary>The curve through two or more points, with <paramref name="xs"/> strictly rising.</summary>
    public MonotoneCubic(IEnumerable<double> xs, IEnumerable<double> ys)
    {
        (this.xs, this.ys) = ([.. xs], [.. ys]);
        slopes = [.. Enumerable.Range(0, this.xs.Length).Select(SlopeAtNode)];
    }

    public double At(double x) => x < xs[0] || x > xs[^1] ? Beyond(x) : Inside(CellOf(xs, x), x).Value;

    public double Slope(double x) => x < xs[0] ? Secant(0) : x > xs[^1] ? Secant(xs.Length - 2) : Inside(CellOf(xs, x), x).Slope;

    /// <summary>Where a curve that never falls reaches <paramref name="y"/>.</summary>
    public double Inverse(double y)
    {
        var cell = CellOf(ys, y);
        var (low, high) = (xs[cell], xs[cell + 1]);
        var x = y == ys[cell] ? low : low + ((y - ys[cell]) / Secant(cell));
        for (var step = 0; step < 60 && y > ys[0] && y < ys[^1]; step++)
        {
            var (value, slope) = Inside(cell, x);
            if (Math.Abs(value - y) <= 1e-14 * (1 + Math.Abs(y)))
            {
                break;
            }

            (low, high) = value < y ? (x, high) : (low, x);
            var next = x - ((value - y) / slope);
            if (next == x)
            {
                break;
            }

            x = next > low && next < high ? next : (low + high) / 2;
        }

        return x;
    }

    private static int CellOf(double[] nodes, double value) =>
        Math.Clamp(nodes.AsSpan().BinarySearch(value) is var found && found < 0 ? ~found - 1 : found, 0, nodes.Length - 2);

    private double Secant(int cell) => (ys[cell + 1] - ys[cell]) / (xs[cell + 1] - xs[cell]);

    private double Beyond(double x) => x < xs[0] ? ys[0] + ((x - xs[0]) * Secant(0)) : ys[^1] + ((x - xs[^1]) * Secant(xs.Length - 2));

    private (double Value, double Slope) Inside(int cell, double x)
    {
        var (offset, secant) = (x - xs[cell], Secant(cell));
        var t = offset / (xs[cell + 1] - xs[cell]);
        var (square, cube) = ((3 * secant) - (2 * slopes[cell]) - slopes[cell + 1], slopes[cell] + slopes[cell + 1] - (2 * secant));
        return (ys[cell] + (offset * (slopes[cell] + (t * (square + (t * cube))))), slopes[cell] + (t * ((2 * square) + (3 * t * cube))));
    }

    // The slope of the parabola through three neighbours, cut back where the curve would overshoot.
    private double SlopeAtNode(int node)
    {
        if (xs.Length == 2)
        {
            return Secant(0);
        }

        var middle = Math.Clamp(node, 1, xs.Length - 2);
        var (left, right) = (Secant(middle - 1), Secant(middle));
        var parabola = left + ((right - left) * ((2 * xs[node]) - xs[middle - 1] - xs[middle]) / (xs[middle + 1] - xs[middle - 1]));
        (left, right) = node < middle ? (left, left) : node > middle ? (right, right) : (left, right);
        return left * right <= 0 || left * parabola <= 0 ? 0
            : Math.Sign(left) * Math.Min(Math.Abs(parabola), 2 * Math.Min(Math.Abs(left), Math.Abs(right)));
    }
}

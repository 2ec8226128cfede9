using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// The surface as the signs of the limit states alone give it, for those that jump or have no value beyond it.
/// Its function is 1 − |u| / r, where the ray through u meets the surface at the radius r.
/// </summary>
/// <param name="evaluator">The evaluator of the calling thread.</param>
/// <param name="originFails">Which side of the surface the origin is on.</param>
/// <param name="allowance">The evaluations after which it has no value anywhere, which ends any search.</param>
internal sealed class SignSurface(Evaluator evaluator, bool originFails, long allowance) : ISurface
{
    private const double Nudge = 1e-4;

    /// <summary>How many nudges along the ray the surface may move for one nudge across it.</summary>
    private const double SteepestSlope = 50;

    private const int Halvings = 24;

    /// <summary>The most coordinates that are worth lowering one by one.</summary>
    private const int FewCoordinates = 12;

    public double Noise => 1e-8;

    public bool IsSpent => allowance <= 0;

    public double Value(double[] u) => 1 - (1 / Crossing(u));

    public Tangent? TangentAt(double[] u)
    {
        // On an edge the differences mix faces, and their plane misses the point; a little aside they belong to one face.
        for (var aside = 0; aside < 3; aside++)
        {
            double[] ray = [.. u.Select((value, i) => value * (1 + (0.003 * aside * Math.Sin(aside + (i * i)))))];
            if (Crossing(ray) is not (> 0 and var scale))
            {
                return null;
            }

            var plane = Plane(ray.Times(scale));
            if (Math.Abs((scale * plane.Dot(ray)) - 1) < 0.01)
            {
                return Tangent.Of(u, 1 - (plane.Dot(u) / (scale * plane.Dot(ray))), plane);
            }
        }

        return null;
    }

    /// <summary>
    /// A start for a search, from a point beyond the surface. Conditions in a model mostly name few variables, so if few coordinates
    /// keep the point beyond, the others are set to zero and those few are lowered as far as they go.
    /// </summary>
    public double[] Simplify(double[] start)
    {
        double[] u = [.. start];
        for (var pass = 0; pass < 4 && Spare(u) is { Length: > 0 } spare; pass++)
        {
            // As many as can go together, found by halving.
            var (can, cannot) = (1, spare.Length + 1);
            for (var count = spare.Length; cannot - can > 1; count = (can + cannot) / 2)
            {
                (can, cannot) = IsBeyond(Without(u, spare[..count])) ? (count, cannot) : (can, count);
            }

            u = Without(u, spare[..can]);
        }

        int[] needed = [.. Enumerable.Range(0, u.Length).Where(i => u[i] != 0)];
        foreach (var i in needed.Length <= FewCoordinates ? needed : [])
        {
            var (near, far) = (0.0, u[i]);
            for (var halving = 0; halving < Halvings; halving++)
            {
                u[i] = (near + far) / 2;
                (near, far) = IsBeyond(u) ? (near, u[i]) : (u[i], far);
            }

            u[i] = far;
        }

        return needed.Length is > 0 and <= FewCoordinates ? u : start;
    }

    private static double[] Without(double[] u, int[] axes)
    {
        double[] rest = [.. u];
        Array.ForEach(axes, i => rest[i] = 0);
        return rest;
    }

    /// <summary>Fills a row for each axis with the point, and then changes that row's coordinate.</summary>
    private static void Spread(double[] u, Block rows, int[] axes, Action<int, int> change)
    {
        for (var i = 0; i < u.Length; i++)
        {
            rows.Column(i, axes.Length).Fill(u[i]);
        }

        for (var row = 0; row < axes.Length; row++)
        {
            change(axes[row], row);
        }
    }

    /// <summary>The vector a of the tangent plane a · u = 1 at a point of the surface, by differences.</summary>
    private double[] Plane(double[] boundary)
    {
        // One uneven nudge of all the coordinates that are zero tells whether any of them plays a part.
        var descent = new double[boundary.Length];
        double[] nudged = [.. boundary.Select((value, i) => value == 0 ? Nudge * Math.Sin(1 + (i * i)) : value)];
        var areIdle = IsBeyond(nudged.Times(1 + 1e-9)) && !IsBeyond(nudged.Times(1 - 1e-9));
        var width = Math.Min(0.5, SteepestSlope * Nudge / boundary.Length());
        foreach (var axes in Enumerable.Range(0, boundary.Length).Where(i => !areIdle || boundary[i] != 0).Chunk(evaluator.Capacity))
        {
            var rays = new Block(boundary.Length, axes.Length);
            Spread(boundary, rays, axes, (i, row) => rays[i, row] += Nudge);
            double[] near = [.. axes.Select(_ => 1 - width)], far = [.. axes.Select(_ => 1 + width)];
            RadialScan.Narrow(evaluator, originFails, rays, near, far, Halvings);
            allowance -= Halvings * axes.Length;
            for (var row = 0; row < axes.Length; row++)
            {
                descent[axes[row]] = near[row] <= 1 && far[row] >= 1 ? 0 : ((1 / far[row]) - 1) / Nudge;
            }
        }

        return descent;
    }

    /// <summary>The coordinates that can each be zero without bringing the point back over the surface, smallest first.</summary>
    private int[] Spare(double[] u)
    {
        var spare = new List<int>();
        foreach (var axes in Enumerable.Range(0, u.Length).Where(i => u[i] != 0).Chunk(evaluator.Capacity))
        {
            Spread(u, evaluator.U, axes, (i, row) => evaluator.U[i, row] = 0);
            double[] values = [.. evaluator.Evaluate(axes.Length)];
            allowance -= axes.Length;
            spare.AddRange(axes.Where((_, row) => values[row] <= 0 != originFails));
        }

        return [.. spare.OrderBy(i => Math.Abs(u[i]))];
    }

    private bool IsBeyond(double[] u)
    {
        allowance--;
        return evaluator.Evaluate(u) <= 0 != originFails;
    }

    /// <summary>The multiple of <paramref name="u"/>, near 1, that lies just beyond the surface; NaN if there is none.</summary>
    private double Crossing(double[] u)
    {
        var beyond = IsBeyond(u);
        var (from, to) = (1.0, 1.0);
        for (var step = 1e-3; from == to || IsBeyond(u.Times(to)) == beyond; step *= 2)
        {
            if (step > 2 || IsSpent)
            {
                return double.NaN;
            }

            (from, to) = (to, beyond ? Math.Max(0, 1 - step) : 1 + step);
        }

        var (near, far) = beyond ? (to, from) : (from, to);
        while (far - near > 1e-11)
        {
            var middle = (near + far) / 2;
            (near, far) = IsBeyond(u.Times(middle)) ? (near, middle) : (middle, far);
        }

        return far;
    }
}

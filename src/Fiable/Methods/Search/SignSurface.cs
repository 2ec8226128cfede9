using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// The surface as the signs of the limit states alone give it, for those that jump or have no value beyond it.
/// Its function is 1 − |u| / r, where the ray through u meets the surface at the radius r.
/// </summary>
internal sealed class SignSurface(Evaluator evaluator, bool originFails) : ISurface
{
    private const double Nudge = 1e-4;

    /// <summary>How many nudges along the ray the surface may move for one nudge across it.</summary>
    private const double SteepestSlope = 50;

    private const int Halvings = 24;

    public double Noise => 1e-8;

    /// <summary>Rough evaluations for one search.</summary>
    public static long Price(int dimension) => 6L * ((Halvings * dimension) + 100);

    public double Value(double[] u) => 1 - (1 / Crossing(u));

    public Tangent? TangentAt(double[] u)
    {
        var scale = Crossing(u);
        if (double.IsNaN(scale))
        {
            return null;
        }

        var (boundary, descent) = (u.Times(scale), new double[u.Length]);
        var width = Math.Min(0.5, SteepestSlope * Nudge / boundary.Length());
        var rays = new Block(u.Length, evaluator.Capacity);
        for (var first = 0; first < u.Length; first += rays.Capacity)
        {
            var count = Math.Min(rays.Capacity, u.Length - first);
            for (var i = 0; i < u.Length; i++)
            {
                rays.Column(i, count).Fill(boundary[i]);
            }

            for (var row = 0; row < count; row++)
            {
                rays[first + row, row] += Nudge;
            }

            double[] near = [.. Enumerable.Repeat(1 - width, count)], far = [.. Enumerable.Repeat(1 + width, count)];
            RadialScan.Narrow(evaluator, originFails, rays, near, far, Halvings);
            for (var row = 0; row < count; row++)
            {
                descent[first + row] = near[row] <= 1 && far[row] >= 1 ? 0 : ((1 / far[row]) - 1) / Nudge;
            }
        }

        return Tangent.Of(u, 1 - (1 / scale), descent);
    }

    /// <summary>The multiple of <paramref name="u"/>, near 1, that lies just beyond the surface; NaN if there is none.</summary>
    private double Crossing(double[] u)
    {
        var beyond = IsBeyond(1);
        var (from, to) = (1.0, 1.0);
        for (var step = 1e-3; IsBeyond(to) == beyond; step *= 2)
        {
            if (step > 2)
            {
                return double.NaN;
            }

            (from, to) = (to, beyond ? Math.Max(0, 1 - step) : 1 + step);
        }

        var (near, far) = beyond ? (to, from) : (from, to);
        while (far - near > 1e-11)
        {
            var middle = (near + far) / 2;
            (near, far) = IsBeyond(middle) ? (near, middle) : (middle, far);
        }

        return far;

        bool IsBeyond(double scale) => evaluator.Evaluate(u.Times(scale)) <= 0 != originFails;
    }
}

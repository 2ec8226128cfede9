using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Finds a design point where faces of the surface meet, as in a parallel system. Tangent planes are gathered within a radius of the
/// point so far, which then moves to the nearest point beyond them all; the radius shrinks as the moves do.
/// </summary>
internal static class CornerSearch
{
    private const int MostRounds = 25;

    /// <summary>The point and the number of faces that meet there; null if the search does not settle.</summary>
    public static (double[] U, int Faces)? From(Analysis analysis, ISurface surface, double[] start, double tolerance)
    {
        var (centre, radius) = (start, 0.5);
        var finest = Math.Max(1e-3, tolerance);
        for (var round = 0; round < MostRounds && !analysis.OutOfBudget; round++)
        {
            if (Gather(analysis, surface, centre, radius, tolerance) is not var (target, faces))
            {
                // A probe left the region where the limit state has a slope.
                radius /= 4;
                if (radius < finest)
                {
                    return null;
                }

                continue;
            }

            var move = target.DistanceTo(centre);
            if (radius <= finest && move <= radius)
            {
                return surface.TangentAt(target) is { } there && Math.Abs(there.Gap) <= 10 * tolerance ? (target, faces) : null;
            }

            centre = Towards(centre, target, 3 * radius);
            radius = move > 3 * radius ? Math.Min(1, 1.5 * radius) : Math.Max(finest, Math.Clamp(move, radius / 10, radius / 1.5));
        }

        return null;
    }

    private static double[] Towards(double[] from, double[] to, double most) =>
        from.Plus(Math.Min(1, most / to.DistanceTo(from)), to.Plus(-1, from));

    private static (double[] Target, int Faces)? Gather(Analysis analysis, ISurface surface, double[] centre, double radius, double tolerance)
    {
        var (planes, multipliers, target) = (new List<Tangent>(), new List<double>(), new double[centre.Length]);
        while (planes.Count < Math.Min(200, (2 * centre.Length) + 10) && !analysis.OutOfBudget)
        {
            if (surface.TangentAt(Towards(centre, target, radius)) is not { } plane)
            {
                return null;
            }

            if (plane.Offset - plane.Normal.Dot(target) <= Math.Max(tolerance / 10, 0.01 * radius * radius))
            {
                break;
            }

            planes.Add(plane);
            multipliers.Add(0);
            Project(planes, multipliers, target);
        }

        List<double[]> active = [.. planes.Where((_, i) => multipliers[i] > 0).Select(plane => plane.Normal)];
        return active.Count == 0 || target.Length() > Coordinates.Reach + 1 ? null
            : (target, 1 + active.Count(normal => normal.Dot(active[0]) < 0.99));
    }

    /// <summary>Moves <paramref name="point"/> to the nearest one beyond all the planes, by Hildreth's ascent on the multipliers.</summary>
    private static void Project(List<Tangent> planes, List<double> multipliers, double[] point)
    {
        double[] offsets = [.. planes.Select(plane => plane.Offset)];
        var largest = double.PositiveInfinity;
        for (var sweep = 0; sweep < 2000 && largest > 1e-9; sweep++)
        {
            largest = 0;
            for (var i = 0; i < offsets.Length; i++)
            {
                var change = Math.Max(offsets[i] - planes[i].Normal.Dot(point), -multipliers[i]);
                multipliers[i] += change;
                VectorMath.AddScaled(planes[i].Normal, change, point);
                largest = Math.Max(largest, Math.Abs(change));
            }
        }
    }
}

using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Finds a design point where faces of the surface meet, as in a parallel system. Tangent planes are gathered within a radius of the
/// point so far, which then moves to the nearest point beyond them all; the radius shrinks as the moves do.
/// </summary>
internal static class CornerSearch
{
    private const int MostRounds = 25;

    /// <summary>The corner near <paramref name="start"/>; null if the search does not settle.</summary>
    public static Corner? From(Analysis analysis, ISurface surface, double[] start, double tolerance)
    {
        var (centre, radius) = (start, 0.5);
        var finest = Math.Clamp(500 * Math.Sqrt(surface.Noise), 1e-3, 0.1);
        for (var round = 0; round < MostRounds && radius >= finest && !analysis.OutOfBudget; round++)
        {
            if (Gather(analysis, surface, centre, radius, tolerance) is not { Exists: true } corner)
            {
                // A probe left the region where the limit state has a slope.
                radius /= 4;
                continue;
            }

            var move = corner.U.DistanceTo(centre);
            if (radius == finest && move <= radius)
            {
                return surface.TangentAt(corner.U) is { } there && Math.Abs(there.Gap) <= 10 * tolerance ? corner : null;
            }

            centre = Towards(centre, corner.U, 3 * radius);
            radius = move > 3 * radius ? Math.Min(1, 1.5 * radius) : Math.Max(finest, Math.Clamp(move, radius / 10, radius / 1.5));
        }

        return null;
    }

    private static double[] Towards(double[] from, double[] to, double most) =>
        from.Plus(Math.Min(1, most / to.DistanceTo(from)), to.Plus(-1, from));

    private static Corner? Gather(Analysis analysis, ISurface surface, double[] centre, double radius, double tolerance)
    {
        var corner = new Corner(centre.Length);
        while (corner.Planes < Math.Min(200, (2 * centre.Length) + 10) && !analysis.OutOfBudget)
        {
            if (surface.TangentAt(Towards(centre, corner.U, radius)) is not { } plane)
            {
                return null;
            }

            if (plane.Offset - plane.Normal.Dot(corner.U) <= Math.Max(tolerance / 10, 0.01 * radius * radius))
            {
                break;
            }

            corner.Add(plane.Normal, plane.Offset);
            corner.Settle();
        }

        return corner;
    }
}

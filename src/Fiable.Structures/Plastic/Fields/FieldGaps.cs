using Fiable.Methods;

namespace Fiable.Structures.Plastic;

/// <summary>
/// Finds planes that a safe field's list lacks: those of a section between the listed ones, and the further design points of a face
/// that either of two skewed loads can pass alone. A sample in such a gap has a huge weight, which only a very long check outweighs.
/// </summary>
internal static class FieldGaps
{
    /// <summary>The field with a plane for the face that is passed most at each point, if that is new; null if none is.</summary>
    public static SafeField? Closed(Workshop workshop, SafeField field, Mode likeliest, IEnumerable<double[]> points)
    {
        var (probe, planes) = (workshop.Probe, field.Faces.ToList());
        var screen = new FieldScreen(workshop.Terms, field, probe.U.Capacity);
        foreach (var u in points)
        {
            if (PlaneAt(u) is { } plane && !planes.Exists(known => known.Beta < plane.Beta + 0.1 && known.Alpha.Dot(plane.Alpha) > 0.995))
            {
                planes.Add(plane);
            }
        }

        return planes.Count > field.Faces.Count ? new SafeField(field.Rows, planes, field.Neglected) : null;

        DesignPoint? PlaneAt(double[] u)
        {
            if (!probe.MoveTo(u))
            {
                return null;
            }

            screen.Load(probe.Terms);
            if (screen.MostPassed(0) is not { } place)
            {
                return null;
            }

            var (section, sizes) = (new FieldSection(workshop, place.Member, place.Position, likeliest.State), probe.Terms.Row(0));
            var margin = section.Faces.Select((_, face) => section.MarginOf(face, field.Rows))
                .MinBy(coefficients => Numerics.VectorMath.Dot(coefficients, sizes.AsSpan(0, coefficients.Length)));
            return margin is null ? null : probe.DesignPointOf(margin, u, 1e-4);
        }
    }
}

namespace Fiable.Structures.Plastic;

/// <summary>
/// The yield surface of a section: the sum of weight × |force| / capacity is 1, over the forces whose capacities the member has.
/// </summary>
internal static class YieldSurface
{
    /// <summary>A capacity counts as at least this part of the largest in its face, so that the others still limit their forces.</summary>
    private const double LeastPart = 1e-6;

    /// <summary>Every section force. The first that takes part in a face gives that face its units.</summary>
    public static ReadOnlySpan<SectionForce> Forces =>
        [SectionForce.Moment, SectionForce.MomentY, SectionForce.Torsion, SectionForce.Axial, SectionForce.Shear, SectionForce.ShearZ];

    public static Capacity CapacityOf(SectionForce force, double sign) => force switch
    {
        SectionForce.Axial => sign < 0 ? Capacity.Compression : Capacity.Tension,
        SectionForce.Moment => Capacity.Moment,
        SectionForce.MomentY => Capacity.MomentY,
        SectionForce.Torsion => Capacity.Torsion,
        _ => Capacity.Shear,
    };

    public static double Weight(SectionForce force) => force is SectionForce.Shear or SectionForce.ShearZ ? 0.5 : 1;

    public static bool IsMoment(this SectionForce force) => force is SectionForce.Moment or SectionForce.MomentY or SectionForce.Torsion;

    /// <summary>Whether a hinge can form between the ends.</summary>
    public static bool YieldsInside(Layout layout, MemberLayout member) =>
        member.Strength.CanYield && (member.HasSpanLoad || (member.Strength.IsTapered && layout.Structure.IsFrame));

    public static bool YieldsInside(Layout layout) => Array.Exists(layout.Members, member => YieldsInside(layout, member));

    /// <summary>Whether a force of this sign takes part in yield at a fraction of the length.</summary>
    public static bool TakesPart(Layout layout, MemberLayout member, double position, SectionForce force, double sign) =>
        member.Strength.Has(CapacityOf(force, sign)) && force switch
        {
            SectionForce.Moment or SectionForce.MomentY =>
                !(position == 0 && member.FirstHinged) && !(position == 1 && member.SecondHinged),
            SectionForce.Torsion => !member.FirstHinged && !member.SecondHinged,
            SectionForce.ShearZ => layout.Structure.IsSpace,
            _ => true,
        };

    /// <summary>All the faces of the section at a fraction of the length.</summary>
    public static List<YieldFace> Faces(Layout layout, MemberLayout member, double position)
    {
        List<YieldFace> faces = [default];
        foreach (var force in Forces)
        {
            var (up, down) = (TakesPart(layout, member, position, force, 1), TakesPart(layout, member, position, force, -1));
            for (var i = up || down ? faces.Count - 1 : -1; i >= 0; i--)
            {
                faces.Add(down ? faces[i].With(force, -1) : faces[i]);
                faces[i] = up ? faces[i].With(force, 1) : faces[i];
            }
        }

        faces.RemoveAll(face => face.Forces == 0);
        return faces;
    }

    /// <summary>The face to which these section forces are nearest, or which they pass by most.</summary>
    public static YieldFace FaceOf(Layout layout, MemberLayout member, double position, ReadOnlySpan<double> forces)
    {
        var face = default(YieldFace);
        foreach (var force in Forces)
        {
            var sign = forces[(int)force] < 0 ? -1 : 1;
            face = TakesPart(layout, member, position, force, sign) ? face.With(force, sign) : face;
        }

        return face;
    }

    /// <summary>A face as <paramref name="normal"/> · section forces ≤ the result. Its leading force has the coefficient ±1.</summary>
    public static double Normal(MemberLayout member, double position, YieldFace face, StructureValues values, Span<double> normal)
    {
        normal[..Layout.PerNode].Clear();
        var (length, largest) = (values.Axes[member.Index].Length, 0.0);
        foreach (var force in Forces)
        {
            if (face.Sign(force) is var sign and not 0)
            {
                normal[(int)force] = member.Strength.At(CapacityOf(force, sign), position, values) / Weight(force);
                largest = Math.Max(largest, normal[(int)force] * (force.IsMoment() ? 1 : length));
            }
        }

        var leading = double.NaN;
        foreach (var force in Forces)
        {
            if (face.Sign(force) is var sign and not 0)
            {
                var limit = Math.Max(normal[(int)force], (largest > 0 ? LeastPart * largest : 1) / (force.IsMoment() ? 1 : length));
                leading = double.IsNaN(leading) ? limit : leading;
                normal[(int)force] = sign * leading / limit;
            }
        }

        return face.Forces == 0 ? double.PositiveInfinity : largest > 0 ? leading : 0;
    }

    public static double Dot(ReadOnlySpan<double> normal, ReadOnlySpan<double> forces)
    {
        var sum = 0.0;
        for (var i = 0; i < Layout.PerNode; i++)
        {
            sum += normal[i] * forces[i];
        }

        return sum;
    }
}

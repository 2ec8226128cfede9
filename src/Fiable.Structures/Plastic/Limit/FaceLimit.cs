namespace Fiable.Structures.Plastic;

/// <summary>A face of the section at a fraction of a member's length.</summary>
internal readonly record struct SectionFace(MemberLayout Member, double Position, YieldFace Face);

/// <summary>A yield face as a limit on a field: coefficients · field + the span loads' part ≤ capacity, all of a size near 1.</summary>
internal sealed class FaceLimit
{
    public FaceLimit(SectionFace place, StructureValues values, Equilibrium equilibrium, bool holdsLoads)
    {
        var (member, position, face) = Place = place;
        Span<double> normal = stackalloc double[Layout.PerNode];
        var capacity = YieldSurface.Normal(member, position, face, values, normal);
        Unit = UnitOf(member, normal, equilibrium);
        (Capacity, FirstBasic) = (capacity / Unit, member.FirstBasic);
        Coefficients = new double[member.Basics.Length];
        for (var k = 0; k < Coefficients.Length; k++)
        {
            Coefficients[k] = Influence(normal, member.Basics[k], position, values.Axes[member.Index].Length)
                * equilibrium.Scales[FirstBasic + k] / Unit;
        }

        if (member.HasSpanLoad)
        {
            Span<double> forces = stackalloc double[Layout.PerNode];
            values.SpanForces(member, position, new LoadFactors(1, holdsLoads ? 0 : 1), forces);
            GrowingSpan = YieldSurface.Dot(normal, forces) / Unit;
            if (holdsLoads)
            {
                values.SpanForces(member, position, LoadFactors.OnlyHeld, forces);
                HeldSpan = YieldSurface.Dot(normal, forces) / Unit;
            }
        }
    }

    public SectionFace Place { get; }

    /// <summary>What the face of <see cref="YieldSurface.Normal"/> was divided by.</summary>
    public double Unit { get; }

    public int FirstBasic { get; }

    /// <summary>One for each basic force of the member.</summary>
    public double[] Coefficients { get; }

    public double Capacity { get; }

    public double GrowingSpan { get; }

    public double HeldSpan { get; }

    public static double UnitOf(MemberLayout member, ReadOnlySpan<double> normal, Equilibrium equilibrium)
    {
        var unit = 0.0;
        for (var force = 0; force < Layout.PerNode; force++)
        {
            unit += Math.Abs(normal[force]) * equilibrium.Scale(member, (SectionForce)force);
        }

        return unit;
    }

    /// <summary>The work of one unit of a basic force on these deformations of a section.</summary>
    public static double Influence(ReadOnlySpan<double> deformations, BasicForce basic, double position, double length)
    {
        var sum = 0.0;
        for (var force = 0; force < Layout.PerNode; force++)
        {
            sum += deformations[force] == 0 ? 0
                : deformations[force] * MemberLayout.Influence((SectionForce)force, basic, position, length);
        }

        return sum;
    }

    public double Dot(double[] field)
    {
        var sum = 0.0;
        for (var k = 0; k < Coefficients.Length; k++)
        {
            sum += Coefficients[k] * field[FirstBasic + k];
        }

        return sum;
    }
}

namespace Fiable.Structures.Plastic;

/// <summary>A yield face of a section, scaled so that the section's utilisation on it is 1 at first yield.</summary>
internal sealed class HingeFace
{
    /// <summary>What stands for no strength at all, so that opposite faces never coincide.</summary>
    public const double LeastStrength = 1e-9;

    private readonly SelfStresses stresses;
    private readonly double[] normal = new double[Layout.PerNode];
    private readonly double growingSpan;
    private readonly double heldSpan;

    public HingeFace(HingeSite site, YieldFace face, SelfStresses stresses)
    {
        (Site, Face, this.stresses) = (site, face, stresses);
        var (member, values) = (site.Member, stresses.Values);
        Leading = LeadingForce(face);
        Capacity = YieldSurface.CapacityOf(Leading, face.Sign(Leading));
        Limit = YieldSurface.Normal(member, site.Position, face, values, normal);
        Limit = Limit > 0 ? Limit : LeastStrength * Typical(values, Capacity);
        for (var force = 0; force < normal.Length; force++)
        {
            normal[force] /= Limit;
        }

        Row = new double[member.Basics.Length];
        for (var k = 0; k < Row.Length; k++)
        {
            Row[k] = FaceLimit.Influence(normal, member.Basics[k], site.Position, values.Axes[member.Index].Length);
        }

        Scale = Math.Sqrt(stresses.Stiffness(member, Row));
        (growingSpan, heldSpan) = (SpanPart(LoadFactors.OnlyGrowing), SpanPart(LoadFactors.OnlyHeld));
    }

    public HingeSite Site { get; }

    public YieldFace Face { get; }

    /// <summary>The force that gives it its units.</summary>
    public SectionForce Leading { get; }

    /// <summary>The capacity of its leading force.</summary>
    public Capacity Capacity { get; }

    /// <summary>The leading force at which it is reached, if no other acts.</summary>
    public double Limit { get; }

    /// <summary>The utilisation for a unit of each basic force of the member, which is also their deformation for a unit of flow.</summary>
    public double[] Row { get; }

    /// <summary>The root of its stiffness while the nodes are held, by which faces of any units can be compared.</summary>
    public double Scale { get; }

    public bool IsActive { get; set; }

    public bool IsCompression => Face.Sign(SectionForce.Axial) < 0;

    /// <summary>In words: "left at A", "beam at 0.586" or "brace in compression".</summary>
    public string Place => Site.Member.Name + (Site.IsWholeBar ? IsCompression ? " in compression" : " in tension" : $" at {Site.Place}");

    /// <summary>The basic forces after a unit of flow.</summary>
    public double[] SelfStress => field ??= stresses.Of(this);

    public double Utilisation(ReadOnlySpan<double> basics, LoadFactors factors)
    {
        var (sum, first) = ((factors.Growing * growingSpan) + (factors.Held * heldSpan), Site.Member.FirstBasic);
        for (var k = 0; k < Row.Length; k++)
        {
            sum += Row[k] * basics[first + k];
        }

        return sum;
    }

    /// <summary>The utilisation that the member's own span loads add, by the numbers that the structure holds now.</summary>
    public double SpanPart(LoadFactors factors)
    {
        Span<double> forces = stackalloc double[Layout.PerNode];
        stresses.Values.SpanForces(Site.Member, Site.Position, factors, forces);
        return YieldSurface.Dot(normal, forces);
    }

    private static SectionForce LeadingForce(YieldFace face)
    {
        var index = 0;
        while (face.Sign(YieldSurface.Forces[index]) == 0)
        {
            index++;
        }

        return YieldSurface.Forces[index];
    }

    private static double Typical(StructureValues values, Capacity capacity) => values.Layout.Members
        .Select(member => member.Strength.At(capacity, 0.5, values)).Where(value => value > 0 && double.IsFinite(value)).DefaultIfEmpty(1)
        .Max();
}

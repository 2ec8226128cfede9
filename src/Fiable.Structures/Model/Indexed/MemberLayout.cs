using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>The forces that, with its span loads, fix all others in a member: its mean axial force, end moments and torque.</summary>
/// <remarks>End moments have the signs of <see cref="SectionForce"/>, so a moment runs linearly from the first to the second.</remarks>
internal enum BasicForce
{
    Axial,
    FirstMoment,
    SecondMoment,
    FirstMomentY,
    SecondMomentY,
    Torsion,
}

/// <summary>A member by numbers: its nodes, degrees of freedom and basic forces, and the slots of its properties.</summary>
internal sealed class MemberLayout
{
    public MemberLayout(Layout layout, Member member, int index, int firstBasic)
    {
        var (structure, section) = (layout.Structure, member.Section);
        var quantities = layout.Quantities;
        (Member, Index, FirstBasic) = (member, index, firstBasic);
        (First, Second) = (layout.NodeIndex(member.First), layout.NodeIndex(member.Second));
        FirstHinged = !structure.IsFrame || member.Hinged.Contains(member.First);
        SecondHinged = !structure.IsFrame || member.Hinged.Contains(member.Second);
        Dofs = [.. new[] { First, Second }.SelectMany(node =>
            Enum.GetValues<Direction>().Select(direction => layout.Dof(node, direction)))];
        Basics = [.. Enum.GetValues<BasicForce>().Where(basic => Carries(basic, structure.IsSpace))];
        Length = Layout.Distance(structure.Nodes[First], structure.Nodes[Second]);
        Orientation = member.Orientation is var (x, y, z) ? quantities.Add([x, y, z], Parts.Geometry) : null;
        Modulus = quantities.Add(section.ElasticModulus, Parts.Stiffness);
        ShearModulus = quantities.Add(section.ShearModulus, Parts.Stiffness);
        Area = quantities.Add(section.Area, Parts.Stiffness);
        Inertias = quantities.Add([section.Inertia, section.InertiaY], Parts.Stiffness);
        TorsionConstant = quantities.Add(section.TorsionConstant, Parts.Stiffness);
        SectionModuli = quantities.Add([section.SectionModulus, section.SectionModulusY], Parts.Stiffness);
        Diameters = quantities.Add([section.Diameter, section.SecondDiameter ?? section.Diameter], Parts.Stiffness);
        Hardening = quantities.Add(section.Hardening, Parts.AfterYield);
        Ductility = quantities.Add(section.Ductility, Parts.AfterYield);
        Residuals = quantities.Add([section.Residual, section.CompressionResidual ?? section.Residual], Parts.AfterYield);
        Strength = new MemberStrength(layout, member, Length);
    }

    public Member Member { get; }

    public string Name => Member.Name;

    public int Index { get; }

    /// <summary>The index of its first node.</summary>
    public int First { get; }

    public int Second { get; }

    public bool FirstHinged { get; }

    public bool SecondHinged { get; }

    /// <summary>
    /// The degree of freedom in each <see cref="Direction"/> at the first node, then the second: twelve, −1 where there is none.
    /// </summary>
    public int[] Dofs { get; }

    /// <summary>The basic forces that it can carry.</summary>
    public BasicForce[] Basics { get; }

    /// <summary>The place of <see cref="Basics"/> among those of the whole structure.</summary>
    public int FirstBasic { get; }

    public Formula Length { get; }

    public MemberStrength Strength { get; }

    /// <summary>The loads along it.</summary>
    public List<SpanLoad> Loads { get; } = [];

    /// <summary>Whether its forces vary other than linearly, so that they can peak inside the span.</summary>
    public bool HasSpanLoad { get; set; }

    /// <summary>Whether it can carry any moment.</summary>
    public bool Bends => HasSpanLoad || Basics.Length > 1;

    public bool IsRound => Diameters[0] != Quantities.None;

    public bool IsTapered => Diameters[0] != Diameters[1];

    public int[]? Orientation { get; }

    public int Modulus { get; }

    public int ShearModulus { get; }

    public int Area { get; }

    /// <summary>About local z, then local y.</summary>
    public int[] Inertias { get; }

    public int TorsionConstant { get; }

    public int[] SectionModuli { get; }

    public int[] Diameters { get; }

    public int Hardening { get; }

    public int Ductility { get; }

    /// <summary>In general, then in compression.</summary>
    public int[] Residuals { get; }

    /// <summary>The section force that one unit of a basic force causes at a fraction of the length.</summary>
    public static double Influence(SectionForce force, BasicForce basic, double position, double length) => (force, basic) switch
    {
        (SectionForce.Axial, BasicForce.Axial) or (SectionForce.Torsion, BasicForce.Torsion) => 1,
        (SectionForce.Moment, BasicForce.FirstMoment) or (SectionForce.MomentY, BasicForce.FirstMomentY) => 1 - position,
        (SectionForce.Moment, BasicForce.SecondMoment) or (SectionForce.MomentY, BasicForce.SecondMomentY) => position,
        (SectionForce.Shear, BasicForce.FirstMoment) or (SectionForce.ShearZ, BasicForce.FirstMomentY) => -1 / length,
        (SectionForce.Shear, BasicForce.SecondMoment) or (SectionForce.ShearZ, BasicForce.SecondMomentY) => 1 / length,
        _ => 0,
    };

    /// <summary>Whether its section says enough to work out a stress.</summary>
    public bool HasStress(bool inSpace) => IsRound || !Bends || !SectionModuli.AsSpan(0, inSpace ? 2 : 1).Contains(Quantities.None);

    private bool Carries(BasicForce basic, bool inSpace) => basic switch
    {
        BasicForce.Axial => true,
        BasicForce.FirstMoment => !FirstHinged,
        BasicForce.SecondMoment => !SecondHinged,
        BasicForce.FirstMomentY => inSpace && !FirstHinged,
        BasicForce.SecondMomentY => inSpace && !SecondHinged,
        _ => inSpace && !FirstHinged && !SecondHinged,
    };
}

/// <summary>A <see cref="MemberLoad"/> by numbers: the slots of its x, y and z intensities at its start, then at its end.</summary>
internal sealed record SpanLoad(int[] Slots, double From, double To, bool Held);

/// <summary>One component of a <see cref="NodalLoad"/> by numbers.</summary>
internal readonly record struct NodeLoad(int Node, Direction Direction, int Slot, bool Held);

using System.Diagnostics.CodeAnalysis;

namespace Fiable.Structures;

/// <summary>What a structure is made of, and whether it lies in the x-y plane.</summary>
public enum StructureKind
{
    /// <summary>Members that bend in the x-y plane, with y up.</summary>
    PlaneFrame,

    /// <summary>Pin-ended bars in the x-y plane, with y up.</summary>
    PlaneTruss,

    /// <summary>Members that bend about two axes and twist, with z up.</summary>
    SpaceFrame,

    /// <summary>Pin-ended bars in space, with z up.</summary>
    SpaceTruss,
}

/// <summary>The forces that make a section of a frame yield.</summary>
public enum Interaction
{
    /// <summary>Moments alone.</summary>
    Moment,

    /// <summary>Moments and axial force.</summary>
    Axial,

    /// <summary>Moments, axial force and shear.</summary>
    AxialShear,
}

/// <summary>A frame or a truss, in which any number may be a formula of variables. Immutable, and checked when first used.</summary>
/// <param name="Kind">What it is made of.</param>
[SuppressMessage("Naming", "CA1716", Justification = "It is the engineer's word; Visual Basic can write [Structure].")]
public sealed record Structure(StructureKind Kind)
{
    /// <summary>The points at which members meet.</summary>
    public IReadOnlyList<StructureNode> Nodes { get; init => field = [.. value]; } = [];

    /// <summary>The nodes that are held.</summary>
    public IReadOnlyList<Support> Supports { get; init => field = [.. value]; } = [];

    /// <summary>The beams, columns and bars.</summary>
    public IReadOnlyList<Member> Members { get; init => field = [.. value]; } = [];

    /// <summary>The loads, which all act together.</summary>
    public IReadOnlyList<Load> Loads { get; init => field = [.. value]; } = [];

    /// <summary>The forces that make a section of a frame yield. Default: moments alone.</summary>
    public Interaction Interaction { get; init; }

    /// <summary>Whether elastic responses include the effect of axial forces on the deflected shape (P-Δ and P-δ).</summary>
    public bool SecondOrder { get; init; }

    /// <summary>Random factors on the plastic capacities; null for none.</summary>
    public Scatter? Scatter { get; init; }

    internal bool IsFrame => Kind is StructureKind.PlaneFrame or StructureKind.SpaceFrame;

    internal bool IsSpace => Kind is StructureKind.SpaceFrame or StructureKind.SpaceTruss;

    /// <summary>The forces that the members of this kind of structure have.</summary>
    internal SectionForce[] SectionForces => Enum.GetValues<SectionForce>()[..(!IsFrame ? 1 : IsSpace ? 6 : 3)];

    /// <summary>The directions in which a node of this kind of structure can move.</summary>
    internal IReadOnlyList<Direction> Directions => Kind switch
    {
        StructureKind.PlaneTruss => [Direction.X, Direction.Y],
        StructureKind.PlaneFrame => [Direction.X, Direction.Y, Direction.Rz],
        StructureKind.SpaceTruss => [Direction.X, Direction.Y, Direction.Z],
        _ => Enum.GetValues<Direction>(),
    };
}

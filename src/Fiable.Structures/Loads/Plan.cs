using Fiable.Formulas;

namespace Fiable.Structures.Loads;

/// <summary>One of the frames or walls that resist sway, seen from above. Immutable.</summary>
public sealed class PlanFrame
{
    private PlanFrame(string name, int axis, Formula position, IReadOnlyList<Formula>? stiffness)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Axis = axis;
        Position = Require.Finite(position, $"The position of frame '{name}'");
        Stiffness = stiffness?.Select(storey => Require.NotNegative(storey, $"The stiffness of frame '{name}'")).ToArray();
    }

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>0 along x, 1 along y.</summary>
    internal int Axis { get; }

    internal Formula Position { get; }

    internal Formula[]? Stiffness { get; }

    /// <summary>A frame that lies along x.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="y">Where it stands.</param>
    /// <param name="stiffness">That of each storey, bottom to top; by default the building's own.</param>
    public static PlanFrame AlongX(string name, Formula y, IReadOnlyList<Formula>? stiffness = null) => new(name, 0, y, stiffness);

    /// <summary>A frame that lies along y.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="x">Where it stands.</param>
    /// <param name="stiffness">That of each storey, bottom to top; by default the building's own.</param>
    public static PlanFrame AlongY(string name, Formula x, IReadOnlyList<Formula>? stiffness = null) => new(name, 1, x, stiffness);
}

/// <summary>A building seen from above: frames in two directions, joined by rigid floors.</summary>
/// <param name="Frames">The frames; at least one along x and one along y.</param>
/// <param name="MassCentres">The centre of mass of each floor, bottom to top, or one for them all.</param>
public sealed record Plan(IReadOnlyList<PlanFrame> Frames, IReadOnlyList<(Formula X, Formula Y)> MassCentres)
{
    /// <summary>The frame along x that the structure stands for, whose share of the forces is applied to it.</summary>
    public string? Modelled { get; init; }

    /// <summary>Multiplies the static eccentricity where that is the worse for a frame; 1 by default.</summary>
    public Formula EccentricityFactor { get; init; } = 1;

    /// <summary>The distances along x and y by which the shears are moved to the worse side for each frame; none by default.</summary>
    public (Formula X, Formula Y) AccidentalEccentricity { get; init; } = (0, 0);
}

using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>A straight beam, column or bar. Its local x runs from its first node to its second.</summary>
/// <param name="Name">The name by which loads and results know it.</param>
/// <param name="First">The name of its first node.</param>
/// <param name="Second">The name of its second node.</param>
/// <param name="Section">Its stiffness and strength.</param>
public sealed record Member(string Name, string First, string Second, Section Section)
{
    /// <summary>The nodes at which it carries no moment. In space a hinge is a ball joint, which frees torsion too.</summary>
    public IReadOnlyList<string> Hinged { get; init => field = [.. value]; } = [];

    /// <summary>In a space frame, a direction toward which local y points. Default: up, or along x in a vertical member.</summary>
    public (Formula X, Formula Y, Formula Z)? Orientation { get; init; }
}

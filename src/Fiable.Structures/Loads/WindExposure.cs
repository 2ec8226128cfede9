using Fiable.Formulas;

namespace Fiable.Structures.Loads;

/// <summary>Members in the wind. Only the part of the wind at right angles to a member loads it.</summary>
/// <param name="Drag">Their drag coefficient.</param>
public sealed record WindMembers(Formula Drag)
{
    /// <summary>The names of the members; all of them by default.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    /// <summary>The width that each shows to the wind, or of the cladding that it carries; by default its diameter.</summary>
    public Formula? Width { get; init; }
}

/// <summary>A sign, wall or piece of equipment that faces the wind and hangs on some nodes. Immutable.</summary>
public sealed class Panel
{
    private Panel(IReadOnlyList<string> nodes, Formula drag, Formula area, (Formula, Formula)? levels)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        Nodes = nodes.Count > 0 ? [.. nodes.Distinct()] : throw new ArgumentException("A panel needs a node to hang on.");
        Drag = Require.Finite(drag, "The drag coefficient");
        Area = area;
        Levels = levels;
    }

    internal string[] Nodes { get; }

    internal Formula Drag { get; }

    internal Formula Area { get; }

    internal (Formula Bottom, Formula Top)? Levels { get; }

    /// <summary>A small panel: each node takes an equal share of the area, under the pressure at its own height.</summary>
    public static Panel OfArea(IReadOnlyList<string> nodes, Formula drag, Formula area) =>
        new(nodes, drag, Require.Positive(area, "The area"), null);

    /// <summary>A rectangle between two levels, in the structure's coordinates. The nodes take its force and its moment.</summary>
    public static Panel Between(IReadOnlyList<string> nodes, Formula drag, Formula width, Formula bottom, Formula top)
    {
        Require.Rising(Require.Finite(bottom, "The bottom"), Require.Finite(top, "The top"),
            "The top of a panel must be above its bottom.");
        return new(nodes, drag, Require.Positive(width, "The width") * (top - bottom), (bottom, top));
    }
}

/// <summary>Like conductors that run across the wind and hang from a node, which takes their drag and their weight.</summary>
/// <param name="Node">The name of the node.</param>
/// <param name="Span">The length of each that the node carries: the mean of the two spans.</param>
/// <param name="Diameter">The diameter without ice.</param>
/// <param name="Weight">The weight of a unit length without ice.</param>
/// <param name="Drag">The drag coefficient.</param>
public sealed record Conductors(string Node, Formula Span, Formula Diameter, Formula Weight, Formula Drag)
{
    /// <summary>How many there are; 1 by default.</summary>
    public Formula Count { get; init; } = 1;

    /// <summary>
    /// The thickness of a sleeve of ice, and its weight a unit volume; none by default. A thickness below zero counts as zero.
    /// </summary>
    public (Formula Thickness, Formula UnitWeight) Ice { get; init; } = (0, 0);

    /// <summary>How far downwind of the node their weight acts; 0 by default.</summary>
    public Formula Offset { get; init; } = 0;
}

namespace Fiable.Structures;

/// <summary>A node that cannot move in some directions.</summary>
public sealed class Support
{
    private Support(string node, IEnumerable<Direction> directions, bool byName)
    {
        ArgumentNullException.ThrowIfNull(node);
        ArgumentNullException.ThrowIfNull(directions);
        Node = node;
        Directions = [.. directions.Distinct()];
        IsByName = byName;
    }

    /// <summary>The name of the node.</summary>
    public string Node { get; }

    /// <summary>The directions that are held, as far as the kind of structure has them.</summary>
    public IReadOnlyList<Direction> Directions { get; }

    /// <summary>Whether the directions were listed one by one, so that one which the structure lacks is a mistake.</summary>
    internal bool IsByName { get; }

    /// <summary>A node that can neither move nor turn.</summary>
    public static Support Fixed(string node) => new(node, Enum.GetValues<Direction>(), false);

    /// <summary>A node that can turn but not move.</summary>
    public static Support Pinned(string node) => new(node, [Direction.X, Direction.Y, Direction.Z], false);

    /// <summary>A node held in just these directions, such as a roller.</summary>
    public static Support Holding(string node, params IEnumerable<Direction> directions) => new(node, directions, true);
}

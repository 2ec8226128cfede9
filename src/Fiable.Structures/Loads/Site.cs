using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>A structure's nodes and members as points and lines, with up and the horizontal told apart.</summary>
internal sealed class Site(Structure structure)
{
    private readonly Layout layout = Layout.Of(structure);

    public bool IsFrame => structure.IsFrame;

    public Spatial Up { get; } = structure.IsSpace ? new(0, 0, 1) : new(0, 1, 0);

    public Formula LowestSupport => structure.Supports.Select(support => Level(support.Node)).Aggregate(Min);

    public Spatial Place(string node)
    {
        var found = structure.Nodes[layout.NodeIndex(node)];
        return new(found.X, found.Y, found.Z ?? 0);
    }

    public Formula Level(string node) => Place(node).Dot(Up);

    /// <summary>The horizontal unit vector at so many degrees from x, anticlockwise from above.</summary>
    public Spatial Heading(Formula degrees, string what)
    {
        var radians = Require.Finite(degrees, $"The direction of the {what}") * (Math.PI / 180);
        return structure.IsSpace ? new(Cos(radians), Sin(radians), 0)
            : degrees.Constant % 180 == 0 ? new(Cos(radians), 0, 0)
            : throw new ArgumentException($"In a plane structure the direction of the {what} is 0 (along x) or 180.");
    }

    /// <summary>The members with these names, or all of them.</summary>
    public IEnumerable<MemberLine> Lines(IReadOnlyList<string>? names) =>
        (names?.Select(name => structure.Members[layout.MemberIndex(name)]) ?? structure.Members)
            .Select(member => new MemberLine(this, member, Place(member.First), Place(member.Second) - Place(member.First)));

    /// <summary>Refuses a member that two groups name, which would be loaded twice.</summary>
    public void RefuseRepeats(IEnumerable<IReadOnlyList<string>?> groups, string what)
    {
        if (groups.SelectMany(Lines).GroupBy(line => line.Member.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new ArgumentException($"Member '{twice.Key}' is exposed to the {what} twice. Name it in one group only.");
        }
    }
}

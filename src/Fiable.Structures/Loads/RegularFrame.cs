using Fiable.Formulas;

namespace Fiable.Structures.Loads;

/// <summary>
/// A plane frame read as storeys of upright columns and level beams. Several members in line may make one column or beam.
/// </summary>
internal sealed class RegularFrame
{
    /// <summary>Coordinates that differ by less than this share of the frame's size are the same.</summary>
    private const double Tolerance = 1e-6;

    private readonly Structure structure;
    private readonly StoreyStiffness use;
    private readonly Dictionary<string, StructureNode> nodes;
    private readonly double size;
    private readonly Formula[] levels;
    private readonly ILookup<string, Member> uprights;
    private readonly ILookup<string, Member> flats;

    /// <exception cref="ArgumentException">The frame is not regular enough for <paramref name="use"/>.</exception>
    public RegularFrame(Structure structure, IReadOnlyList<string> floors, StoreyStiffness use)
    {
        (this.structure, this.use) = (structure, use);
        RefuseIf(structure.Kind != StructureKind.PlaneFrame, "it is not a plane frame");
        nodes = structure.Nodes.ToDictionary(node => node.Name);
        size = structure.Nodes.Select(node => node.Y.Constant - structure.Nodes[0].Y.Constant).Max(rise => Math.Abs(rise ?? 0));
        levels = [.. floors.Prepend(structure.Supports[0].Node).Select(node => nodes[node].Y)];
        foreach (var support in structure.Supports)
        {
            RefuseIf(LevelOf(support.Node) != 0, "its supports are not all at one level");
        }

        foreach (var member in structure.Members.Where(member => !IsUpright(member)))
        {
            RefuseIf(!Same(nodes[member.First].Y, nodes[member.Second].Y), $"member '{member.Name}' is neither upright nor level");
            RefuseIf(LevelOf(member.First) < 0, $"member '{member.Name}' lies at no floor");
        }

        (uprights, flats) =
            (AtEachEnd(structure.Members.Where(IsUpright)), AtEachEnd(structure.Members.Where(member => !IsUpright(member))));
        Heights = Sway.Drifts(levels)[1..];
        Columns = [.. floors.Select((_, storey) => ColumnsOn(storey))];
        Beams = [.. floors.Select((_, storey) => BeamsOver(storey))];
    }

    public Formula[] Heights { get; }

    /// <summary>For each storey, its columns.</summary>
    public Piece[][] Columns { get; }

    /// <summary>For each storey, the beams on top of it.</summary>
    public Piece[][] Beams { get; }

    public void RefuseIf(bool irregular, string reason)
    {
        if (irregular)
        {
            throw new ArgumentException($"{(use == StoreyStiffness.Wilbur ? "Wilbur's formulas do" : "The rule of rigid beams does")} "
                + $"not suit this structure, because {reason}. Use the frame's own stiffness.");
        }
    }

    private static ILookup<string, Member> AtEachEnd(IEnumerable<Member> members) =>
        members.SelectMany(member => new[] { (Node: member.First, Member: member), (Node: member.Second, Member: member) })
            .ToLookup(end => end.Node, end => end.Member);

    // Random coordinates are the same only if they are written the same.
    private bool Same(Formula a, Formula b) =>
        (a - b).Constant is { } gap ? Math.Abs(gap) <= Tolerance * size : a.ToString() == b.ToString();

    private bool IsUpright(Member member) => Same(nodes[member.First].X, nodes[member.Second].X);

    private int LevelOf(string node) => Array.FindIndex(levels, level => Same(level, nodes[node].Y));

    private Piece[] ColumnsOn(int storey)
    {
        List<Piece> columns = [];
        foreach (var foot in nodes.Keys.Where(node => LevelOf(node) == storey))
        {
            var found = Lines(foot, uprights, node => LevelOf(node) >= 0).ToList();
            var held = structure.Supports.Where(support => support.Node == foot).SelectMany(support => support.Directions).ToList();
            foreach (var (top, members) in found.Where(line => LevelOf(line.End) > storey))
            {
                var name = members[0].Name;
                RefuseIf(LevelOf(top) > storey + 1, $"column '{name}' passes a floor without meeting it");
                RefuseIf(storey > 0 && !found.Exists(line => LevelOf(line.End) < storey), $"column '{name}' stands on a beam");
                RefuseIf(storey == 0 && !(held.Contains(Direction.X) && held.Contains(Direction.Y)),
                    $"the foot of column '{name}' is neither fixed nor pinned");
                var turns = storey == 0 && !held.Contains(Direction.Rz);
                RefuseIf(turns && flats.Contains(foot), $"a ground beam partly fixes the pinned foot of column '{name}'");
                columns.Add(Join(foot, top, members) is var column && turns ? column with { HingedAtStart = true } : column);
            }
        }

        RefuseIf(columns.Count == 0, $"storey {storey + 1} has no columns");
        return [.. columns];
    }

    private Piece[] BeamsOver(int storey)
    {
        List<string> joints = [.. Columns[storey].Select(column => column.End).Distinct()];
        Piece[] beams = [.. joints.SelectMany(joint => Lines(joint, flats, joints.Contains)
            .Where(line => joints.IndexOf(line.End) > joints.IndexOf(joint)).Select(line => Join(joint, line.End, line.Members)))];
        RefuseIf(beams.Length == 0 || beams.Length != joints.Count - 1,
            $"one line of beams does not join the columns of storey {storey + 1}");
        foreach (var beam in beams)
        {
            RefuseIf(beam.HingedAtStart || beam.HingedAtEnd, $"beam '{beam.Name}' is hinged");
        }

        return beams;
    }

    /// <summary>
    /// The runs of members from a node to the next end. One that leads nowhere, like an overhang, resists no sway and is left out.
    /// </summary>
    private IEnumerable<(string End, List<Member> Members)> Lines(string start, ILookup<string, Member> members, Func<string, bool> isEnd)
    {
        foreach (var first in members[start])
        {
            List<Member> line = [first];
            var node = Other(first, start);
            while (!isEnd(node) && members[node].Except(line).ToList() is [var next, ..] onward)
            {
                RefuseIf(onward.Count > 1, $"members overlap at node '{node}'");
                line.Add(next);
                node = Other(next, node);
            }

            if (isEnd(node))
            {
                yield return (node, line);
            }
        }

        static string Other(Member member, string node) => member.First == node ? member.Second : member.First;
    }

    private Piece Join(string start, string end, List<Member> members)
    {
        Formula[] rigidities = [.. members.Select(Rigidity)];
        foreach (var (member, rigidity) in members.Zip(rigidities))
        {
            var alike = (rigidity / rigidities[0]).Constant is { } ratio ? !(Math.Abs(ratio - 1) > Tolerance)
                : rigidity.ToString() == rigidities[0].ToString();
            RefuseIf(!alike, $"members '{members[0].Name}' and '{member.Name}' make one span but differ in EI");
            RefuseIf(member.Hinged.Except([start, end]).Any(), $"member '{member.Name}' has a hinge inside its span");
        }

        var stiffness = rigidities[0] / Layout.Distance(nodes[start], nodes[end]);
        return new(members[0].Name, end, stiffness, members[0].Hinged.Contains(start), members[^1].Hinged.Contains(end));
    }

    private Formula Rigidity(Member member)
    {
        var section = member.Section;
        RefuseIf(section.SecondDiameter is not null, $"member '{member.Name}' is tapered");

        // A bar hinged at both ends may have no I, and then adds nothing.
        return section.ElasticModulus!
            * (section.Diameter is { } diameter ? Math.PI / 64 * Algebra.Power(diameter, 4) : section.Inertia ?? 0);
    }

    /// <summary>A column, from its foot, or a beam.</summary>
    /// <param name="Name">The name of its first member.</param>
    /// <param name="End">The node at which it ends.</param>
    /// <param name="Stiffness">EI / L.</param>
    /// <param name="HingedAtStart">Whether it carries no moment at its start.</param>
    /// <param name="HingedAtEnd">Whether it carries no moment at its end.</param>
    internal sealed record Piece(string Name, string End, Formula Stiffness, bool HingedAtStart, bool HingedAtEnd);
}

using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>Something wrong with a structure.</summary>
/// <param name="Subject">The node, support, member, load or structure at fault, by which a reader finds its place in a file.</param>
/// <param name="Message">The cause.</param>
internal sealed record StructureFault(object Subject, string Message);

/// <summary>Finds the faults of a structure that show without any numbers for its variables.</summary>
internal sealed class StructureCheck
{
    /// <summary>The most nodes, and the most members. The memory of a study of collapse grows with the square of the size.</summary>
    private const int MostParts = 5000;

    private const int MostNamed = 8;

    private readonly Structure structure;
    private readonly Dictionary<string, StructureNode> nodes = [];
    private readonly Dictionary<string, Member> members = [];
    private readonly List<StructureFault> faults = [];

    private StructureCheck(Structure structure) => this.structure = structure;

    public static List<StructureFault> Faults(Structure structure)
    {
        if ((SizeFault(structure.Nodes.Count, "nodes") ?? SizeFault(structure.Members.Count, "members")) is { } tooLarge)
        {
            return [new(structure, tooLarge)];
        }

        var check = new StructureCheck(structure);
        check.Each(structure.Nodes, check.NodeFaults);
        check.Each(structure.Members, check.MemberFaults);
        check.Each(structure.Supports, check.SupportFaults);
        check.Each(structure.Loads.OfType<NodalLoad>(), check.LoadFaults);
        check.Each(structure.Loads.OfType<MemberLoad>(), check.LoadFaults);
        if (check.faults.Count == 0)
        {
            check.Each([structure], _ => check.WholeFaults());
        }

        return check.faults;
    }

    /// <summary>Why a structure cannot have so many nodes or members; null if it can.</summary>
    public static string? SizeFault(int count, string parts) => count <= MostParts ? null
        : $"A structure may have {MostParts} {parts}, and this one has {count}. One member models a whole span, so none needs splitting.";

    /// <exception cref="ArgumentException">There are faults.</exception>
    public static void Refuse(IReadOnlyList<StructureFault> faults)
    {
        if (faults.Count > 0)
        {
            throw new ArgumentException(string.Join(" ", faults.Take(MostNamed).Select(fault => fault.Message)));
        }
    }

    /// <summary>The first few, and how many more there are.</summary>
    public static string Some(IReadOnlyList<string> items) =>
        string.Join(", ", items.Take(MostNamed)) + (items.Count > MostNamed ? $" and {items.Count - MostNamed} more" : "");

    private void Each<T>(IEnumerable<T> subjects, Func<T, IEnumerable<string>> find)
        where T : notnull =>
            faults.AddRange(subjects.SelectMany(subject => find(subject).Select(message => new StructureFault(subject, message))));

    private IEnumerable<string> NodeFaults(StructureNode node)
    {
        if (!nodes.TryAdd(node.Name, node))
        {
            yield return $"Two nodes are called '{node.Name}'.";
        }

        if (structure.IsSpace != node.Z is not null)
        {
            yield return $"Node '{node.Name}' needs {(structure.IsSpace ? "three" : "two")} coordinates in this kind of structure.";
        }

        if (HasNoValue(node.X, node.Y, node.Z))
        {
            yield return $"Node '{node.Name}' has a coordinate with no finite value.";
        }
    }

    private IEnumerable<string> MemberFaults(Member member)
    {
        if (!members.TryAdd(member.Name, member))
        {
            yield return $"Two members are called '{member.Name}'.";
        }

        foreach (var end in new[] { member.First, member.Second }.Where(end => !nodes.ContainsKey(end)))
        {
            yield return $"Member '{member.Name}' ends at {UnknownNode(end)}";
        }

        if (nodes.TryGetValue(member.First, out var first) && nodes.TryGetValue(member.Second, out var second)
            && (first == second || Layout.Distance(first, second).Constant == 0))
        {
            yield return $"Member '{member.Name}' has zero length: its nodes '{first.Name}' and '{second.Name}' are at the same place.";
        }

        foreach (var hinge in member.Hinged.Where(hinge => hinge != member.First && hinge != member.Second))
        {
            yield return $"Member '{member.Name}' cannot be hinged at '{hinge}': its nodes are '{member.First}' and '{member.Second}'.";
        }

        if (member.Orientation is not null && structure.Kind != StructureKind.SpaceFrame)
        {
            yield return $"Member '{member.Name}' has an orientation, which only the members of a space frame have.";
        }

        foreach (var fault in SectionCheck.Faults(structure, member))
        {
            yield return $"Member '{member.Name}' {fault}";
        }
    }

    private IEnumerable<string> SupportFaults(Support support) => !nodes.ContainsKey(support.Node)
        ? [$"A support stands at {UnknownNode(support.Node)}"]
        : support.Directions.Except(structure.Directions).Where(_ => support.IsByName).Select(direction =>
            $"Node '{support.Node}' cannot be held in {direction.Word()}: this kind of structure moves in {Allowed(StructureWords.Word)}.");

    private IEnumerable<string> LoadFaults(NodalLoad load) => !nodes.ContainsKey(load.Node) ? [$"A load acts on {UnknownNode(load.Node)}"]
        : HasNoValue(load.Components) ? [$"A load on node '{load.Node}' has no finite value."]
        : Enum.GetValues<Direction>().Except(structure.Directions).Where(direction => load.Components[(int)direction].Constant != 0)
        .Select(direction =>
            $"Node '{load.Node}' cannot be loaded in {direction.ForceWord()}: "
            + $"this kind of structure takes {Allowed(StructureWords.ForceWord)}.");

    private IEnumerable<string> LoadFaults(MemberLoad load) =>
        !members.ContainsKey(load.Member)
            ? [$"A load acts on '{load.Member}', which is not a member.{Spelling.Hint(load.Member, members.Keys)}"]
        : HasNoValue(load.Components) ? [$"A load on member '{load.Member}' has no finite value."]
        : !(load.From >= 0 && load.From < load.To && load.To <= 1)
            ? [$"A load on member '{load.Member}' needs 0 <= from < to <= 1: they are fractions of its length."]
        : !structure.IsSpace && (load.Wz.Constant != 0 || (load.EndWz ?? 0).Constant != 0)
            ? [$"Member '{load.Member}' cannot be loaded in wz: a plane structure takes wx and wy."]
        : [];

    private IEnumerable<string> WholeFaults()
    {
        if (members.Count == 0 || structure.Supports.Count == 0)
        {
            yield return $"The structure has no {(members.Count == 0 ? "members" : "supports")}.";
            yield break;
        }

        var neighbours = structure.Members.SelectMany(member => new[] { (member.First, member.Second), (member.Second, member.First) })
            .ToLookup(pair => pair.Item1, pair => pair.Item2);
        var reached = structure.Supports.Select(support => support.Node).Where(neighbours.Contains).ToHashSet();
        var waiting = new Stack<string>(reached);
        while (waiting.TryPop(out var node))
        {
            neighbours[node].Where(reached.Add).ToList().ForEach(waiting.Push);
        }

        if (nodes.Keys.Except(reached).Select(name => $"'{name}'").ToList() is { Count: > 0 } loose)
        {
            yield return $"The structure is disconnected: "
                + $"no members join {(loose.Count == 1 ? "node" : "nodes")} {Some(loose)} to a support.";
        }

        if (structure.Scatter is { Per: ScatterPer.End } && !structure.IsFrame)
        {
            yield return "A truss bar has one force, so its scatter is per member, not per end.";
        }
    }

    private static bool HasNoValue(params Formula?[] formulas) =>
        formulas.Any(formula => formula?.Constant is { } value && !double.IsFinite(value));

    private string UnknownNode(string name) => $"'{name}', which is not a node.{Spelling.Hint(name, nodes.Keys)}";

    private string Allowed(Func<Direction, string> word) => string.Join(", ", structure.Directions.Select(word));
}

using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Yaml;
using Fiable.Structures;

namespace Fiable.IO.Models.Structures;

/// <summary>Reads the nodes, supports, members and loads of a frame or a truss, and keeps the place of each for its faults.</summary>
internal sealed class FrameReader(Fields fields, Scope scope)
{
    // In the order of their enumerations.
    private static readonly string[] Kinds = ["plane-frame", "plane-truss", "space-frame", "space-truss"];
    private static readonly string[] Interactions = ["moment", "axial", "axial-shear"];
    private static readonly string[] Directions = [.. Enum.GetValues<Direction>().Select(direction => direction.Word())];

    private static readonly ObjectShape MemberShape = new(
        "a member",
        [
            new("nodes", Shape.List(Shape.Text), "Its first and second nodes."),
            new("section", Shape.Text, "A named section. A property given here wins over the section's."),
            new("hinged", Shape.List(Shape.Text), "The nodes at which it carries no moment."),
            new("orientation", Shape.List(Shape.Formula), "In a space frame, a direction [x, y, z] toward which its local y points."),
            .. SectionReader.Keys,
        ]);

    private readonly Dictionary<object, Node> places = new(ReferenceEqualityComparer.Instance);
    private bool failed;

    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("kind", Shape.Choice(Kinds), "What the structure is made of."),
        new("interaction", Shape.Choice(Interactions), "The forces that make a section of a frame yield. Default: moment."),
        new("second_order", Shape.Flag, "Whether elastic responses include P-Delta and P-delta. Default: false."),
        new("nodes", Shape.Named(Shape.List(Shape.Formula)), "The coordinates of each node: y is up in a plane, z in space."),
        new("supports", Shape.Named(Shape.Either(Shape.Choice("fixed", "pinned"), Shape.List(Shape.Choice(Directions)))),
            "The held nodes."),
        new("sections", Shape.Named(SectionReader.SectionShape), "Properties that members share."),
        new("members", Shape.Named(MemberShape), "The beams, columns and bars."),
        new("loads", Shape.List(LoadReader.LoadShape), "Loads on nodes and along members, in global directions."),
        new("scatter", ScatterReader.ScatterShape, "Random factors on the plastic capacities."),
    ];

    public static string Word(StructureKind kind) => Kinds[(int)kind];

    /// <summary>The structure, checked as far as that needs no numbers.</summary>
    public Structure Read()
    {
        RefuseTooMany("nodes");
        RefuseTooMany("members");
        var structure = new Structure(default);
        Attempt(fields.Node, () => structure = new((StructureKind)Array.IndexOf(Kinds, fields.Require("kind").Choice(Kinds))));
        Optional("interaction", node =>
            structure with { Interaction = (Interaction)Array.IndexOf(Interactions, node.Choice(Interactions)) });
        Optional("second_order", node => structure with { SecondOrder = node.Flag() });
        Optional("scatter", node => structure with { Scatter = ScatterReader.Read(node, scope) });
        Optional("loads", list =>
            structure with { Loads = Each(list.Items().Select(item => (item, item)), (_, item) => LoadReader.Read(item, scope)) });
        var sections = new Dictionary<string, Section?>();
        Named("sections", (name, node) =>
        {
            sections[name] = null;
            return sections[name] = SectionReader.Read(scope.Fields(node, SectionReader.SectionShape), new Section(), scope);
        });
        structure = structure with
        {
            Nodes = Named("nodes", ReadNode),
            Supports = Named("supports", ReadSupport),
            Members = Named("members", (name, node) => ReadMember(name, scope.Fields(node, MemberShape), sections)),
        };
        Refuse(failed ? throw new InputException() : StructureCheck.Faults(structure));
        return structure;

        void Optional(string key, Func<Node, Structure> read)
        {
            if (fields[key] is { } node)
            {
                Attempt(node, () => structure = read(node));
            }
        }
    }

    /// <summary>Reports these faults, each where its subject stands in the file.</summary>
    public void Refuse(IReadOnlyList<StructureFault> faults)
    {
        scope.Faults.AddRange(faults.Take(ModelFile.MostFaults).Select(fault => PlaceOf(fault.Subject).At(fault.Message)));
        if (faults.Count > 0)
        {
            throw new InputException();
        }
    }

    public Node PlaceOf(object subject) => places.GetValueOrDefault(subject, fields.Node);

    private static Support ReadSupport(string name, Node node) => node.Sequence is { } items
        ? items.Count == 0 ? throw node.Error("A support holds at least one direction, as in [y].")
            : Support.Holding(name, items.Select(item => (Direction)Array.IndexOf(Directions, item.Choice(Directions))))
        : Keywords.Match(node.Text(), ["fixed", "pinned"]) switch
        {
            "fixed" => Support.Fixed(name),
            "pinned" => Support.Pinned(name),
            _ => throw node.Error($"'{node.Text()}' is not a support. Write fixed, pinned, or the held directions: [y] for a roller."),
        };

    private void RefuseTooMany(string key)
    {
        if (fields[key] is { Mapping.Count: var count } node && StructureCheck.SizeFault(count, key) is { } fault)
        {
            throw node.Error(fault);
        }
    }

    private StructureNode ReadNode(string name, Node node)
    {
        var items = node.Sequence?.Count == 3 ? node.Sequence : node.Items(2, "[0, 3.5]; in space, of 3");
        return new(name, scope.Formula(items[0]), scope.Formula(items[1]), items.Count == 3 ? scope.Formula(items[2]) : null);
    }

    private Member ReadMember(string name, Fields member, Dictionary<string, Section?> sections)
    {
        var ends = member.Require("nodes").Items(2, "[A, B]");
        var shared = member["section"] is not { } named ? new Section()
            : sections.TryGetValue(named.Text(), out var found) ? found ?? throw new InputException()
            : throw named.Error($"There is no section '{named.Text()}'.{Spelling.Hint(named.Text(), sections.Keys)}");
        return new(name, ends[0].Text(), ends[1].Text(), SectionReader.Read(member, shared, scope))
        {
            Hinged = [.. (member["hinged"]?.Items() ?? []).Select(node => node.Text())],
            Orientation = member["orientation"]?.Items(3, "[0, 0, 1]") is [var x, var y, var z]
                ? (scope.Formula(x), scope.Formula(y), scope.Formula(z)) : null,
        };
    }

    private List<T> Named<T>(string key, Func<string, Node, T> read)
        where T : class
    {
        var (seen, entries) = (new Dictionary<string, Node>(), (IReadOnlyList<(Node, Node)>)[]);
        Attempt(fields.Node, () => entries = fields[key]?.Entries() ?? []);
        return Each(entries, (name, value) => seen.TryAdd(name.Text(), name) ? read(name.Text(), value)
            : throw name.Error($"'{name.Text()}' is given twice, first on line {seen[name.Text()].Line}. Keep one."));
    }

    private List<T> Each<T>(IEnumerable<(Node Key, Node Value)> entries, Func<Node, Node, T> read)
        where T : class
    {
        List<T> all = [];
        foreach (var (key, value) in entries)
        {
            Attempt(key, () =>
            {
                all.Add(read(key, value));
                places[all[^1]] = key;
            });
        }

        return all;
    }

    private void Attempt(Node node, Action read) => failed |= !scope.Try(node, read);
}

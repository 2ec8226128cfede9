using System.Runtime.CompilerServices;
using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>
/// A checked structure by numbers: its degrees of freedom, basic forces and slots. Immutable, and shared between threads.
/// </summary>
internal sealed class Layout
{
    /// <summary>The number of values of <see cref="Direction"/>, and of <see cref="SectionForce"/>.</summary>
    public const int PerNode = 6;

    private static readonly ConditionalWeakTable<Structure, Layout> Known = [];

    private readonly Dictionary<string, int> nodeIndex;
    private readonly Dictionary<string, int> memberIndex;
    private readonly int[] dofs;
    private readonly bool[] held;
    private readonly List<(int Node, Direction Direction)> places = [];

    private Layout(Structure structure)
    {
        StructureCheck.Refuse(StructureCheck.Faults(structure));
        Structure = structure;
        nodeIndex = structure.Nodes.Index().ToDictionary(node => node.Item.Name, node => node.Index);
        memberIndex = structure.Members.Index().ToDictionary(member => member.Item.Name, member => member.Index);
        Coordinates = Quantities.Add(structure.Nodes.SelectMany(node => new[] { node.X, node.Y, node.Z ?? 0 }), Parts.Geometry);
        held = new bool[NodeCount * PerNode];
        foreach (var support in structure.Supports)
        {
            support.Directions.Intersect(structure.Directions).ToList().ForEach(direction => held[Place(support.Node, direction)] = true);
        }

        NodeLoads = [.. structure.Loads.OfType<NodalLoad>().SelectMany(load => structure.Directions
            .Where(direction => load.Components[(int)direction].Constant != 0)
            .Select(direction =>
                new NodeLoad(NodeIndex(load.Node), direction, Quantities.Add(load.Components[(int)direction], Parts.Loads), load.Held)))];
        dofs = NumberDofs();
        Members = new MemberLayout[structure.Members.Count];
        foreach (var (index, member) in structure.Members.Index())
        {
            Members[index] = new MemberLayout(this, member, index, BasicCount);
            BasicCount += Members[index].Basics.Length;
        }

        foreach (var load in structure.Loads.OfType<MemberLoad>())
        {
            var member = Members[MemberIndex(load.Member)];
            member.Loads.Add(new SpanLoad(Quantities.Add(load.Components, Parts.Loads), load.From, load.To, load.Held));
            member.HasSpanLoad = structure.IsFrame;
        }

        ScatterVariables = [.. Members.SelectMany(member => member.Strength.Variables)];
        ScatterCorrelations = structure.Scatter is { Rho: not 0 and var rho } && ScatterVariables.Count > 1 ? [new(ScatterVariables, rho)]
            : [];
    }

    public Structure Structure { get; }

    public Quantities Quantities { get; } = new();

    public int NodeCount => Structure.Nodes.Count;

    /// <summary>The slots of x, y and z of each node in turn.</summary>
    public int[] Coordinates { get; }

    public MemberLayout[] Members { get; }

    public NodeLoad[] NodeLoads { get; }

    /// <summary>The number of free degrees of freedom, and so of equations of equilibrium.</summary>
    public int DofCount => places.Count;

    /// <summary>The number of basic forces of all members.</summary>
    public int BasicCount { get; }

    /// <summary>For <see cref="LimitState.OwnVariables"/>.</summary>
    public IReadOnlyList<Variable> ScatterVariables { get; }

    public IReadOnlyList<Correlation> ScatterCorrelations { get; }

    public bool CanYield => Members.Any(member => member.Strength.CanYield);

    /// <summary>Whether every member keeps its capacity after yield, so that the theorems of limit analysis hold.</summary>
    public bool IsDuctile => Members.All(member => !member.Strength.CanYield || member.Member.Section.IsDuctile);

    public bool HasHeldLoads => Structure.Loads.Any(load => load.Held);

    /// <summary>The layout of a structure: the same object each time, and so the same scatter variables.</summary>
    /// <exception cref="ArgumentException">The structure has faults.</exception>
    public static Layout Of(Structure structure)
    {
        ArgumentNullException.ThrowIfNull(structure);
        return Known.GetValue(structure, static found => new Layout(found));
    }

    public static Formula Distance(StructureNode first, StructureNode second) => Formula.Apply(
        Operation.Sqrt,
        Formula.Sum(new[] { second.X - first.X, second.Y - first.Y, (second.Z ?? 0) - (first.Z ?? 0) }.Select(side => side * side)));

    /// <exception cref="ArgumentException">There is no such node.</exception>
    public int NodeIndex(string name) => nodeIndex.TryGetValue(name, out var index) ? index
        : throw new ArgumentException($"There is no node '{name}'.{Spelling.Hint(name, nodeIndex.Keys)}");

    /// <exception cref="ArgumentException">There is no such member.</exception>
    public int MemberIndex(string name) => memberIndex.TryGetValue(name, out var index) ? index
        : throw new ArgumentException($"There is no member '{name}'.{Spelling.Hint(name, memberIndex.Keys)}");

    /// <summary>The number of a degree of freedom; −1 if it is held, or if the node has none in this direction.</summary>
    public int Dof(int node, Direction direction) => dofs[(node * PerNode) + (int)direction];

    public (int Node, Direction Direction) PlaceOf(int dof) => places[dof];

    public bool IsHeld(int node, Direction direction) => held[(node * PerNode) + (int)direction];

    private int Place(string node, Direction direction) => (NodeIndex(node) * PerNode) + (int)direction;

    // A node at which every member is hinged has no rotation of its own. If a moment loads it, it gets one, and so proves unstable.
    private int[] NumberDofs()
    {
        var turning = Structure.Members.SelectMany(member => new[] { member.First, member.Second }.Except(member.Hinged)).Select(NodeIndex)
            .Concat(NodeLoads.Where(load => load.Direction.IsRotation()).Select(load => load.Node)).ToHashSet();
        var numbers = new int[NodeCount * PerNode];
        Array.Fill(numbers, -1);
        foreach (var node in NodeOrder.Narrow(NodeCount,
            Structure.Members.Select(member => (NodeIndex(member.First), NodeIndex(member.Second)))))
        {
            foreach (var direction in Structure.Directions.Where(way =>
                !IsHeld(node, way) && (!way.IsRotation() || turning.Contains(node))))
            {
                numbers[(node * PerNode) + (int)direction] = places.Count;
                places.Add((node, direction));
            }
        }

        return numbers;
    }
}

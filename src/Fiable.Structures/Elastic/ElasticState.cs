namespace Fiable.Structures.Elastic;

/// <summary>A point along a member, for diagrams.</summary>
/// <param name="Position">The fraction of the length from the first node.</param>
/// <param name="Forces">Each <see cref="SectionForce"/> there.</param>
/// <param name="Displacement">Its movement, in global directions.</param>
internal sealed record Station(double Position, double[] Forces, Triple Displacement);

/// <summary>The elastic forces of one member.</summary>
public sealed class MemberState
{
    private const int Intervals = 16;

    internal MemberState(ElasticSolver solver, MemberDiagram diagram, MemberLayout member, SectionForce[] forces)
    {
        diagram.Of(member.Index);
        var intervals = member.Bends ? Intervals : 1;
        Stations = [.. Enumerable.Range(0, intervals + 1).Select(i => (double)i / intervals).Select(position => new Station(
            position,
            diagram.Forces(position).ToArray(),
            ((1 - position) * Moved(member.First)) + (position * Moved(member.Second)) + diagram.Deflection(position)))];
        First = ByForce(force => Stations[0].Forces[(int)force]);
        Second = ByForce(force => Stations[^1].Forces[(int)force]);
        Extreme = ByForce(diagram.Extreme);
        Stress = member.HasStress(solver.Layout.Structure.IsSpace) ? diagram.LargestStress() : null;
        Deflection = diagram.LargestDeflection();

        Triple Moved(int node) =>
            new(solver.Displacement(node, Direction.X), solver.Displacement(node, Direction.Y), solver.Displacement(node, Direction.Z));

        OrderedDictionary<SectionForce, double> ByForce(Func<SectionForce, double> value) =>
            new(forces.Select(force => KeyValuePair.Create(force, value(force))));
    }

    /// <summary>The forces at its first node.</summary>
    public IReadOnlyDictionary<SectionForce, double> First { get; }

    /// <summary>The forces at its second node.</summary>
    public IReadOnlyDictionary<SectionForce, double> Second { get; }

    /// <summary>Each force where its magnitude is largest, with its sign.</summary>
    public IReadOnlyDictionary<SectionForce, double> Extreme { get; }

    /// <summary>The largest |N|/A + |M|/W; null if the section has no modulus.</summary>
    public double? Stress { get; }

    /// <summary>The largest distance from the line between its ends.</summary>
    public double Deflection { get; }

    internal IReadOnlyList<Station> Stations { get; }
}

/// <summary>The elastic response of a structure to all its loads, at one point.</summary>
public sealed class ElasticState
{
    internal ElasticState(ElasticSolver solver)
    {
        var (layout, diagram) = (solver.Layout, new MemberDiagram(solver));
        Displacements =
            ByNode((node, direction) => layout.Dof(node, direction) >= 0 || layout.IsHeld(node, direction), solver.Displacement);
        Reactions = ByNode(layout.IsHeld, solver.Reaction);
        Members = new OrderedDictionary<string, MemberState>(layout.Members.Select(member =>
            KeyValuePair.Create(member.Name, new MemberState(solver, diagram, member, layout.Structure.SectionForces))));

        OrderedDictionary<string, IReadOnlyDictionary<Direction,
            double>> ByNode(Func<int, Direction, bool> has, Func<int, Direction, double> value) =>
            new(layout.Structure.Nodes.Select((node, index) => KeyValuePair.Create<string, IReadOnlyDictionary<Direction, double>>(
                    node.Name,
                    new OrderedDictionary<Direction, double>(
                        layout.Structure.Directions.Where(way => has(index, way))
                            .Select(way => KeyValuePair.Create(way, value(index, way))))))
                .Where(node => node.Value.Count > 0));
    }

    /// <summary>By node. A node at which every member is hinged has no rotation.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<Direction, double>> Displacements { get; }

    /// <summary>The forces of the supports on the structure, by node, in the held directions.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<Direction, double>> Reactions { get; }

    /// <summary>By member.</summary>
    public IReadOnlyDictionary<string, MemberState> Members { get; }
}

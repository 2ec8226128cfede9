namespace Fiable.Systems;

/// <summary>Which failures of its components make a system fail. A component may stand in several places. Immutable.</summary>
public sealed class StructureFunction
{
    private const int MostSets = 100_000;

    private readonly DecisionDiagram diagram = new();
    private readonly int root;
    private readonly int[] nodes;

    private StructureFunction(IEnumerable<string> names, Func<DecisionDiagram, Func<string, int>, int> build)
    {
        Components = [.. names.Distinct()];
        var indexOf = Components.Index().ToDictionary(component => component.Item, component => component.Index);
        root = build(diagram, name => diagram.Fails(indexOf[name]));
        nodes = diagram.Below(root);
    }

    /// <summary>The names of the components, in order of first mention.</summary>
    public IReadOnlyList<string> Components { get; }

    /// <summary>The structure of a system of limit states.</summary>
    /// <exception cref="AnalysisException">The system is too entangled to analyse exactly.</exception>
    public static StructureFunction Of(Failure failure)
    {
        ArgumentNullException.ThrowIfNull(failure);
        return new(failure.Leaves.Select(state => state.Name), (diagram, leaf) => diagram.Of(failure, state => leaf(state.Name)));
    }

    /// <summary>
    /// A system that fails when <paramref name="count"/> or more components do. One that needs k of n to work has count n − k + 1.
    /// </summary>
    public static StructureFunction AtLeast(int count, params IReadOnlyList<string> components)
    {
        ArgumentNullException.ThrowIfNull(components);
        return count >= 1 && count <= components.Count
            ? new(components, (diagram, leaf) => diagram.AtLeast(count, [.. components.Select(leaf)]))
            : throw new ArgumentException($"The number that must fail lies from 1 to {components.Count}; it is {count}.", nameof(count));
    }

    /// <summary>A system that fails when all the components of any of these sets fail.</summary>
    public static StructureFunction FromCutSets(params IReadOnlyList<IReadOnlyList<string>> sets) => FromSets(sets, cuts: true);

    /// <summary>A system that works while all the components of any of these sets work.</summary>
    public static StructureFunction FromPathSets(params IReadOnlyList<IReadOnlyList<string>> sets) => FromSets(sets, cuts: false);

    /// <summary>Whether the system fails when just these components do.</summary>
    public bool Fails(params IEnumerable<string> failed)
    {
        var names = failed.ToHashSet();
        return names.Except(Components).FirstOrDefault() is { } unknown
            ? throw new ArgumentException($"The system has no component '{unknown}'.", nameof(failed))
            : diagram.Holds(root, component => names.Contains(Components[component]));
    }

    /// <summary>The sets whose failure fails the system and from which none can be spared, smallest first.</summary>
    /// <exception cref="AnalysisException">There are more than 100,000.</exception>
    public IReadOnlyList<IReadOnlyList<string>> MinimalCutSets() => MinimalSets(cuts: true, MostSets) ?? throw TooMany();

    /// <summary>The sets whose survival saves the system and from which none can be spared, smallest first.</summary>
    /// <exception cref="AnalysisException">There are more than 100,000.</exception>
    public IReadOnlyList<IReadOnlyList<string>> MinimalPathSets() => MinimalSets(cuts: false, MostSets) ?? throw TooMany();

    /// <summary>
    /// The exact probability that the system fails, if components fail independently, each with the probability given for its name.
    /// </summary>
    public double FailureProbability(Func<string, double> probability)
    {
        ArgumentNullException.ThrowIfNull(probability);
        return Probabilities([.. Components.Select(name => probability(name) is var pf and >= 0 and <= 1 ? (pf, 1 - pf)
            : throw new ArgumentException($"The probability of '{name}' must lie from 0 to 1.", nameof(probability)))]).Fails;
    }

    /// <summary>Both outcomes from those of each of <see cref="Components"/>. Only products are added, so both keep their digits.</summary>
    internal (double Fails, double Survives) Probabilities(ReadOnlySpan<(double Fails, double Survives)> components)
    {
        var outcomes = new (double Fails, double Survives)[diagram.Count];
        (outcomes[DecisionDiagram.False], outcomes[DecisionDiagram.True]) = ((0, 1), (1, 0));
        foreach (var node in nodes)
        {
            var (own, whole, broken) =
                (components[diagram[node].Component], outcomes[diagram[node].IfSurvives], outcomes[diagram[node].IfFails]);
            outcomes[node] = ((own.Fails * broken.Fails) + (own.Survives * whole.Fails),
                (own.Fails * broken.Survives) + (own.Survives * whole.Survives));
        }

        return outcomes[root];
    }

    /// <summary>The minimal cut or path sets, or null if there are more than <paramref name="most"/>.</summary>
    internal IReadOnlyList<IReadOnlyList<string>>? MinimalSets(bool cuts, int most)
    {
        var sets = new Dictionary<int, List<int[]>>
        {
            [DecisionDiagram.True] = cuts ? [[]] : [],
            [DecisionDiagram.False] = cuts ? [] : [[]],
        };
        foreach (var node in nodes)
        {
            // A set needs this component only if the rest of it would not do alone (Rauzy 1993).
            var (component, survives, fails) = diagram[node];
            var (with, without) = cuts ? (fails, survives) : (survives, fails);
            var needing = sets[with].Where(set => diagram.Holds(without, other => Array.BinarySearch(set, other) >= 0 == cuts) != cuts);
            sets[node] = [.. needing.Select(set => (int[])[component, .. set]), .. sets[without]];
            if (sets[node].Count > most)
            {
                return null;
            }
        }

        return [.. sets[root].OrderBy(set => set.Length)
            .Select(set => (IReadOnlyList<string>)[.. set.Select(component => Components[component])])];
    }

    private static AnalysisException TooMany() => new("The system has more than 100,000 such sets.");

    private static StructureFunction FromSets(IReadOnlyList<IReadOnlyList<string>> sets, bool cuts)
    {
        ArgumentNullException.ThrowIfNull(sets);
        return sets.Count == 0 || sets.Any(set => set.Count == 0)
            ? throw new ArgumentException("At least one set is needed, and none may be empty.", nameof(sets))
            : new(sets.SelectMany(set => set), (diagram, leaf) =>
                diagram.AtLeast(
                    cuts ? 1 : sets.Count, [.. sets.Select(set => diagram.AtLeast(cuts ? set.Count : 1, [.. set.Select(leaf)]))]));
    }
}

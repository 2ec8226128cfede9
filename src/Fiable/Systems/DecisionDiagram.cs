using System.Runtime.CompilerServices;

namespace Fiable.Systems;

/// <summary>A question in a diagram: whether a component fails, and the node that follows either answer.</summary>
internal readonly record struct Decision(int Component, int IfSurvives, int IfFails);

/// <summary>
/// Truth functions of components that fail or survive, as a reduced ordered binary decision diagram. A function is a node's number.
/// </summary>
/// <remarks>Each path asks about a component at most once, so paths are disjoint events even where components repeat.</remarks>
internal sealed class DecisionDiagram
{
    public const int False = 0;
    public const int True = 1;

    private const int MostSteps = 3_000_000;

    private readonly List<Decision> nodes = [new(int.MaxValue, False, False), new(int.MaxValue, True, True)];
    private readonly Dictionary<Decision, int> numbers = [];
    private readonly Dictionary<(int, int, int), int> choices = [];

    /// <summary>The number of nodes. A node's number is above those that follow it.</summary>
    public int Count => nodes.Count;

    public Decision this[int node] => nodes[node];

    public int Fails(int component) => Node(new(component, False, True));

    public int Of(Failure failure, Func<LimitState, int> leaf) =>
        failure.LimitState is { } state ? leaf(state) : AtLeast(failure.Needed, [.. failure.Parts.Select(part => Of(part, leaf))]);

    public int AtLeast(int needed, IReadOnlyList<int> parts)
    {
        // reached[k] is "at least k of the parts from here on". Starting with those asked about last keeps each step shallow.
        int[] ordered = [.. parts.OrderBy(part => nodes[part].Component)];
        var reached = new int[needed + 1];
        reached[0] = True;
        for (var i = ordered.Length - 1; i >= 0; i--)
        {
            for (var k = Math.Min(needed, ordered.Length - i); k >= Math.Max(1, needed - i); k--)
            {
                reached[k] = Choose(ordered[i], reached[k - 1], reached[k]);
            }
        }

        return reached[needed];
    }

    /// <summary>If <paramref name="test"/> then <paramref name="yes"/>, else <paramref name="no"/>.</summary>
    /// <exception cref="AnalysisException">The diagram grows too large.</exception>
    public int Choose(int test, int yes, int no)
    {
        if (test <= True || yes == no || (yes, no) == (True, False))
        {
            return test == True || yes == no ? yes : test == False ? no : test;
        }

        if (!choices.TryGetValue((test, yes, no), out var result))
        {
            if (choices.Count > MostSteps || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            {
                throw new AnalysisException("The system has too many combinations of failures to list. Use a sampling method.");
            }

            var first = Math.Min(nodes[test].Component, Math.Min(nodes[yes].Component, nodes[no].Component));
            int After(int node, bool fails) => nodes[node].Component != first ? node : fails ? nodes[node].IfFails : nodes[node].IfSurvives;
            int Branch(bool fails) => Choose(After(test, fails), After(yes, fails), After(no, fails));
            choices[(test, yes, no)] = result = Node(new(first, Branch(false), Branch(true)));
        }

        return result;
    }

    /// <summary>
    /// The nodes that <paramref name="root"/> leads to, itself too but not the two ends, each after those that follow it.
    /// </summary>
    public int[] Below(int root)
    {
        var (seen, waiting) = (new HashSet<int>(), new Stack<int>([root]));
        while (waiting.TryPop(out var node))
        {
            if (node > True && seen.Add(node))
            {
                waiting.Push(nodes[node].IfSurvives);
                waiting.Push(nodes[node].IfFails);
            }
        }

        return [.. seen.Order()];
    }

    public bool Holds(int node, Func<int, bool> fails)
    {
        while (node > True)
        {
            node = fails(nodes[node].Component) ? nodes[node].IfFails : nodes[node].IfSurvives;
        }

        return node == True;
    }

    /// <summary>The function "the state of this component decides whether <paramref name="root"/> holds".</summary>
    public int Critical(int root, int component)
    {
        var critical = new Dictionary<int, int>();
        foreach (var node in Below(root))
        {
            var (asked, survives, fails) = nodes[node];
            critical[node] = asked == component ? Choose(survives, False, fails)
                : Node(new(asked, critical.GetValueOrDefault(survives), critical.GetValueOrDefault(fails)));
        }

        return critical.GetValueOrDefault(root);
    }

    /// <summary>The disjoint ways for <paramref name="root"/> to hold.</summary>
    public IEnumerable<(int Component, bool Fails)[]> Paths(int root)
    {
        var waiting = new Stack<(int Node, (int, bool)[] Path)>([(root, [])]);
        while (waiting.TryPop(out var step))
        {
            if (step.Node == True)
            {
                yield return step.Path;
            }
            else if (step.Node != False)
            {
                var (component, survives, fails) = nodes[step.Node];
                waiting.Push((survives, [.. step.Path, (component, false)]));
                waiting.Push((fails, [.. step.Path, (component, true)]));
            }
        }
    }

    private int Node(Decision decision)
    {
        if (decision.IfSurvives == decision.IfFails)
        {
            return decision.IfFails;
        }

        if (numbers.TryAdd(decision, nodes.Count))
        {
            nodes.Add(decision);
        }

        return numbers[decision];
    }
}

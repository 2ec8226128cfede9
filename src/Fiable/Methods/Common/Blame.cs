using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Shares out failures among limit states: a failed system blames its failed parts equally, whatever their units.</summary>
internal sealed class Blame
{
    private readonly Evaluator evaluator;

    /// <summary>The system's tree, each node before its parts.</summary>
    private readonly List<(int Parent, int Needed, int LimitState)> nodes = [];

    /// <summary>For each node, 1 where it has failed.</summary>
    private readonly Block failed;

    /// <summary>For each node, first how many of its parts have failed, then the blame for each of those.</summary>
    private readonly Block passed;

    public Blame(Evaluator evaluator)
    {
        this.evaluator = evaluator;
        var indexOf = evaluator.Problem.LimitStates.Index().ToDictionary(state => state.Item, state => state.Index);
        Visit(evaluator.Problem.Failure, -1);
        (failed, passed) = (new Block(nodes.Count, evaluator.Capacity), new Block(nodes.Count, evaluator.Capacity));

        void Visit(Failure failure, int parent)
        {
            var index = nodes.Count;
            nodes.Add((parent, failure.Needed, failure.LimitState is { } leaf ? indexOf[leaf] : -1));
            foreach (var part in failure.Parts)
            {
                Visit(part, index);
            }
        }
    }

    /// <summary>Adds, for the weighted points last evaluated, each limit state's own failures and its part in the system's.</summary>
    public void Share(ReadOnlySpan<double> weights, double[] own, double[] blamed)
    {
        var (count, anyFailed) = (weights.Length, false);
        var flags = failed.Column(0, count);
        for (var state = 0; state < own.Length; state++)
        {
            if (VectorMath.CountFailures(evaluator.G.Column(state, count)) > 0)
            {
                Columns.Indicate(evaluator.G.Column(state, count), 0, 1, flags);
                (own[state], anyFailed) = (own[state] + VectorMath.Dot(flags, weights), true);
            }
        }

        if (!anyFailed)
        {
            return;
        }

        MarkFailures(count);
        for (var node = 0; node < nodes.Count; node++)
        {
            var received = node == 0 ? weights : passed.Column(nodes[node].Parent, count);
            if (nodes[node].LimitState >= 0)
            {
                blamed[nodes[node].LimitState] += VectorMath.Dot(failed.Column(node, count), received);
                continue;
            }

            var parts = passed.Column(node, count);
            Columns.Clamp(parts, double.MinValue, -1);
            Columns.Quotient(failed.Column(node, count), parts, parts);
            Columns.Product(parts, received, parts);
            VectorMath.Affine(parts, -1, 0, parts);
        }
    }

    // The parts are counted downwards, as columns are compared by "at most".
    private void MarkFailures(int count)
    {
        for (var node = 0; node < nodes.Count; node++)
        {
            passed.Column(node, nodes[node].LimitState < 0 ? count : 0).Clear();
        }

        for (var node = nodes.Count - 1; node >= 0; node--)
        {
            var (parent, needed, state) = nodes[node];
            var test = state >= 0 ? evaluator.G.Column(state, count) : passed.Column(node, count);
            Columns.Indicate(test, state >= 0 ? 0 : -needed, 1, failed.Column(node, count));
            if (parent >= 0)
            {
                VectorMath.AddScaled(failed.Column(node, count), -1, passed.Column(parent, count));
            }
        }
    }
}

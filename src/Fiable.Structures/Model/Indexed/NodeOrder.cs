namespace Fiable.Structures;

/// <summary>Orders nodes so that neighbours are close, which keeps the stiffness matrix narrow (reverse Cuthill-McKee).</summary>
internal static class NodeOrder
{
    public static List<int> Narrow(int nodeCount, IEnumerable<(int First, int Second)> members)
    {
        var neighbours = members.SelectMany(pair => new[] { pair, (First: pair.Second, Second: pair.First) }).Distinct()
            .ToLookup(pair => pair.First, pair => pair.Second);
        int[] degree = [.. Enumerable.Range(0, nodeCount).Select(node => neighbours[node].Count())];
        var order = new List<int>();
        var placed = new HashSet<int>();
        for (var start = 0; start < nodeCount; start++)
        {
            if (!placed.Contains(start))
            {
                // The last node of a sweep is far from its first, so two sweeps find an end of the structure to start from.
                var part = Sweep(Sweep(Sweep(start)[^1])[^1]);
                order.AddRange(part);
                placed.UnionWith(part);
            }
        }

        order.Reverse();
        return order;

        List<int> Sweep(int from)
        {
            List<int> found = [from];
            HashSet<int> seen = [from];
            for (var next = 0; next < found.Count; next++)
            {
                found.AddRange(neighbours[found[next]].Where(seen.Add).OrderBy(node => degree[node]));
            }

            return found;
        }
    }
}

namespace Fiable.Structures.Plastic;

/// <summary>How the terms change along each axis of standard normal space.</summary>
internal static class TermSlopes
{
    /// <summary>For each term, its secant slope from the origin to a step along each axis; 0 where the term has no value.</summary>
    public static double[][] Along(Workshop workshop, Func<int, double> step)
    {
        var (probe, dimension) = (workshop.Probe, workshop.Dimension);
        probe.MoveTo(new double[dimension]);
        var medians = probe.Terms.Row(0);
        double[][] slopes = [.. Enumerable.Range(0, workshop.Terms.Count).Select(_ => new double[dimension])];
        for (var first = 0; first < dimension; first += probe.U.Capacity)
        {
            var count = Math.Min(probe.U.Capacity, dimension - first);
            for (var axis = 0; axis < dimension; axis++)
            {
                probe.U.Column(axis, count).Clear();
            }

            for (var row = 0; row < count; row++)
            {
                probe.U[first + row, row] = step(first + row);
            }

            workshop.MetUndefined |= !probe.Evaluate(count);
            for (var term = 0; term < slopes.Length; term++)
            {
                for (var row = 0; row < count; row++)
                {
                    var slope = (probe.Terms[term, row] - medians[term]) / probe.U[first + row, row];
                    slopes[term][first + row] = double.IsFinite(slope) ? slope : 0;
                }
            }
        }

        return slopes;
    }
}

using Fiable.Distributions;

namespace Fiable.Fitting;

/// <summary>
/// The rows of a table that agree in their first few columns, by bin or by value, and the next column's distribution among them.
/// </summary>
internal sealed class JointCell
{
    private readonly Lazy<Distribution> distribution;
    private readonly Lazy<(double[] Starts, JointCell[] Cells)> parts;

    public JointCell(double[][] columns, IReadOnlyList<Distribution> margins, double[]? weights)
        : this(
            new Table(columns, [.. margins.Select(margin => (margin as Histogram)?.Edges.ToArray())], weights),
            [.. Enumerable.Range(0, columns[0].Length).Where(row => weights is null || weights[row] > 0)], 0)
    {
    }

    private JointCell(Table table, int[] rows, int column)
    {
        distribution = new(() => table.DistributionOf(rows, column));
        parts = new(() =>
        {
            var groups = rows.GroupBy(row => table.CellStart(row, column)).OrderBy(group => group.Key).ToList();
            return ([.. groups.Select(group => group.Key)], [.. groups.Select(group => new JointCell(table, [.. group], column + 1))]);
        });
    }

    /// <summary>The distribution of the column that follows those with the given values.</summary>
    public Distribution Given(IReadOnlyList<double> earlier) =>
        earlier.Aggregate(this, (cell, value) => cell.PartAt(value)).distribution.Value;

    // A value on the upper edge of its bin belongs to the cell below.
    private JointCell PartAt(double value)
    {
        var (starts, cells) = parts.Value;
        return cells[Math.Max(0, Array.BinarySearch(starts, value) is var found && found >= 0 ? found : ~found - 1)];
    }

    private sealed record Table(double[][] Columns, double[]?[] Edges, double[]? Weights)
    {
        public double CellStart(int row, int column) =>
            Edges[column] is { } edges ? edges[Empirical.BinOf(edges, Columns[column][row])] : Columns[column][row];

        public Distribution DistributionOf(int[] rows, int column)
        {
            if (Edges[column] is not { } edges)
            {
                return new Discrete(rows.Select(row => Columns[column][row]), rows.Select(row => Weights?[row] ?? 1));
            }

            var shares = new double[edges.Length - 1];
            Array.ForEach(rows, row => shares[Empirical.BinOf(edges, Columns[column][row])] += Weights?[row] ?? 1);
            return new Histogram(edges, shares);
        }
    }
}

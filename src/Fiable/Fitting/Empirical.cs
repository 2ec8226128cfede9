using Fiable.Distributions;

namespace Fiable.Fitting;

/// <summary>Distributions that follow data with no law fitted. None reaches past the most extreme value observed.</summary>
public static class Empirical
{
    private const int MostBins = 100_000;

    /// <summary>A histogram with bins of equal width, from the smallest value to the largest.</summary>
    /// <param name="values">The values.</param>
    /// <param name="bins">By default, twice the cube root of the number of values.</param>
    /// <param name="weights">How much each value counts, such as how long it lasted; by default, all alike.</param>
    public static Histogram Histogram(IReadOnlyList<double> values, int? bins = null, IReadOnlyList<double>? weights = null)
    {
        Check(values, weights);
        var (low, high) = (values.Min(), values.Max());
        var count = bins ?? (int)Math.Ceiling(2 * Math.Cbrt(values.Count));
        if (count is < 1 or > MostBins || low == high)
        {
            throw new ArgumentException(
                low == high ? "All the values are equal, so they make no histogram." : $"A histogram has 1 to {MostBins} bins.");
        }

        double[] edges = [.. Enumerable.Range(0, count).Select(edge => low + ((high - low) * edge / count)), high];
        var shares = new double[count];
        for (var index = 0; index < values.Count; index++)
        {
            shares[BinOf(edges, values[index])] += weights?[index] ?? 1;
        }

        return new(edges, shares);
    }

    /// <summary>The duration curve of a load history: the load at a random instant.</summary>
    /// <param name="loads">The loads.</param>
    /// <param name="durations">How long each lasted, as from <see cref="Durations"/>; by default, all alike.</param>
    public static Discrete DurationCurve(IReadOnlyList<double> loads, IReadOnlyList<double>? durations = null)
    {
        Check(loads, durations);
        return new(loads, durations ?? Enumerable.Repeat(1.0, loads.Count));
    }

    /// <summary>How long each reading of a history holds: until the next one, and the last as long as the median of the others.</summary>
    public static IReadOnlyList<double> Durations(IReadOnlyList<double> times)
    {
        ArgumentNullException.ThrowIfNull(times);
        List<double> gaps = [.. times.Zip(times.Skip(1), (before, after) => after - before)];
        var wrong = gaps.FindIndex(gap => !(gap >= 0));
        return gaps.Count == 0 ? throw new ArgumentException("A history needs at least two times.", nameof(times))
            : wrong >= 0 ? throw new ArgumentException(
                $"The times of a history must rise, but reading {wrong + 2} is earlier than the one before.", nameof(times))
            : 2 * gaps.Count(gap => gap == 0) > gaps.Count ? throw new ArgumentException(
                "Most readings have the same time as the next, so they would count for nothing. Give finer times, or durations.",
                nameof(times))
            : [.. gaps, gaps.Order().ElementAt(gaps.Count / 2)];
    }

    /// <summary>Variables that vary together as the columns of a table do: a joint histogram, or the rows themselves.</summary>
    /// <param name="columns">For each variable its name, its values row by row, and its number of bins, or null for the
    /// values themselves.</param>
    /// <param name="weights">How much each row counts; by default, all alike.</param>
    /// <returns>The variables, in order. Each is conditional on those before it.</returns>
    public static IReadOnlyList<Variable> Jointly(
        IReadOnlyList<(string Name, IReadOnlyList<double> Values, int? Bins)> columns, IReadOnlyList<double>? weights = null)
    {
        ArgumentNullException.ThrowIfNull(columns);
        if (columns.Count == 0 || columns.Any(column => column.Values?.Count != columns[0].Values?.Count))
        {
            throw new ArgumentException("Joint variables need columns of the same length.", nameof(columns));
        }

        List<Distribution> margins = [.. columns.Select(column =>
            column.Bins is null ? DurationCurve(column.Values, weights) : (Distribution)Histogram(column.Values, column.Bins, weights))];
        var root = new JointCell([.. columns.Select(column => column.Values.ToArray())], margins, weights?.ToArray());
        List<Variable> variables = [new(columns[0].Name, margins[0])];
        foreach (var column in columns.Skip(1))
        {
            variables.Add(Variable.Conditional(column.Name, [.. variables.Select(variable => (Formulas.Formula)variable)], root.Given));
        }

        return variables;
    }

    /// <summary>The bin that holds a value; the nearest, for one outside.</summary>
    internal static int BinOf(double[] edges, double value) =>
        Math.Clamp(Array.BinarySearch(edges, value) is var found && found >= 0 ? found : ~found - 1, 0, edges.Length - 2);

    private static void Check(IReadOnlyList<double> values, IReadOnlyList<double>? weights)
    {
        ArgumentNullException.ThrowIfNull(values);
        if (values.Count == 0 || !values.All(double.IsFinite))
        {
            throw new ArgumentException("There must be values, and all finite.", nameof(values));
        }

        if (weights is not null && (weights.Count != values.Count || !weights.All(weight => weight >= 0)))
        {
            throw new ArgumentException("Each value needs a weight or duration, and none may be negative.", nameof(weights));
        }
    }
}

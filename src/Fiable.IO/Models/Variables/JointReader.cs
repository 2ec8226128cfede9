using Fiable.Fitting;
using Fiable.IO.Tables;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Variables;

/// <summary>Gives variables that share a 'joint' label the dependence of their columns.</summary>
internal static class JointReader
{
    /// <summary>
    /// Makes histograms and observed values conditional on one another in the scope, and correlates fitted distributions.
    /// </summary>
    /// <param name="entries">The entries of 'variables', once they have been read. If any had a fault, nothing is joined.</param>
    /// <param name="shape">The shape of a variable.</param>
    /// <param name="scope">The model's names.</param>
    public static List<Correlation> Join(IReadOnlyList<(Node Key, Node Value)> entries, ObjectShape shape, Scope scope)
    {
        var variables = entries
            .Where(entry => scope.Faults.Count == 0
                && entry.Value.Entries().Any(field => field.Key.Text().Equals("joint", StringComparison.OrdinalIgnoreCase)))
            .Select(entry => (Name: entry.Key.Text(), Fields: scope.Fields(entry.Value, shape)));
        var correlations = new List<Correlation>();
        foreach (var group in variables.GroupBy(variable => variable.Fields.Require("joint").Scalar))
        {
            scope.Try(group.First().Fields.Node, () => correlations.AddRange(JoinGroup([.. group], scope)));
        }

        return correlations;
    }

    private static List<Correlation> JoinGroup(List<(string Name, Fields Fields)> group, Scope scope)
    {
        var first = group[0].Fields;
        var file = Check(group, scope);
        var (data, durations) = HistoryReader.Rows(file, [.. group.Select(member => member.Fields.Require("column").Text())], first, scope);
        List<int> places = [.. group.Select(member => scope.Variables.FindIndex(variable => variable.Name == member.Name))];
        if (!IsObserved(first))
        {
            return [.. places.Index().SelectMany(one => places.Index().Take(one.Index).Select(other => new Correlation(
                [scope.Variables[other.Item], scope.Variables[one.Item]],
                Math.Clamp(MathNet.Numerics.Statistics.Correlation.Pearson(data.Columns[other.Index], data.Columns[one.Index]), -1, 1))))];
        }

        List<(string, IReadOnlyList<double>, int?)> columns = [.. group.Select((member, index) =>
            (member.Name, data.Columns[index], (scope.Variables[places[index]].Distribution as Distributions.Histogram)?.Weights.Count))];
        var joint = scope.Cached(
            (data, string.Join('\n', columns.Select(column => (column.Item1, column.Item3)))), () => Empirical.Jointly(columns, durations));
        foreach (var (place, variable) in places.Zip(joint))
        {
            scope.Variables[place] = variable;
        }

        return [];
    }

    private static DataFile Check(List<(string Name, Fields Fields)> group, Scope scope)
    {
        var (name, first) = group[0];
        var file = TableReader.Load(first, first.Require("data"), scope);
        foreach (var (_, fields) in group)
        {
            DataVariableReader.Refuse(fields, DataVariableReader.ReshapingKeys, "cannot be combined with 'joint', which keeps whole rows");
            var label = fields.Require("joint");
            var refusal = group.Count == 1 ? $"No other variable has the label '{label.Text()}', so there is nothing to sample jointly."
                : TableReader.Load(fields, fields.Require("data"), scope) != file
                    ? $"Joint variables come from one table: read the same file as '{name}', in the same way."
                : IsObserved(fields) != IsObserved(first) ? "Joint variables are either all fitted, or all histograms and observed values."
                : HistoryReader.Applies(fields) != HistoryReader.Applies(first)
                    || HistoryReader.Keys.Skip(1).Any(key => fields[key.Name]?.Text() != first[key.Name]?.Text())
                    ? $"Joint variables share their rows' durations: give the same keys for the duration curve as '{name}' has."
                : null;
            if (refusal is not null)
            {
                throw label.Error(refusal);
            }
        }

        return file;
    }

    private static bool IsObserved(Fields fields) => DataVariableReader.FamilyOf(fields) is Family.Histogram or Family.Discrete;
}

using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Variables;

/// <summary>Reads the variables of a model and their correlations.</summary>
internal static class VariableReader
{
    public const int MaxVariables = 20_000;

    public static ObjectShape VariableShape { get; } = new("a variable", [.. DistributionReader.Keys, .. DataVariableReader.Keys]);

    public static ObjectShape CorrelationShape { get; } = new(
        "a correlation",
        new("between", Shape.List(Shape.Text), "Two or more variables. Every pair gets the same rho."),
        new("rho", Shape.Formula, "The Pearson correlation, from -1 to 1."));

    public static void ReadAll(IReadOnlyList<(Node Key, Node Value)> entries, Scope scope)
    {
        if (entries.Count > MaxVariables)
        {
            throw entries[MaxVariables].Key.Error($"A model may have {MaxVariables} variables.");
        }

        foreach (var (key, value) in entries)
        {
            scope.Try(value, () =>
            {
                var fields = value.Scalar is null ? scope.Fields(value, VariableShape)
                    : throw value.Error("A variable is written {distribution: normal, mean: 10, sd: 1}. A fixed number belongs under 'constants'.");
                scope.Variables.Add(fields["data"] is null ? DistributionReader.Read(key.Text(), fields, scope) : DataVariableReader.Read(key.Text(), fields, scope));
            });
        }
    }

    public static List<Correlation> ReadCorrelations(Node section, IReadOnlyList<(Node Key, Node Value)> declared, Scope scope)
    {
        var variables = scope.Variables.DistinctBy(variable => variable.Name).ToDictionary(variable => variable.Name);
        var correlations = new List<Correlation>();
        foreach (var item in section.Items())
        {
            scope.Try(item, () =>
            {
                var fields = scope.Fields(item, CorrelationShape);
                correlations.Add(new Correlation(fields.Require("between").Items().Select(Find), scope.Number(fields.Require("rho"))));
            });
        }

        return correlations;

        Variable Find(Node name) => variables.GetValueOrDefault(name.Text()) ?? throw (declared.Any(entry => entry.Key.Text() == name.Text())
            ? new InputException()
            : name.Error($"There is no variable '{name.Text()}' to correlate.{Spelling.Hint(name.Text(), variables.Keys)}"));
    }
}

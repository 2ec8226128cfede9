using Fiable.Design;
using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Variables;

/// <summary>Reads the variables of a model and their correlations.</summary>
internal static class VariableReader
{
    public const int MaxVariables = 20_000;

    public static ObjectShape VariableShape { get; } = new(
        "a variable",
        [
            .. DistributionReader.Keys,
            .. DataVariableReader.Keys,
            .. CombinationReader.Keys,
            new("characteristic", Shape.Formula, "The characteristic value, for a partial factor."),
            new("fractile", Shape.Formula, "The probability below the characteristic value, such as 0.05 or 0.98."),
        ]);

    public static ObjectShape CorrelationShape { get; } = new(
        "a correlation",
        new("between", Shape.List(Shape.Text), "Two or more variables. Every pair gets the same rho."),
        new("rho", Shape.Formula, "The Pearson correlation, from -1 to 1."));

    /// <summary>Adds the variables to the scope, and gives the characteristic values of those that have one.</summary>
    public static List<(string, double)> ReadAll(IReadOnlyList<(Node Key, Node Value)> entries, Scope scope)
    {
        if (entries.Count > MaxVariables)
        {
            throw entries[MaxVariables].Key.Error($"A model may have {MaxVariables} variables.");
        }

        List<(string, double)> characteristics = [];
        foreach (var (key, value) in entries)
        {
            scope.Try(value, () =>
            {
                var fields = value.Scalar is null ? scope.Fields(value, VariableShape)
                    : throw value.Error(
                        "A variable is written {distribution: normal, mean: 10, sd: 1}. A fixed number belongs under 'constants'.");
                var variable = CombinationReader.Applies(fields) ? CombinationReader.Read(key.Text(), fields, scope)
                    : DataVariableReader.Applies(fields) ? DataVariableReader.Read(key.Text(), fields, scope)
                    : DistributionReader.Read(key.Text(), fields, scope);
                scope.Variables.Add(variable);
                if ((fields["characteristic"] ?? fields["fractile"]) is { } node)
                {
                    scope.Try(
                        node, () => characteristics.Add((variable.Name, PartialFactor.Check(ReadCharacteristic(variable, fields, scope)))));
                }
            });
        }

        return characteristics;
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

        Variable Find(Node name) =>
            variables.GetValueOrDefault(name.Text()) ?? throw (declared.Any(entry => entry.Key.Text() == name.Text())
            ? new InputException()
            : name.Error($"There is no variable '{name.Text()}' to correlate.{Spelling.Hint(name.Text(), variables.Keys)}"));
    }

    private static double ReadCharacteristic(Variable variable, Fields fields, Scope scope) =>
        fields["fractile"] is not { } fractile ? scope.Number(fields.Require("characteristic"))
        : fields["characteristic"] is not null ? throw fractile.Error("Give 'characteristic' or 'fractile', not both.")
        : variable.Distribution is null
            ? throw fractile.Error("This variable depends on others, so give its 'characteristic' value instead.")
        : scope.Number(fractile) is var probability and > 0 and < 1 ? variable.Distribution.Quantile(probability)
        : throw fractile.Error("A fractile is a probability between 0 and 1: write 0.05 for 5 %.");
}

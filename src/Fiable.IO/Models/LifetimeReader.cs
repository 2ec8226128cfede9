using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Yaml;
using Fiable.Lifetime;
using Fiable.Systems;

namespace Fiable.IO.Models;

/// <summary>Reads a system whose components are variables that stand for their lives.</summary>
internal static class LifetimeReader
{
    public static Key Key { get; } =
        new("lifetime", Shape.Text, "For 'fiable lifetime': the variables that are components' lives, combined by any, all and at_least.");

    public static Life Read(Node node, IReadOnlyList<Correlation> correlations, Scope scope)
    {
        var variables = scope.Variables.DistinctBy(variable => variable.Name).ToDictionary(variable => variable.Name);
        var states = new Dictionary<string, LimitState>();
        var failure = FailureParser.Parse(
            node, name => states.TryGetValue(name, out var known) ? known : states[name] = new(name, Find(name)));
        if (correlations.FirstOrDefault(
            group => group.Rho != 0 && group.Variables.Count(variable => states.ContainsKey(variable.Name)) > 1) is { } tied)
        {
            throw Dependent(string.Join(" and ", tied.Variables.Select(variable => $"'{variable}'")) + " are correlated");
        }

        try
        {
            return Life.Of(StructureFunction.Of(failure),
                name => variables[name].Distribution ?? throw Dependent($"'{name}' depends on other variables"));
        }
        catch (AnalysisException error)
        {
            throw node.Error(error.Message);
        }

        Variable Find(string name) => variables.GetValueOrDefault(name) ?? throw (scope.Faults.Count > 0 ? new InputException()
            : new ArgumentException($"There is no variable '{name}' to be a component's life.{Spelling.Hint(name, variables.Keys)}"));

        InputException Dependent(string how) => node.Error(
            $"The lives in 'lifetime' must be independent, but {how}. "
            + "For dependent ones, write limit states such as 'life - time' and use 'fiable run'.");
    }
}

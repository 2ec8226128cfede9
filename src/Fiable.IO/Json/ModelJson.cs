using Fiable.IO.Models;
using Fiable.IO.Models.Variables;
using Fiable.IO.Tables;

namespace Fiable.IO.Json;

/// <summary>The JSON of what a model file was understood to say.</summary>
internal static class ModelJson
{
    public static JsonMap Of(Model model) => new()
    {
        ["title"] = model.Title,
        ["constants"] = model.Constants,
        ["variables"] = model.Variables.ToDictionary(variable => variable.Name, Of),
        ["correlations"] = model.Correlations.Select(
            group => new JsonMap { ["between"] = group.Variables.Select(variable => variable.Name), ["rho"] = group.Rho }),
        ["formulas"] = model.Formulas.ToDictionary(formula => formula.Key, formula => formula.Value.Unlabelled.ToString()),
        ["structure"] = model.StructureSection?.Structure is not { } structure ? null : new JsonMap
        {
            ["kind"] = Wording.Word(structure.Kind),
            ["nodes"] = structure.Nodes.Count,
            ["members"] = structure.Members.Count,
            ["loads"] = structure.Loads.Count,
        },
        ["limit_states"] = model.LimitStates.ToDictionary(state => state.Name, state => state.Formula.ToString()),
        ["failure"] = model.OptionalProblem?.Failure.ToString(),
        ["target"] = model.Target is { } target ? new JsonMap { ["pf"] = target.Pf, ["beta"] = target.Beta } : null,
        ["warnings"] = model.Warnings.Select(warning => warning.ToString()),
    };

    private static JsonMap Of(Variable variable) => new()
    {
        ["distribution"] = variable.Distribution is null ? "conditional" : DistributionDescription.Of(variable.Distribution).Keyword,
        ["mean"] = variable.Distribution?.Mean,
        ["sd"] = variable.Distribution?.StandardDeviation,
        ["min"] = variable.Distribution?.Minimum,
        ["max"] = variable.Distribution?.Maximum,
    };
}

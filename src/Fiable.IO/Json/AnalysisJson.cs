using Fiable.IO.Models;
using Fiable.Structures;
using Fiable.Structures.Elastic;
using Fiable.Structures.Plastic;

namespace Fiable.IO.Json;

/// <summary>The JSON of a model's deterministic results.</summary>
internal static class AnalysisJson
{
    public static JsonMap Of(ModelAnalysis analysis) => new JsonMap
    {
        ["variables"] = analysis.Variables,
        ["formulas"] = analysis.Formulas,
        ["limit_states"] = analysis.LimitStates,
    }
    .With(analysis.Structure is { } structure ? Of(structure) : null)
    .With(analysis.Loads is { } loads ? LoadsJson.Of(loads) : null)
    .With(new JsonMap { ["warnings"] = analysis.Warnings });

    private static JsonMap Of(StructureState structure) => new()
    {
        ["displacements"] = Map(structure.Elastic?.Displacements, node => Map(node, StructureWords.Word)),
        ["reactions"] = Map(structure.Elastic?.Reactions, node => Map(node, StructureWords.ForceWord)),
        ["members"] = Map(structure.Elastic?.Members, Of),
        ["collapse"] = structure.Collapse is { } collapse ? Of(collapse) : null,
    };

    private static JsonMap Of(MemberState member) => new()
    {
        ["first"] = Map(member.First, StructureWords.Word),
        ["second"] = Map(member.Second, StructureWords.Word),
        ["extreme"] = Map(member.Extreme, StructureWords.Word),
        ["stress"] = member.Stress,
        ["deflection"] = member.Deflection,
    };

    private static JsonMap Of(CollapseSequence collapse) => new()
    {
        ["load_factor"] = collapse.LoadFactor,
        ["hinges"] = collapse.Hinges.Select(hinge => new JsonMap
        {
            ["member"] = hinge.Member,
            ["node"] = hinge.Node,
            ["position"] = hinge.Position,
            ["final_position"] = hinge.FinalPosition,
            ["force"] = hinge.Force.Word(),
            ["sign"] = hinge.Sign,
            ["load_factor"] = hinge.LoadFactor,
            ["unloads_at"] = hinge.UnloadsAt,
            ["breaks_at"] = hinge.BreaksAt,
            ["in_mechanism"] = hinge.InMechanism,
            ["margin"] = hinge.Margin,
        }),
        ["curve"] = new JsonMap
        {
            ["node"] = collapse.CurveNode,
            ["direction"] = collapse.CurveDirection.Word(),
            ["points"] = collapse.Curve.Select(point =>
                new JsonMap { ["displacement"] = point.Displacement, ["load_factor"] = point.LoadFactor }),
        },
    };

    private static OrderedDictionary<string, double> Map<TKey>(IReadOnlyDictionary<TKey, double> values, Func<TKey, string> word) =>
        new(values.Select(value => KeyValuePair.Create(word(value.Key), value.Value)));

    private static OrderedDictionary<string, object>? Map<TValue>(IReadOnlyDictionary<string, TValue>? values, Func<TValue, object> json) =>
        values is null ? null : new(values.Select(value => KeyValuePair.Create(value.Key, json(value.Value))));
}

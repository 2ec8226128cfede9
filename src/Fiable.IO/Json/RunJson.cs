using Fiable.IO.Models;

namespace Fiable.IO.Json;

/// <summary>The JSON of one run.</summary>
internal static class RunJson
{
    public static JsonMap Of(Model model, Result result, Target? target) => new JsonMap
    {
        ["method"] = result.Method,
        ["status"] = result.Status.ToString().ToLowerInvariant(),
        ["pf"] = result.Pf,
        ["beta"] = result.Beta,
        ["interval"] = result.Interval,
        ["cov"] = result.Cov,
        ["bounds"] = result.Bounds,
        ["evaluations"] = result.Evaluations,
        ["undefined_points"] = result.UndefinedPoints,
        ["seed"] = result.Seed,
        ["explanation"] = result.Explanation,
        ["design_point"] = result.DesignPoint,
        ["importance"] = result.Importance,
        ["limit_states"] = result.LimitStates.Select(
            state => new JsonMap { ["name"] = state.Name, ["pf"] = state.Pf, ["share"] = state.Share }),
        ["limit_state_correlations"] = result.LimitStateCorrelations,
        ["target"] = target is null ? null : Of(target, target.IsMetBy(result)),
        ["warnings"] = model.Warnings.Select(warning => warning.ToString()).Concat(result.Warnings),
    }.With(MethodJson.Of(result)).With(SystemJson.Of(result)).With(CollapseJson.Of(result))
        .With(FailureTreeJson.Of(result)).With(DesignJson.Of(model, result));

    public static JsonMap Of(Target target, bool? isMet) =>
        new() { ["pf"] = target.Pf, ["beta"] = target.Beta, ["years"] = target.Years, ["met"] = isMet };
}

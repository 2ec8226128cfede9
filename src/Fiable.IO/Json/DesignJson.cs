using Fiable.Design;
using Fiable.IO.Models;

namespace Fiable.IO.Json;

/// <summary>The JSON of partial factors, and of the commands that build on runs.</summary>
internal static class DesignJson
{
    public static JsonMap Of(Model model, Result result) => new()
    {
        ["partial_factors"] = model.PartialFactors(result).Select(factor => new JsonMap
        {
            ["name"] = factor.Name,
            ["characteristic"] = factor.Characteristic,
            ["design_value"] = factor.DesignValue,
            ["role"] = factor.IsLoad ? "load" : "resistance",
            ["factor"] = factor.Factor,
        }),
    };

    public static JsonMap Of(SweepStudy study) => new()
    {
        ["runs"] = study.Runs.Select(run => Of(study, run)),
        ["integral"] = study.Integral is not { } integral ? null : new JsonMap
        {
            ["pf"] = integral.Pf,
            ["beta"] = integral.Beta,
            ["interval"] = integral.Interval,
            ["rate"] = integral.Rate,
        },
        ["warnings"] = study.Warnings,
    };

    public static JsonMap Of(SizingStudy study) => new()
    {
        ["constant"] = study.Name,
        ["value"] = study.Sizing.Value,
        ["interval"] = study.Sizing.Interval,
        ["met_above"] = study.Sizing.IsMetAbove,
        ["expected_cost"] = study.Sizing.ExpectedCost,
        ["run"] = RunJson.Of(study.Model, study.Sizing.Run, study.Target),
        ["trials"] = study.Sizing.Trials.Select(Of),
        ["warnings"] = study.Warnings,
    };

    public static JsonMap Of(InterruptedSizing study) => new()
    {
        ["constant"] = study.Name,
        ["value"] = null,
        ["interval"] = study.Bracket?.Values,
        ["met_above"] = study.Bracket?.IsMetAbove,
        ["expected_cost"] = null,
        ["run"] = null,
        ["trials"] = study.Trials.Select(Of),
        ["warnings"] = InterruptedSizing.Warnings,
    };

    public static JsonMap Of(Model model, Ageing ageing, Target? target) => new()
    {
        ["method"] = ageing.Steps[0].Instant.Method,
        ["status"] = ageing.Status.ToString().ToLowerInvariant(),
        ["seed"] = ageing.Steps[0].Instant.Seed,
        ["target"] = target is null ? null : RunJson.Of(target, ageing.Meets(target)),
        ["service_life"] = target is not null && ageing.ServiceLife(target) is { } life
            ? new JsonMap { ["value"] = life.Time, ["interval"] = life.Interval } : null,
        ["steps"] = ageing.Steps.Select(step => new JsonMap
        {
            ["time"] = step.Time,
            ["instant"] = step.Instant.Pf,
            ["instant_interval"] = step.Instant.Interval,
            ["cumulative"] = step.Cumulative,
            ["cumulative_interval"] = step.CumulativeInterval,
            ["hazard_rate"] = step.HazardRate,
            ["hazard_rate_interval"] = step.HazardRateInterval,
        }),
        ["warnings"] = model.Warnings.Select(warning => warning.ToString()).Concat(ageing.Warnings),
    };

    public static JsonMap Of(DistributionStudy study) => new()
    {
        ["name"] = study.Name,
        ["samples"] = study.Distribution.Samples,
        ["mean"] = study.Distribution.Mean,
        ["mean_interval"] = study.Distribution.MeanInterval,
        ["sd"] = study.Distribution.StandardDeviation,
        ["min"] = study.Distribution.Minimum,
        ["max"] = study.Distribution.Maximum,
        ["quantiles"] = study.Quantiles.Select(quantile =>
            new JsonMap { ["probability"] = quantile.Probability, ["value"] = quantile.Value, ["interval"] = quantile.Interval }),
        ["histogram"] = new JsonMap
        {
            ["edges"] = study.Distribution.Histogram.Edges,
            ["weights"] = study.Distribution.Histogram.Shares,
            ["below"] = study.Distribution.Histogram.Below,
            ["above"] = study.Distribution.Histogram.Above,
        },
        ["warnings"] = study.Warnings,
    };

    private static JsonMap Of(Trial trial) =>
        new() { ["value"] = trial.Value, ["pf"] = trial.Result?.Pf, ["interval"] = trial.Result?.Interval, ["error"] = trial.Error };

    private static JsonMap Of(SweepStudy study, SweptRun run)
    {
        var shown = run.Trial.Result is null ? study.Runs.First(other => other.Trial.Result is not null) : run;
        var result = RunJson.Of(shown.Model, shown.Trial.Result!, shown.Target);
        return new JsonMap
        {
            ["set"] = new OrderedDictionary<string, double>(study.Names.Zip(run.Trial.Values, KeyValuePair.Create)),
            ["error"] = run.Trial.Error,
        }.With(run.Trial.Result is null ? result.Emptied() : result);
    }
}

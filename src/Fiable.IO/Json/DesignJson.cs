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
        ["runs"] = study.Runs.Select(run => Of(study.Names, run)),
        ["integral"] = study.Integral is not { } integral ? null : new JsonMap
        {
            ["pf"] = integral.Pf,
            ["beta"] = integral.Beta,
            ["interval"] = integral.Interval,
            ["rate"] = integral.Rate,
            ["warnings"] = integral.Warnings,
        },
    };

    public static JsonMap Of(SizingStudy study) => new()
    {
        ["constant"] = study.Name,
        ["value"] = study.Sizing.Value,
        ["interval"] = study.Sizing.Interval,
        ["met_above"] = study.Sizing.IsMetAbove,
        ["expected_cost"] = study.Sizing.ExpectedCost,
        ["warnings"] = study.Warnings,
        ["run"] = RunJson.Of(study.Model, study.Sizing.Run, study.Target),
        ["trials"] = study.Sizing.Trials.Select(trial => new JsonMap
        {
            ["value"] = trial.Value,
            ["pf"] = trial.Result?.Pf,
            ["interval"] = trial.Result?.Interval,
            ["error"] = trial.Error,
        }),
    };

    public static JsonMap Of(Model model, Ageing ageing, Target? target) => new()
    {
        ["status"] = ageing.Status.ToString().ToLowerInvariant(),
        ["seed"] = ageing.Steps[0].Instant.Seed,
        ["target"] = target is null ? null : new JsonMap { ["pf"] = target.Pf, ["beta"] = target.Beta, ["years"] = target.Years },
        ["service_life"] = target is not null && ageing.ServiceLife(target) is { } life
            ? new JsonMap { ["time"] = life.Time, ["interval"] = life.Interval } : null,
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
            ["shares"] = study.Distribution.Histogram.Shares,
            ["below"] = study.Distribution.Histogram.Below,
            ["above"] = study.Distribution.Histogram.Above,
        },
        ["warnings"] = study.Warnings,
    };

    private static JsonMap Of(IReadOnlyList<string> names, SweptRun run)
    {
        var json = new JsonMap { ["set"] = new OrderedDictionary<string, double>(names.Zip(run.Trial.Values, KeyValuePair.Create)) };
        return json.With(run.Trial.Result is { } result
            ? RunJson.Of(run.Model, result, run.Target)
            : new JsonMap { ["pf"] = null, ["error"] = run.Trial.Error });
    }
}

using Fiable.Fitting;
using Fiable.IO.Fits;
using Fiable.IO.Models.Variables;
using Fiable.IO.Tables;

namespace Fiable.IO.Json;

internal static class FitJson
{
    public static JsonMap Of(DataFit found, long seed) => Data(found.Data, found.Sample).With(new()
    {
        ["per_year"] = found.Sample.PerYear,
        ["threshold"] = found.Sample.Threshold,
        ["seed"] = seed,
        ["fits"] = found.Ranking.Fits.Select(fit => Of(fit).With(new()
        {
            ["kolmogorov_smirnov"] = Of(fit.KolmogorovSmirnov),
            ["anderson_darling"] = Of(fit.AndersonDarling),
            ["interval_method"] = fit.HasProfile ? "profile-likelihood" : "bootstrap",
            ["return_levels"] = found.ReturnLevels[fit].Select(level =>
                new JsonMap { ["period"] = level.Period, ["value"] = level.Value, ["interval"] = level.Interval }),
            ["variable"] = found.ModelLine(fit),
            ["warnings"] = fit.Warnings,
        })),
        ["skipped"] = found.Ranking.Skipped.Select(
            skip => new JsonMap { ["distribution"] = Wording.Word(skip.Family), ["reason"] = skip.Reason }),
        ["warnings"] = found.Warnings,
    });

    public static JsonMap Data(DataColumns? data, Sample? sample) => new()
    {
        ["column"] = data?.Names[0] is [_, ..] name ? name : null,
        ["rows"] = data?.Lines.Count,
        ["left_out"] = (data?.LeftOut ?? []).Select(rows => new JsonMap { ["reason"] = rows.Reason, ["lines"] = rows.Lines }),
        ["n"] = sample?.Count,
        ["censored"] = sample?.Censored.Count,
    };

    public static JsonMap Of(Fit fit)
    {
        var (parameters, errors) = (new JsonMap(), new JsonMap());
        foreach (var (key, value, error) in DataFit.Parameters(fit))
        {
            (parameters[key], errors[key]) = (value, error);
        }

        foreach (var (key, values) in DistributionDescription.Of(fit.Distribution).Lists)
        {
            parameters[key] = values;
        }

        return new()
        {
            ["distribution"] = Wording.Word(fit.Family),
            ["estimator"] = Wording.Word(fit.Estimator),
            ["parameters"] = parameters,
            ["standard_errors"] = errors,
            ["mean"] = fit.Distribution.Mean,
            ["sd"] = fit.Distribution.StandardDeviation,
            ["log_likelihood"] = fit.LogLikelihood,
            ["aic"] = fit.Aic,
        };
    }

    private static JsonMap? Of(GoodnessOfFit? test) =>
        test is var (statistic, p) ? new() { ["statistic"] = statistic, ["p_value"] = p } : null;
}

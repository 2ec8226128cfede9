using System.Globalization;
using Fiable.Design;
using Fiable.IO.Models;
using Fiable.IO.Text;

namespace Fiable.IO.Csv;

/// <summary>The lines of CSV of a sweep and of a life. A value that does not exist is an empty cell.</summary>
internal static class DesignCsv
{
    public static IEnumerable<string> Of(SweepStudy study) => study.Runs
        .Select(run => (Values: run.Trial.Values.Select(value => Cell(value)), run.Trial.Result, run.Target))
        .Select(run => string.Join(',', run.Values.Concat(
        [
            Cell(run.Result?.Pf), Cells(run.Result?.Interval), Cell(run.Result?.Beta),
            run.Result?.Status.ToString().ToLowerInvariant() ?? "",
            run.Result is null ? "" : run.Target?.IsMetBy(run.Result) switch { true => "true", false => "false", null => "" },
        ])))
        .Prepend(string.Join(',', study.Names.Select(UserText.CsvCell)) + ",pf,pf_low,pf_high,beta,status,target_met");

    public static IEnumerable<string> Of(Ageing ageing) => ageing.Steps
        .Select(step => string.Join(
            ',',
            Cell(step.Time), Cell(step.Instant.Pf), Cells(step.Instant.Interval), Cell(step.Cumulative), Cells(step.CumulativeInterval),
            Cell(step.HazardRate), Cells(step.HazardRateInterval)))
        .Prepend("time,instant,instant_low,instant_high,cumulative,cumulative_low,cumulative_high,"
            + "hazard_rate,hazard_rate_low,hazard_rate_high");

    private static string Cells(Interval? range) => $"{Cell(range?.Low)},{Cell(range?.High)}";

    private static string Cell(double? value) =>
        value is { } number && double.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : "";
}

using Fiable.Design;
using Fiable.IO.Models;
using Fiable.IO.Text;

namespace Fiable.Cli.Printing;

/// <summary>The text of a sweep.</summary>
internal static class SweepText
{
    public static void Write(Page page, SweepStudy study)
    {
        var hasTarget = study.Runs.Any(run => run.Target is not null);
        page.Table(
            [.. study.Names, "pf", "95 % interval", "beta", "status", .. hasTarget ? (string[])["target"] : []],
            study.Runs.Select(run => (string[])
            [
                .. run.Trial.Values.Select(value => Digits.Of(value, 8)), .. Cells(run.Trial),
                .. hasTarget ? (string[])[TargetCell(run)] : [],
            ]));
        if (study.Integral is { } integral)
        {
            var cov = integral.Pf > 0 ? (integral.Interval.High - integral.Interval.Low) / (4 * integral.Pf) : 0;
            page.Heading(integral.Rate is null ? $"Over the distribution of {study.Names[0]}" : "Over the hazard curve, in one year");
            page.Fact("Failure probability", Digits.Probability(integral.Pf, cov), Tone.Strong);
            page.Fact("Interval", Verdict.Range(integral.Interval, cov));
            page.Fact("Reliability index", Digits.Beta(integral.Beta, cov));
            if (integral.Rate is { } rate)
            {
                page.Fact("Failures a year", Digits.Of(rate, 3));
            }
        }

        page.Warnings(study.Warnings);
    }

    /// <summary>The pf, interval, beta and status of a run.</summary>
    public static string[] Cells(Trial trial) => trial.Result is not { } result ? ["none", "", "none", "NO RESULT"] :
    [
        Verdict.Pf(result),
        result.Interval is { } interval ? Verdict.Range(interval, result.Cov) : "",
        Verdict.Beta(result),
        result.Status == Status.Incomplete ? "INCOMPLETE" : result.Status.ToString().ToLowerInvariant(),
    ];

    private static string TargetCell(SweptRun run) => run.Trial.Result is not { } result ? ""
        : run.Target?.IsMetBy(result) switch { true => "met", false => "NOT MET", null => "undecided" };
}

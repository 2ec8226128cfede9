using Fiable.Design;
using Fiable.IO.Models;
using Fiable.IO.Text;

namespace Fiable.Cli.Printing;

/// <summary>The text of failure over time.</summary>
internal static class ServiceLifeText
{
    private const int MostRows = 25;

    public static void Write(Page page, Model model, Ageing ageing, Target? target)
    {
        var (last, unit) = (ageing.Steps[^1], model.Units.TryGetValue("time", out var label) ? " " + label : "");
        if (target is not null)
        {
            var life = ageing.ServiceLife(target);
            page.Fact("Service life", (life is null ? $"more than {Digits.Of(last.Time)}" : Digits.Of(life.Time, 3)) + unit, Tone.Strong);
            if (life is not null)
            {
                var latest = life.Interval.High <= last.Time ? Digits.Of(life.Interval.High, 3) : $"more than {Digits.Of(last.Time)}";
                page.Fact("95 % interval", $"{Digits.Of(life.Interval.Low, 3)} to {latest}");
            }

            var period = target.Years is { } years ? years == 1 ? "in any one year" : $"in any {Digits.Of(years)} years" : "in all";
            page.Fact("Target", $"pf at most {Digits.Probability(target.Pf)} {period}");
        }

        page.Fact($"Failure by {Digits.Of(last.Time)}", Probability(last.Cumulative, last.CumulativeInterval), Tone.Strong);
        var status = Verdict.Status(new Result("", ageing.Status, last.Cumulative));
        page.Fact("Status", status, ageing.Status == Status.Incomplete ? Tone.Bad : Tone.Plain);
        page.Warnings(model.Warnings.Select(warning => warning.ToString()).Concat(ageing.Warnings));
        page.Line();
        var every = ((int[])[1, 2, 5, 10, 20]).First(stride => ageing.Steps.Count <= stride * MostRows);
        page.Table(
            [model.Time!.Constant, "pf at the instant", "cumulative pf", "95 % interval", "hazard rate"],
            ageing.Steps.Where((step, index) => index == 0 || (index + 1) % every == 0 || step == last).Select(step => new[]
            {
                Digits.Of(step.Time), Verdict.Pf(step.Instant), Probability(step.Cumulative, step.CumulativeInterval),
                Verdict.Range(step.CumulativeInterval, CovOf(step.Cumulative, step.CumulativeInterval)),
                step is { HazardRate: { } rate, HazardRateInterval: { } range } ? Probability(rate, range) : "none",
            }));
        if (every > 1)
        {
            page.Line($"  --csv and --json list all {ageing.Steps.Count} steps");
        }
    }

    private static string Probability(double value, Interval interval) => Digits.Probability(value, CovOf(value, interval));

    private static double CovOf(double value, Interval interval) => value > 0 ? (interval.High - interval.Low) / (4 * value) : 0;
}

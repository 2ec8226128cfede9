using Fiable.IO.Models;
using Fiable.IO.Text;

namespace Fiable.Cli.Printing;

/// <summary>The text of one run: the answer first, then how it comes about.</summary>
internal static class RunText
{
    private const int MostRows = 12;

    public static void Write(Page page, Model model, Result result, Target? target)
    {
        WriteVerdict(page, result, target);
        page.Warnings(model.Warnings.Select(warning => warning.ToString()).Concat(result.Warnings));
        page.Heading("Method");
        page.Line($"  {result.Method}, {Digits.Count(result.Evaluations)} evaluations, seed {result.Seed}");
        if (result.Explanation.Length > 0)
        {
            page.Line($"  {result.Explanation}");
        }

        MethodText.Write(page, result);
        WriteLimitStates(page, result);
        SystemText.Write(page, result);
        CollapseText.Write(page, result);
        FailureTreeText.Write(page, result);
        WriteVariables(page, result);
        DesignText.Write(page, model, result);
    }

    private static void WriteVerdict(Page page, Result result, Target? target)
    {
        page.Fact("Failure probability", Verdict.Pf(result), Tone.Strong);
        if (result.Interval is { } interval)
        {
            page.Fact("95 % interval", Verdict.Range(interval, result.Cov));
        }

        if (result.Bounds is { } bounds)
        {
            page.Fact("Bounds", Verdict.Range(bounds));
        }

        page.Fact("Reliability index", Verdict.Beta(result), Tone.Strong);
        if (target is not null)
        {
            page.Fact("Target", Verdict.Target(target, result),
                target.IsMetBy(result) switch { true => Tone.Good, false => Tone.Bad, null => Tone.Caution });
        }

        page.Fact("Status", Verdict.Status(result), result.Status == Status.Incomplete ? Tone.Bad : Tone.Plain);
    }

    private static void WriteLimitStates(Page page, Result result)
    {
        if (result.LimitStates.Count == 0)
        {
            return;
        }

        page.Heading("Limit states");
        List<int> shown =
            [.. Enumerable.Range(0, result.LimitStates.Count).OrderByDescending(i => result.LimitStates[i].Share).Take(MostRows)];
        List<int> paired = result.LimitStateCorrelations.Count > 0 && shown.Count <= 6 ? shown : [];
        page.Table(
            ["name", "own pf", "share", .. paired.Select(j => $"rho {result.LimitStates[j].Name}")],
            shown.Select(i => (string[])
            [
                result.LimitStates[i].Name, Digits.Probability(result.LimitStates[i].Pf, 0.1), Digits.Percent(result.LimitStates[i].Share),
                .. paired.Select(j => Digits.Fixed(result.LimitStateCorrelations[i][j], 2)),
            ]));
        More(page, result.LimitStates.Count);
    }

    private static void WriteVariables(Page page, Result result)
    {
        if (result.DesignPoint is not { Count: > 0 } point)
        {
            return;
        }

        page.Heading("Most likely failure point");
        var rows = point.Select(
            value => (Name: value.Key, value.Value, Importance: result.Importance?.GetValueOrDefault(value.Key) ?? double.NaN));
        page.Table(
            ["variable", "value", "importance"],
            rows.OrderByDescending(row => row.Importance).Take(MostRows)
                .Select(row => new[] { row.Name, Digits.Of(row.Value, 4), Digits.Percent(row.Importance) }));
        More(page, point.Count);
    }

    private static void More(Page page, int count)
    {
        if (count > MostRows)
        {
            page.Line($"  and {count - MostRows} more: --json lists them all");
        }
    }
}

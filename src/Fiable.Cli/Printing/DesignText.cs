using Fiable.IO.Models;
using Fiable.IO.Text;

namespace Fiable.Cli.Printing;

/// <summary>The text of partial factors and of a design.</summary>
internal static class DesignText
{
    public static void Write(Page page, Model model, Result result)
    {
        if (model.PartialFactors(result) is { Count: > 0 } factors)
        {
            page.Heading("Partial factors at this design point");
            page.Table(
                ["variable", "acts as", "characteristic", "design value", "factor"],
                factors.Select(factor => new[]
                {
                    factor.Name, factor.IsLoad ? "load" : "resistance", Digits.Of(factor.Characteristic, 4),
                    Digits.Of(factor.DesignValue, 4), Digits.Fixed(factor.Factor, 2),
                }));
        }

        if (model.Time is { } time)
        {
            page.Line();
            var instant = $"{time.Constant} = {Digits.Of(model.Constants[time.Constant])}";
            page.Line($"This is the probability at the instant {instant}. 'fiable service-life' gives it over time.");
        }
    }

    public static void Write(Page page, SizingStudy study)
    {
        var sizing = study.Sizing;
        var digits = DigitsFor(sizing.Value, sizing.Interval);
        page.Fact(study.Name, Digits.Of(sizing.Value, digits), Tone.Strong);
        if (sizing is { Interval: { } interval, IsJump: false })
        {
            page.Fact("95 % interval", Range(interval, digits));
        }

        if (sizing.IsMetAbove is { } above)
        {
            page.Fact("Target", $"just met here, and met {(above ? "above" : "below")} ({Verdict.Limits(study.Target!)})");
        }

        if (sizing.ExpectedCost is { } cost)
        {
            var (initial, risk) = (study.Model.Costs!.Initial, study.Model.Costs.Failure * sizing.Run.Pf);
            page.Fact("Least expected cost", $"{Digits.Of(cost)}: initial {Digits.Of(initial)}, risk {Digits.Of(risk, 3)}", Tone.Strong);
        }

        page.Fact("Values tried", Digits.Count(sizing.Trials.Count));
        page.Warnings(study.Warnings);
        page.Heading($"The run at {study.Name} = {Digits.Of(sizing.Value, digits)}");
        RunText.Write(page, study.Model, sizing.Run, sizing.IsMetAbove is null ? study.Target : null);
    }

    public static void Write(Page page, InterruptedSizing study)
    {
        page.Fact(study.Name, "not found yet", Tone.Bad);
        if (study.Bracket is var (values, above))
        {
            page.Fact("Target", $"reached somewhere from {Range(values, 8)}, and met {(above ? "above" : "below")}");
        }

        page.Warnings(InterruptedSizing.Warnings);
        page.Heading("Values tried");
        page.Table([study.Name, "pf", "95 % interval", "beta", "status"],
            study.Trials.Select(trial => (string[])[Digits.Of(trial.Value, 8), .. SweepText.Cells(trial)]));
    }

    /// <summary>The significant digits of a value that its interval warrants.</summary>
    public static int DigitsFor(double value, Interval? interval) => interval is var (low, high) && high > low && value != 0
        ? (int)Math.Clamp(Math.Floor(Math.Log10(Math.Abs(value))) - Math.Floor(Math.Log10((high - low) / 4)) + 1, 3, 8)
        : 5;

    public static string Range(Interval interval, int digits) => $"{Digits.Of(interval.Low, digits)} to {Digits.Of(interval.High, digits)}";
}

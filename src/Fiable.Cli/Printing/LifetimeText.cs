using Fiable.Fitting;
using Fiable.IO.Tables;
using Fiable.IO.Text;
using Fiable.Lifetime;

namespace Fiable.Cli.Printing;

internal static class LifetimeText
{
    public static void System(Page page, Life life, string? unit)
    {
        page.Fact("Components", $"{life.Components.Count}, with independent lives");
        if (unit is not null)
        {
            page.Fact("Unit of time", unit);
        }
    }

    public static void Test(Page page, DataColumns data, Sample sample, Fit? fit)
    {
        FitText.Data(page, data, sample);
        page.Fact("Distribution", fit is null ? "none assumed (Kaplan-Meier)" : Wording.Word(fit.Family));
        if (fit is not null)
        {
            FitText.Parameters(page, fit);
        }

        page.Line();
    }

    public static void Write(Page page, LifeTable table, bool isEmpirical)
    {
        static string With(double value, Interval? range) =>
            Digits.Of(value) + (range is null ? "" : $" (95 %: {FitText.Range(range, 4)})");
        page.Fact("MTTF", With(table.Mttf, table.MttfInterval), Tone.Strong);
        page.Fact("MTBF", With(table.Mtbf, table.MtbfInterval) + (isEmpirical ? ", if the hazard is constant" : ", if repaired as new"));
        if (table.Availability is { } availability)
        {
            page.Fact("Availability", NearOne(availability));
        }

        page.Fact("10 % have failed by", Digits.Of(table.B10));
        page.Fact("Half have failed by", Digits.Of(table.Median));
        page.Line();
        var hasIntervals = table.Rows.Any(row => row.Interval is not null);
        page.Table(
            ["time", "reliability", .. hasIntervals ? ["95 % interval"] : Array.Empty<string>(), "pf", "hazard", "failure rate"],
            table.Rows.Select(row => (IReadOnlyList<string>)
            [
                Digits.Of(row.Time, 7), NearOne(row.Reliability),
                .. hasIntervals ? [FitText.Range(row.Interval, 3)] : Array.Empty<string>(),
                Digits.Probability(row.FailureProbability), Digits.Of(row.Hazard, 4), Digits.Of(row.FailureRate, 4),
            ]));
        var rates = isEmpirical ? "hazard and the failure rate are" : "failure rate is";
        page.Line($"  The {rates} over the interval from the time before, or from 0.");
        page.Warnings(table.Warnings);
    }

    private static string NearOne(double chance) =>
        chance is > 0.999 and < 1 ? Digits.Of(chance, Math.Min(16, 2 + (int)-Math.Log10(1 - chance))) : Digits.Of(chance, 4);
}

using Fiable.Fitting;
using Fiable.IO.Fits;
using Fiable.IO.Tables;
using Fiable.IO.Text;

namespace Fiable.Cli.Printing;

internal static class FitText
{
    public static void Write(Page page, DataFit found)
    {
        var (fits, sample) = (found.Ranking.Fits, found.Sample);
        Data(page, found.Data, sample);
        if (sample.Count != found.Data.Lines.Count || sample.PerYear != 1)
        {
            var what = sample.Threshold is { } threshold ? $"peaks above {Digits.Of(threshold, 7)}" : "values";
            page.Fact("Fitted to", $"{Digits.Count(sample.Count)} {what}, {Digits.Of(sample.PerYear, 4)} a year");
        }

        if (fits.Count > 1 || found.Ranking.Skipped.Count > 0)
        {
            Comparison(page, found);
        }

        var best = fits[0];
        page.Heading($"{(fits.Count > 1 ? "Best: " : "")}{Wording.Word(best.Family)}");
        Parameters(page, best);
        var (fitted, digits) = (best.Distribution, DataFit.DigitsFor(best.Distribution) - 1);
        page.Fact("Mean", $"{Digits.Of(fitted.Mean, digits)}, sd {Digits.Of(fitted.StandardDeviation)}");
        page.Fact("Fractiles 5 %, 95 %", $"{Digits.Of(fitted.Quantile(0.05), digits)}, {Digits.Of(fitted.Quantile(0.95), digits)}");
        page.Fact("Log-likelihood", $"{Digits.Fixed(best.LogLikelihood, 2)}, AIC {Digits.Fixed(best.Aic, 2)}");
        Test(page, "Kolmogorov-Smirnov", best.KolmogorovSmirnov);
        Test(page, "Anderson-Darling", best.AndersonDarling);
        if (found.ReturnLevels[best] is { Count: > 0 } levels)
        {
            page.Heading($"Return levels{(found.Tail == Tail.Lower ? " of small values" : "")}");
            page.Table(
                ["period", "level", $"95 % interval ({(best.HasProfile ? "profile likelihood" : "bootstrap")})"],
                levels.Select(
                    level => new[] { Digits.Of(level.Period, 7), Digits.Of(level.Value, digits), Range(level.Interval, digits - 1) }));
        }

        page.Heading("For a model" + (found.DesignLife is { } years
            ? $": the {(found.Tail == Tail.Upper ? "largest" : "smallest")} value in {Digits.Of(years)} years"
            : sample.Threshold is null ? "" : ": one peak"));
        page.Line($"  {found.ModelLine(best)}");
        page.Warnings(found.Warnings);
    }

    public static void Data(Page page, DataColumns data, Sample sample)
    {
        var values = data.Columns[0];
        page.Fact("Read", $"{Digits.Count(values.Count)} values{(data.Names[0].Length > 0 ? $" of '{data.Names[0]}'" : "")}, "
            + $"from {Digits.Of(values.Min(), 9)} to {Digits.Of(values.Max(), 9)}"
            + (sample.Censored.Count > 0 ? $"; {Digits.Count(sample.Censored.Count)} are censored" : ""));
        page.Fact("Left out", data.LeftOut.Count == 0 ? "nothing" : string.Join("; ", data.LeftOut));
    }

    public static void Parameters(Page page, Fit fit)
    {
        page.Fact("Estimator", fit.Estimator switch
        {
            _ when fit.Family is Family.Histogram or Family.Discrete => "counting",
            Estimator.Mle => "maximum likelihood",
            Estimator.Moments => "moments",
            Estimator.Pwm => "probability-weighted moments",
            _ => "regression on probability paper",
        });
        foreach (var (key, value, error) in DataFit.Parameters(fit))
        {
            page.Fact(key, Digits.Of(value, DataFit.DigitsFor(fit.Distribution) - 1)
                + (error is { } known ? $" (standard error {Digits.Of(known, 3)})" : ""));
        }
    }

    public static string Range(Interval? range, int digits) =>
        range is var (low, high) ? $"{Digits.Of(low, digits)} to {Digits.Of(high, digits)}" : "none";

    private static string PValue(GoodnessOfFit? test) => test?.PValue is { } p ? Digits.Fixed(p, p < 0.1 ? 3 : 2) : "none";

    private static void Test(Page page, string name, GoodnessOfFit? test)
    {
        if (test is { } known)
        {
            page.Fact(name, Digits.Of(known.Statistic, 3) + (known.PValue is null ? "" : $", p = {PValue(test)}"));
        }
    }

    private static void Comparison(Page page, DataFit found)
    {
        var fits = found.Ranking.Fits;
        page.Heading("Ranking");
        page.Table(
            ["distribution", "AIC", "above best", "KS p", "AD p",
                .. found.ReturnLevels[fits[0]].Select(level => $"level {Digits.Of(level.Period, 7)}")],
            fits.Select(fit => (IReadOnlyList<string>)
            [
                Wording.Word(fit.Family), Digits.Fixed(fit.Aic, 1), Digits.Fixed(fit.Aic - fits[0].Aic, 1), PValue(fit.KolmogorovSmirnov),
                PValue(fit.AndersonDarling),
                .. found.ReturnLevels[fit].Select(level => Digits.Of(level.Value, DataFit.DigitsFor(fits[0].Distribution) - 2)),
            ]));
        page.Line("  The data hardly tell apart fits within 2 of the best AIC. A small p speaks against a distribution.");
        foreach (var (family, reason) in found.Ranking.Skipped)
        {
            page.Line($"  No {Wording.Word(family)}: {reason}");
        }
    }
}

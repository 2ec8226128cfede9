using Fiable.Design;
using Fiable.IO.Models;
using Fiable.IO.Text;

namespace Fiable.Cli.Printing;

/// <summary>The text of the distributions of results.</summary>
internal static class DistributionText
{
    private const int LongestBar = 40;

    public static void Write(Page page, IReadOnlyList<DistributionStudy> studies, IEnumerable<string> warnings)
    {
        foreach (var (index, study) in studies.Index())
        {
            if (index > 0)
            {
                page.Line();
            }

            page.Line(study.Name, Tone.Strong);
            WriteMoments(page, study.Distribution);
            page.Warnings(study.Warnings);
            page.Line();
            page.Table(["probability below", "quantile", "95 % interval"], study.Quantiles.Select(Row));
            page.Line();
            WriteHistogram(page, study.Distribution.Histogram);
        }

        page.Warnings(warnings);
    }

    private static string[] Row(QuantileEstimate quantile)
    {
        var digits = DesignText.DigitsFor(quantile.Value, quantile.Interval);
        return [Digits.Of(quantile.Probability, 15), Digits.Of(quantile.Value, digits), DesignText.Range(quantile.Interval, digits)];
    }

    private static void WriteMoments(Page page, FormulaDistribution distribution)
    {
        var digits = DesignText.DigitsFor(distribution.Mean, distribution.MeanInterval);
        page.Fact("Mean", $"{Digits.Of(distribution.Mean, digits)} (95 % interval {DesignText.Range(distribution.MeanInterval, digits)})");
        page.Fact("Standard deviation", Digits.Of(distribution.StandardDeviation, distribution.Samples < 1e6 ? 3 : 4));
        page.Fact("Samples",
            $"{Digits.Count(distribution.Samples)}, from {Digits.Of(distribution.Minimum)} to {Digits.Of(distribution.Maximum)}");
    }

    private static void WriteHistogram(Page page, SampleHistogram histogram) => page.Table(
        ["from", "to", "share", ""],
        histogram.Shares.Select((share, bin) => new[]
        {
            Digits.Of(histogram.Edges[bin], 13), Digits.Of(histogram.Edges[bin + 1], 13), Digits.Percent(share),
            new string('#', (int)Math.Round(LongestBar * share / histogram.Shares.Max())),
        }));
}

using Fiable.Distributions;
using Fiable.Fitting;
using Fiable.Formulas;
using Fiable.IO.Models.Variables;
using Fiable.IO.Tables;
using Fiable.IO.Text;

namespace Fiable.IO.Fits;

/// <summary>Distributions fitted to a column of a data file, with all that is reported of them.</summary>
internal sealed class DataFit(
    DataColumns data, Ranking ranking, IReadOnlyList<double> periods, Tail tail = Tail.Upper, double? designLife = null)
{
    public DataColumns Data => data;

    public Ranking Ranking => ranking;

    public Sample Sample => ranking.Fits[0].Sample;

    public Tail Tail => tail;

    public double? DesignLife { get; } = designLife is { } years ? Require.Positive(years, "design life") : null;

    public IReadOnlyDictionary<Fit, List<ReturnLevel>> ReturnLevels { get; } =
        ranking.Fits.ToDictionary(fit => fit, fit => periods.Select(period => fit.ReturnLevel(period, tail)).ToList());

    public IReadOnlyList<string> Warnings =>
        [.. data.Warnings, .. ranking.Warnings(periods.Append(DesignLife ?? 0).Max()), .. Disagreement()];

    /// <summary>A name for the variable, from that of its column.</summary>
    public string VariableName =>
        string.Concat(data.Names[0].Split('(', '[')[0].Trim().Select(letter => char.IsLetterOrDigit(letter) ? letter : '_')) is var name
        && FormulaLexer.IsName(name) && !FormulaParser.IsReserved(name) ? name : "x";

    /// <summary>Each parameter as a model file names it, with its standard error; one that was not estimated has none.</summary>
    public static IEnumerable<(string Key, double Value, double? Error)> Parameters(Fit fit)
    {
        foreach (var (key, value) in DistributionDescription.Of(fit.Distribution).Parameters)
        {
            var error = fit.StandardError(
                other => DistributionDescription.Of(other).Parameters.FirstOrDefault(one => one.Key == key).Value);
            yield return (key, value, error > 0 ? error : null);
        }
    }

    /// <summary>Enough digits that rounding is small beside the scatter, even for values far from 0.</summary>
    public static int DigitsFor(Distribution distribution) =>
        Math.Abs(distribution.Quantile(0.5)) / (distribution.Quantile(0.75) - distribution.Quantile(0.25)) is var ratio
            && double.IsFinite(ratio)
            ? (int)Math.Clamp(5 + Math.Log10(ratio), 6, 17) : 15;

    /// <summary>The variable to paste into a model: one value, or the extreme of the design life.</summary>
    public string ModelLine(Fit fit)
    {
        var distribution = DesignLife is { } years ? fit.ExtremeIn(years, tail) : fit.Distribution;
        return $"{VariableName}: {DistributionDescription.Of(distribution).ToYaml(DigitsFor(fit.Distribution))}";
    }

    // The ranking is decided by the bulk of the data, and a design by the tail.
    private IEnumerable<string> Disagreement()
    {
        var best = ranking.Fits[0];
        if (ReturnLevels[best].MaxBy(level => level.Period) is { Interval: { } range } longest
            && ranking.Fits.Where(fit => fit.Aic <= best.Aic + 2).Select(fit => fit.Distribution.ValueAt(fit.LevelOf(longest.Period, tail)))
                .ToList() is var levels
            && levels.Max() - levels.Min() > (range.High - range.Low) / 2)
        {
            yield return $"Distributions that fit about equally well give levels from {Digits.Of(levels.Min(), 4)} to "
                + $"{Digits.Of(levels.Max(), 4)} for the period {Digits.Of(longest.Period, 7)}. "
                + "Choose by what the data are: yearly maxima call for gumbel or gev.";
        }
    }
}

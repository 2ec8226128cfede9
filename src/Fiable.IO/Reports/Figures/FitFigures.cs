using Fiable.Distributions;
using Fiable.Fitting;
using Fiable.IO.Fits;
using Fiable.IO.Models.Variables;
using Fiable.IO.Reports.Drawing;
using Fiable.IO.Tables;
using Fiable.IO.Text;

namespace Fiable.IO.Reports.Figures;

/// <summary>How well fitted distributions follow the data.</summary>
internal sealed class FitFigures
{
    private const int MostPoints = 600, MostRivals = 2, Steps = 80;

    private static readonly double[] PaperMarks = [0.5, 0.9, 0.1, 0.99, 0.01, 0.999, 0.001, 0.9999, 1e-4,
        0.99999, 1e-5, 0.95, 0.05, 0.7, 0.3];

    private readonly IReadOnlyList<Fit> fits;
    private readonly Fit best;
    private readonly string quantity;
    private readonly List<(double Value, double Position)> data;

    public FitFigures(IReadOnlyList<Fit> ranked, string column)
    {
        (fits, best, quantity) = ([.. ranked.Take(1 + MostRivals)], ranked[0], column.Length > 0 ? column : "value");
        var all = best.Sample.Values.Zip(best.PlottingPositions).ToList();
        // Of a long record, the middle is thinned and the tails, which matter, are kept.
        var stride = 1 + (all.Count / (MostPoints / 2));
        data = [.. all.Where((_, index) => index % stride == 0 || Math.Min(index, all.Count - 1 - index) < MostPoints / 4)];
    }

    public static void Add(Report report, DataFit found)
    {
        const string Heading = "The fit against the data";
        var figures = new FitFigures(found.Ranking.Fits, found.Data.Names[0]);
        report.Figures(Heading, figures.best.Distribution.IsDiscrete ? [figures.Quantiles()]
            : [figures.Paper(), figures.Quantiles(), figures.ReturnLevels(found), figures.Densities(), figures.Hazard()]);
        report.PutFirst(Heading);
        report.Lead(found.Ranking.Fits.Count > 1 ? "Best fit" : "Fit", DistributionDescription.Of(figures.best.Distribution).Keyword);
        foreach (var level in found.ReturnLevels[figures.best])
        {
            var range = level.Interval is var (low, high) ? $" (95 %: {Digits.Of(low, 4)} to {Digits.Of(high, 4)})" : "";
            report.Lead($"Level, period {Digits.Of(level.Period, 7)}", Digits.Of(level.Value, 4) + range, Tone.Plain);
        }
    }

    public Figure Paper()
    {
        // Each paper makes its own family a straight line.
        var (paper, reduced) = best.Family switch
        {
            Family.Gumbel or Family.Gev or Family.Frechet or Family.WeibullMax => ("Gumbel", level => level.Gumbel),
            Family.GumbelMin or Family.Weibull or Family.FrechetMin =>
                (best.Family == Family.Weibull ? "Weibull" : "Gumbel", level => -level.Mirrored.Gumbel),
            Family.Exponential or Family.GeneralizedPareto => ("exponential", level => -level.LogAbove),
            _ => ("normal", (Func<Level, double>)(level => level.Normal)),
        };
        var isLogarithmic = best.Family is Family.Weibull or Family.Frechet or Family.Lognormal && data[0].Value > 0;
        double Place(double value) => isLogarithmic ? Math.Log10(value) : value;
        var marks = isLogarithmic ? RoundValues().Select(value => (Place(value), Digits.Of(value, 6))).ToList() : null;
        var chart = new Chart(
            new Scale(quantity) { Marks = marks },
            new Scale("cumulative probability")
            {
                Marks =
                [.. PaperMarks.Select(chance => (reduced(Level.FromBelow(chance)), Digits.Of(chance, 6)))]
            });
        foreach (var (index, fit) in fits.Index())
        {
            chart.Line(Wording.Word(fit.Family), Levels().Select(level => (Place(fit.Distribution.ValueAt(level)), reduced(level))),
                Palette.Series(index), mayLeave: true);
        }

        return chart.Points("data", data.Select(point => (Place(point.Value), reduced(Level.FromBelow(point.Position)))), Palette.Ink)
            .ToFigure($"On {(isLogarithmic && paper == "normal" ? "lognormal" : paper)} probability paper",
                "A distribution fits where its curve runs through the points.");
    }

    private IEnumerable<double> RoundValues()
    {
        var (low, high) = ((int)Math.Floor(Math.Log10(data[0].Value)), (int)Math.Ceiling(Math.Log10(data[^1].Value)));
        var fine = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(data[^1].Value - data[0].Value, 1e-9 * data[0].Value) / 2)));
        return data[^1].Value > 8 * data[0].Value
            ? ((double[])[1, 2, 5]).SelectMany(digit => Enumerable.Range(low, high - low + 1).Select(power => digit * Math.Pow(10, power)))
            : Enumerable.Range(0, 23).Select(step => (Math.Floor(data[0].Value / fine) + step) * fine);
    }

    private IEnumerable<Level> Levels()
    {
        var (low, high) = (Level.FromBelow(data[0].Position).Normal - 0.5, Level.FromBelow(data[^1].Position).Normal + 0.5);
        return Enumerable.Range(0, Steps + 1).Select(step => Level.FromNormal(low + ((high - low) * step / Steps)));
    }

    private Figure Quantiles() => new Chart(new Scale($"{quantity}, by the fit"), new Scale($"{quantity}, observed"))
        .Line("perfect agreement", [(data[0].Value, data[0].Value), (data[^1].Value, data[^1].Value)], Pen.Limit)
        .Points("data", data.Select(point => (best.Distribution.Quantile(point.Position), point.Value)), Palette.Blue)
        .ToFigure("Q-Q plot", $"Each value against the quantile that the {Wording.Word(best.Family)} fit gives for its rank.");

    private Figure? ReturnLevels(DataFit found)
    {
        var (sample, asked) = (best.Sample, found.ReturnLevels[best]);
        var shortest = sample.Threshold is null ? 1.2 : 1.2 / sample.PerYear;
        var longest = Math.Max(Math.Max(100 * shortest, 4 * sample.Years), asked.Select(level => level.Period).DefaultIfEmpty().Max());
        var steps = sample.Count > 20_000 ? 5 : 14;
        var curve = Enumerable.Range(0, steps + 1)
            .Select(step => best.ReturnLevel(shortest * Math.Pow(longest / shortest, (double)step / steps), found.Tail)).ToList();
        var observed = data.Select(
            point => (X: sample.PeriodOf(found.Tail == Tail.Upper ? 1 - point.Position : point.Position), point.Value));
        var reach = 2 * Math.Abs(curve[^1].Value - curve[0].Value);
        return new Chart(Scale.Wide("return period (years)"), new Scale(quantity))
            .Band("95 % interval", curve.Select(level => (level.Period, level.Interval)), Palette.Blue,
                mayLeave: !(curve[^1].Interval is var (low, high) && high - low < reach))
            .Line(Wording.Word(best.Family), curve.Select(level => (level.Period, level.Value)), Palette.Series(0))
            .Points("data", observed.Where(point => point.X >= shortest), Palette.Ink)
            .Points("asked for", asked.Select(level => (level.Period, level.Value)), Palette.Red, Mark.Diamond)
            .ToFigure("Return levels",
                $"With {Digits.Of(sample.PerYear, 4)} {(sample.PerYear == 1 ? "value" : "values")} a "
                    + $"year. The band holds only if the kind of distribution is right.");
    }

    private Figure? Densities()
    {
        if (best.Sample.Censored.Count > 0)
        {
            return null;
        }

        var (count, bins) = (best.Sample.Count, (int)Math.Clamp(1.3 * Math.Sqrt(best.Sample.Count), 4, 40));
        var (low, width) = (data[0].Value, (data[^1].Value - data[0].Value) / bins);
        var heights = new double[bins];
        foreach (var value in best.Sample.Values)
        {
            heights[Math.Min((int)((value - low) / width), bins - 1)] += 1 / (count * width);
        }

        var chart = new Chart(new Scale(quantity), new Scale("density") { FromZero = true })
            .Bars("data", [.. Enumerable.Range(0, bins + 1).Select(edge => low + (edge * width))], heights, Palette.Grey);
        foreach (var (index, fit) in fits.Index())
        {
            chart.Line(Wording.Word(fit.Family), InputFigures.Curve(fit.Distribution, low - width, data[^1].Value + width),
                Palette.Series(index), mayLeave: index > 0);
        }

        return chart.ToFigure("Densities");
    }

    private Figure Hazard()
    {
        var chart = new Chart(new Scale(quantity), new Scale("hazard") { FromZero = true });
        var (low, high) = (best.Distribution.Quantile(0.01), best.Distribution.Quantile(0.99));
        foreach (var (index, fit) in fits.Index())
        {
            var values = Enumerable.Range(0, Steps + 1).Select(step => low + ((high - low) * step / Steps));
            chart.Line(Wording.Word(fit.Family), values.Select(x => (x, fit.Distribution.Density(x) / fit.Distribution.Survival(x))),
                Palette.Series(index), mayLeave: index > 0);
        }

        return chart.ToFigure(
            "Hazard", "The density at a value, given that it is reached. For times to failure, this is the failure rate.");
    }
}

using Fiable.Design;
using Fiable.Formulas;
using Fiable.IO.Models;
using Fiable.IO.Reports.Drawing;
using Fiable.IO.Text;

namespace Fiable.IO.Reports.Figures;

/// <summary>Resistance against load effect, from crude samples drawn for the figures alone.</summary>
internal static class MarginFigures
{
    private const string Heading = "Resistance and load effect";
    private const int MostLimitStates = 3, MostSamples = 100_000, MostShown = 2000, MostFailuresShown = 300;

    public static void Add(Report report, Model model, Result result, CancellationToken cancellation)
    {
        var problem = model.Problem;
        if (problem.IsCostly || problem.Dimension == 0 || cancellation.IsCancellationRequested)
        {
            return;
        }

        var shares = result.LimitStates.ToDictionary(state => state.Name, state => state.Share);
        var count = (int)Math.Clamp(0.5 / problem.Cost, 200, MostSamples);
        report.Figures(
            Heading, [.. problem.LimitStates.OrderByDescending(state => shares.GetValueOrDefault(state.Name)).Take(MostLimitStates)
            .SelectMany(state => Of(problem.Sibling(state), model.UnitOf(state.Name), count, result, cancellation))]);
    }

    public static Chart Histogram(this Chart chart, string name, SampleHistogram histogram, string colour, string? dash = null) =>
        chart.Bars(
        name, histogram.Edges, histogram.Shares.Select((share, bin) => share / (histogram.Edges[bin + 1] - histogram.Edges[bin])),
        colour, dash);

    private static IEnumerable<Figure> Of(Problem problem, string? unit, int count, Result result, CancellationToken cancellation)
    {
        var state = problem.LimitStates[0];
        var (resistance, load) = Sides(state.Formula);
        var samples = new List<(double Load, double Resistance)>(count);
        CrudeSamples.Draw(problem, [load, resistance], count, Keep, new SolveOptions { Seed = result.Seed }, cancellation);
        if (samples.Count < 2)
        {
            yield break;
        }

        var source = $"{Digits.Count(samples.Count)} crude samples drawn for this figure";
        if (resistance.Constant is null && load.Constant is null)
        {
            var (resistanceName, loadName) = (NameOf("resistance", resistance), NameOf("load effect", load));
            var design = result.DesignPoint is { } point && result.LimitStates.Count == 0
                ? new FormulaProgram([load, resistance], problem.VariableNames)
                .Evaluate([.. problem.VariableNames.Select(name => point[name])], cancellation) : null;
            var ends = samples.Select(sample => sample.Load).Concat(design ?? []).ToList();
            var meet = (samples.Max(sample => sample.Load) + samples.Min(sample => sample.Resistance)) / 2;
            yield return new Chart(new Scale(Scale.WithUnit(loadName, unit)), new Scale(Scale.WithUnit(resistanceName, unit)))
                .Points("safe", samples.Take(MostShown).Where(sample => sample.Resistance > sample.Load), Palette.Blue, Mark.Speck)
                .Points("failed", samples.Where(sample => sample.Resistance <= sample.Load).Take(MostFailuresShown),
                    Palette.Red, Mark.Cross)
                .Line("failure boundary", new[] { Math.Min(ends.Min(), meet), Math.Max(ends.Max(), meet) }.Select(end => (end, end)),
                    Pen.Limit, mayLeave: true)
                .Line("", [design is null ? (meet, meet) : (design[0], design[1])], Pen.Limit)
                .Points("most likely failure", design is null ? [] : [(design[0], design[1])], Palette.Ink, Mark.Diamond)
                .ToFigure($"{state.Name}: resistance against load effect",
                    $"Points below the boundary fail. Of {source}, it shows the first "
                        + $"{Digits.Count(Math.Min(MostShown, samples.Count))} and up to {MostFailuresShown} failures.");
            yield return new Chart(new Scale(Scale.WithUnit("resistance or load effect", unit)), new Scale("density") { FromZero = true })
                .Histogram(resistanceName, Binned(sample => sample.Resistance), Palette.Blue)
                .Histogram(loadName, Binned(sample => sample.Load), Palette.Orange, "4 2")
                .ToFigure($"{state.Name}: histograms of both", "Failure is possible where their tails meet.");
        }

        yield return new Chart(new Scale(Scale.WithUnit($"margin of {state.Name}", unit)), new Scale("density") { FromZero = true })
            .Histogram("margin", Binned(sample => sample.Resistance - sample.Load), Palette.Green)
            .Vertical("fails at zero or less", 0, Pen.Limit)
            .ToFigure($"{state.Name}: histogram of the margin", $"From {source}. The result above does not rest on them.");

        void Keep(SampleBlock block) =>
            samples.AddRange(
                block.Columns[^3].Zip(block.Columns[^2]).Take(block.Count).Where(sample => double.IsFinite(sample.First - sample.Second)));

        SampleHistogram Binned(Func<(double Load, double Resistance), double> value) =>
            SampleHistogram.Of([.. samples.Select(value).Order()]);
    }

    /// <summary>The terms that a margin adds, and those that it subtracts.</summary>
    private static (Formula Resistance, Formula Load) Sides(Formula margin)
    {
        var (added, subtracted) = (new List<Formula>(), new List<Formula>());
        var rest = margin.Unlabelled;
        for (; rest.Operation is Operation.Add or Operation.Subtract; rest = rest.Arguments[0])
        {
            (rest.Operation == Operation.Add ? added : subtracted).Add(rest.Arguments[1]);
        }

        (rest.Operation == Operation.Negate ? subtracted : added).Add(rest.Operation == Operation.Negate ? rest.Arguments[0] : rest);
        return (Formula.Sum(Enumerable.Reverse(added)), Formula.Sum(Enumerable.Reverse(subtracted)));
    }

    private static string NameOf(string role, Formula side) =>
        side.ToString() is { Length: <= 20 } text && Yaml.Keywords.Match(text, [role]) is null ? $"{role}, {text}" : role;
}

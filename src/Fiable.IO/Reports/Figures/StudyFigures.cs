using Fiable.Design;
using Fiable.IO.Models;
using Fiable.IO.Reports.Drawing;
using Fiable.IO.Text;

namespace Fiable.IO.Reports.Figures;

/// <summary>The curves of a sweep, a design, a service life and the distribution of results.</summary>
internal static class StudyFigures
{
    private const string Curves = "Curves", Probability = "failure probability";
    private const int MostCurves = 7;

    public static void Add(Report report, SweepStudy study)
    {
        var label = study.Runs.Select(run => run.Model.Label(study.Names[0])).FirstOrDefault(study.Names[0]);
        var axis = new Scale(
            label)
        {
            MayBeLogarithmic = study.Runs.All(run => run.Trial.Value > 0)
                && IsGeometric(study.Runs.Select(run => run.Trial.Value))
        };
        Chart pf = new(axis, Scale.Wide(Probability)), beta = new(axis, new Scale("reliability index")),
        fragility = new(axis, new Scale(Probability) { FromZero = true });
        var all = study.Runs.Where(run => run.Trial.Result is not null).OrderBy(run => run.Trial.Value)
            .GroupBy(run => run.Trial.Values.ElementAtOrDefault(1)).ToList();
        var curves = all.Where((_, index) => index % (1 + ((all.Count - 1) / MostCurves)) == 0).ToList();
        foreach (var (index, curve) in curves.Index())
        {
            var (name, pen) = (study.Names.Count > 1 ? $"{study.Names[1]} = {Digits.Of(curve.Key)}" : "", Palette.Series(index));
            pf.Band(index == 0 ? "95 % interval" : "", curve.Select(run => (run.Trial.Value, run.Trial.Result!.Interval)), pen.Colour);
            foreach (var (chart, value) in new (Chart,
                Func<Trial, double>)[] { (pf, trial => trial.Result!.Pf), (fragility, trial => trial.Result!.Pf),
                    (beta, trial => trial.Beta) })
            {
                var points = curve.Select(run => (run.Trial.Value, value(run.Trial))).ToList();
                chart.Line(name, points, pen).Points("", points.Where(_ => points.Count <= 40), pen.Colour);
            }
        }

        if (curves.FirstOrDefault()?.Where(run => run.Target is not null).ToList() is { Count: > 0 } aimed)
        {
            pf.Line("target", aimed.Select(run => (run.Trial.Value, run.Target!.Pf)), Pen.Limit);
            beta.Line("target", aimed.Select(run => (run.Trial.Value, run.Target!.Beta)), Pen.Limit);
        }

        var results = all.SelectMany(curve => curve).Select(run => run.Trial.Result!.Pf).DefaultIfEmpty().ToList();
        report.Figures(
            Curves,
            pf.ToFigure("Failure probability", (curves.Count < all.Count ? $"{curves.Count} of the {all.Count} curves. " : "")
                + (results.Contains(0) ? "A logarithmic axis cannot show the runs with pf = 0." : "")),
            beta.ToFigure("Reliability index"),
            results.Max() > 0.3 && results.Min() < 0.01
                ? fragility.ToFigure("Fragility curve", "The same probabilities on a linear axis.") : null,
            study.Hazard is not { } hazard ? null : new Chart(Scale.Wide(label), Scale.Wide("times exceeded a year"))
                .Line("", hazard.Intensities.Zip(hazard.Rates), Palette.Series(0))
                .Points("", hazard.Intensities.Zip(hazard.Rates), Palette.Blue).ToFigure("Hazard curve"));
        if (study.Integral is { } integral)
        {
            report.Lead(integral.Rate is null ? "Failure probability" : "Failure in one year", Digits.Probability(integral.Pf, 0.1));
            report.Lead("Interval", Verdict.Range(integral.Interval, 0.1), Tone.Plain);
        }

        report.Lead("Runs", $"{study.Runs.Count}, with pf from {Verdict.Range(new(results.Min(), results.Max()), 0.1)}", Tone.Plain);
        if (study.Runs.Any(run => run.Target is not null))
        {
            report.Lead("Target",
                $"met in {study.Runs.Count(run => run.Trial.Result is { } result && run.Target?.IsMetBy(result) == true)} of them");
        }

        if (study.Runs.Count > 0)
        {
            InputFigures.Add(report, study.Runs[0].Model);
        }
    }

    public static void Add(Report report, SizingStudy study, CancellationToken cancellation)
    {
        const string Heading = "The search";
        var (sizing, axis) = (study.Sizing, new Scale(study.Model.Label(study.Name)));
        var trials = sizing.Trials.Where(trial => trial.Result is not null).ToList();
        var pf = new Chart(axis, Scale.Wide(Probability))
            .Line("", trials.Select(trial => (trial.Value, trial.Result!.Pf)), Palette.Series(0))
            .Points("values tried", trials.Select(trial => (trial.Value, trial.Result!.Pf)), Palette.Blue);
        pf = study.Target is null ? pf : pf.Horizontal("target", study.Target.Pf, Pen.Limit);
        Figure? cost = null;
        if (sizing.ExpectedCost is { } least)
        {
            var costs = trials.Select(
                trial => (trial.Value, Costs: study.Model.CostsWith!(study.Name, trial.Value), trial.Result!.Pf)).ToList();
            cost = new Chart(axis, Scale.Wide(Scale.WithUnit("cost", study.Model.Units.GetValueOrDefault("cost"))))
                .Line("expected, with the risk", costs.Select(each => (each.Value, each.Costs.Expected(each.Pf))), Palette.Series(0))
                .Line("initial", costs.Select(each => (each.Value, each.Costs.Initial)), Palette.Series(2))
                .Points("least", [(sizing.Value, least)], Palette.Red, Mark.Diamond).ToFigure("Cost");
        }

        RunFigures.Add(report, study.Model, sizing.Run, null, cancellation);
        report.Figures(Heading, cost, pf.Points("the value found", [(sizing.Value, sizing.Run.Pf)], Palette.Red, Mark.Diamond)
            .ToFigure("Failure probability", "Runs far from the answer are rough."));
        report.PutFirst(Heading);
    }

    public static void Add(Report report, Model model, Ageing ageing, Target? target)
    {
        var (steps, unit) = (ageing.Steps, model.Units.GetValueOrDefault("time"));
        var axis = new Scale(Scale.WithUnit(model.Time!.Constant, unit)) { FromZero = true };
        var pf = new Chart(axis, Scale.Wide(Probability))
            .Band("95 % interval", steps.Select(step => (step.Time, (Interval?)step.CumulativeInterval)), Palette.Blue)
            .Line("up to then", steps.Select(step => (step.Time, step.Cumulative)), Palette.Series(0))
            .Line("at that instant", steps.Select(step => (step.Time, step.Instant.Pf)), Palette.Series(2));
        if (target is not null)
        {
            pf.Horizontal(target.Years is { } years ? $"target for any {Digits.Of(years)} {(years == 1 ? "year" : "years")}" : "target",
                target.Pf, Pen.Limit);
            pf = ageing.ServiceLife(target) is { } life ? pf.Vertical("service life", life.Time, Palette.Series(1)) : pf;
        }

        report.Figures(Curves, pf.ToFigure("Failure probability over time"), new Chart(axis, Scale.Wide("failures per unit of time"))
            .Band("95 % interval", steps.Select(step => (step.Time, step.HazardRateInterval)), Palette.Blue)
            .Line("", steps.Select(step => (step.Time, step.HazardRate ?? double.NaN)), Palette.Series(0))
            .ToFigure("Hazard rate", "The rate at which structures that have survived so far fail."));
        InputFigures.Add(report, model);
    }

    public static void Add(Report report, Model model, IEnumerable<DistributionStudy> studies) =>
        report.Figures("Histograms", studies.Select(study =>
        new Chart(new Scale(model.Label(study.Name)), new Scale("density") { FromZero = true })
            .Histogram("", study.Distribution.Histogram, Palette.Blue).Vertical("mean", study.Distribution.Mean, Pen.Limit)
            .ToFigure(study.Name)));

    // Values such as 1, 10, 100 crowd into one end of a linear axis.
    private static bool IsGeometric(IEnumerable<double> values) =>
        values.Distinct().Order().ToList() is var sorted && sorted[sorted.Count / 2] < sorted[^1] / 4;
}

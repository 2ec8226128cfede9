using Fiable.Fitting;
using Fiable.IO.Reports.Drawing;
using Fiable.Lifetime;

namespace Fiable.IO.Reports.Figures;

/// <summary>Reliability and hazard over time.</summary>
/// <param name="Life">The life, if a distribution or a system gives one.</param>
/// <param name="Test">The life test, if there is one.</param>
/// <param name="Fit">The fit that leads from the test to the life.</param>
/// <param name="Time">The name of the time axis.</param>
internal sealed record LifetimeFigures(Life? Life, LifeTest? Test = null, Fit? Fit = null, string Time = "time")
{
    private const string Heading = "Over time";
    private const int Steps = 200;

    public void Add(Report report, LifeTable table)
    {
        var end = Math.Max(Test?.End ?? 0, Life?.TimeToFail(0.99) is { } late && double.IsFinite(late) ? late : 0);
        double[] times = [.. Enumerable.Range(0, Steps + 1)
            .Select(step => Math.Max(end, table.Rows.Select(row => row.Time).DefaultIfEmpty().Max()) * step / Steps)];
        var axis = new Scale(Time) { FromZero = true };
        var reliability = new Chart(axis, new Scale("reliability") { FromZero = true });
        var hazard = new Chart(axis, new Scale("failures per unit of time") { FromZero = true });
        if (Test is not null)
        {
            var failures = Test.Sample.Values.Distinct().ToList();
            var corners = (failures.Count > Steps ? times : failures.SelectMany(time => new[] { Math.BitDecrement(time), time }))
                .Prepend(0).Append(Test.End).Where(time => time >= 0 && time <= Test.End).ToList();
            reliability.Band("95 % interval of the test", corners.Select(time => (time, Test.ReliabilityInterval(time))), Palette.Grey)
                .Line("the test (Kaplan-Meier)", corners.Select(time => (time, Test.Reliability(time))), new(Palette.Ink, 1.3));
            double[] edges = [.. Enumerable.Range(0, 9).Select(step => Test.End * step / 8)];
            hazard.Bars("the test", edges, edges.Zip(edges.Skip(1), Test.Hazard), Palette.Grey);
        }

        if (Life is not null)
        {
            var name = Test is null ? "" : "fitted";
            reliability.Line(name, times.Select(time => (time, Life.Reliability(time))), Palette.Series(0));
            hazard.Line(name, times.Skip(1).Select(time => (time, Life.Hazard(time))), Palette.Series(0));
        }

        report.Figures(
            Heading,
            reliability.ToFigure("Reliability", "The chance of still working."),
            hazard.ToFigure("Hazard", "The rate at which survivors fail. It rises with wear, and falls where the weak fail early."),
            Fit is { Distribution.IsDiscrete: false } ? new FitFigures([Fit], Time).Paper() : null);
    }
}

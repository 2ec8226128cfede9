using Fiable.IO.Models;
using Fiable.IO.Reports.Drawing;
using Fiable.Numerics;

namespace Fiable.IO.Reports.Figures;

/// <summary>The figures of one run.</summary>
internal static class RunFigures
{
    public static void Add(Report report, Model model, Result result, Target? target, CancellationToken cancellation)
    {
        report.Figures("Method", Convergence(result, target));
        report.Figures("Limit states", result.LimitStates.Count == 0 ? null : ShareBars.Of(
            result.LimitStates.Select(state => (state.Name, state.Share)), "Shares of the limit states",
            "The fraction of all failures that each one decides."));
        report.Figures("Most likely failure point", result.Importance is not { Count: > 0 } importance ? null : ShareBars.Of(
            importance.Select(share => (share.Key, share.Value)), "Importance of the variables",
            "Each variable's share of the uncertainty that leads to failure. Better knowledge of those at the top changes pf most."));
        if (model.StructureSection is not null)
        {
            StructureFigures.AddToRun(report, model, result, cancellation);
        }

        MarginFigures.Add(report, model, result, cancellation);
        InputFigures.Add(report, model, result);
    }

    private static Figure? Convergence(Result result, Target? target)
    {
        var history = result.History.Where(step => step.Pf > 0 && step.Cov < 1 && step.Evaluations < result.Evaluations).ToList();
        if (result.Cov is not { } cov || history.Count == 0)
        {
            return null;
        }

        history.Add(new Estimate(result.Evaluations, result.Pf, cov));
        var chart = new Chart(Scale.Wide("evaluations"), Scale.Wide("failure probability"))
            .Band("95 % interval", history.Select(step => ((double)step.Evaluations, (Interval?)Range(step))), Palette.Blue)
            .Line("estimate", history.Select(step => ((double)step.Evaluations, step.Pf)), Palette.Series(0))
            .Points("", [(result.Evaluations, result.Pf)], Palette.Blue);
        if (target is not null && Math.Abs(Math.Log(target.Pf / result.Pf)) < 1)
        {
            chart.Horizontal("target", target.Pf, Pen.Limit);
        }

        return chart.ToFigure("Convergence", "How the estimate settled as the work went on. The dot is the result.");

        static Interval Range(Estimate step) =>
            new(step.Pf / Math.Exp(StandardNormal.Z95 * step.Cov), Math.Min(1, step.Pf * Math.Exp(StandardNormal.Z95 * step.Cov)));
    }
}

using System.Globalization;
using Fiable.Methods;
using Fiable.Sampling;

namespace Fiable.Structures.Plastic;

/// <summary>
/// What the automatic choice does with a ductile structure: finds its mechanisms, samples their margins, and checks for others.
/// </summary>
internal sealed record MechanismMethod(CollapseLimitState Collapse) : Method
{
    public override string Name => "mechanisms";

    internal override Result Run(Analysis analysis)
    {
        using var workshop = Collapse.WorkshopFor(analysis);
        if (workshop is null)
        {
            return Investigate(analysis, null);
        }

        var study = new CollapseStudy(workshop, CollapseLimitState.Leads(analysis.Options.WarmStart, workshop.Dimension));
        if (analysis.Problem.LimitStates.Count == 1
            && (study.IsSound || (analysis.OutOfBudget && study.Pilot is not null && !workshop.MetUndefined)))
        {
            var estimate = study.Estimate();
            if (!workshop.MetUndefined && !study.HasGivenUp)
            {
                return Conclude(study, estimate);
            }
        }

        return Investigate(analysis, study).WithDetail(MechanismList.Of(study, study.Pilot));
    }

    private static string Percent(double fraction) =>
        (100 * fraction).ToString(Math.Abs(fraction) < 0.1 ? "0.0" : "0", CultureInfo.InvariantCulture) + " %";

    private Result Conclude(CollapseStudy study, CollapseEstimate estimate)
    {
        var (analysis, pf) = (study.Workshop.Analysis, estimate.Pf);
        var (problem, target) = (analysis.Problem, analysis.Options.TargetCov);
        var isChecked = estimate.Unseen <= CollapseStudy.MostUnseen * target * pf;
        if (!isChecked)
        {
            analysis.Warn("The check for missed mechanisms was cut short: "
                + $"one that adds {Percent(estimate.Unseen / pf)} to pf could have escaped it.");
        }

        var importance = new double[problem.Variables.Count];
        foreach (var (mode, share) in estimate.Sampler.Modes.Zip(MechanismList.Shares(estimate)))
        {
            importance = importance.Plus(share + 1e-12, problem.Transform.Importance(mode.Point!.U, mode.Point.Alpha));
        }

        var count = study.Modes.All.Where(mode => mode.Point is not null).DistinctBy(MechanismList.Pattern).Count();
        var finding = estimate.Check.Missed.Hits == 0 ? "no other collapse"
            : study.Workshop.Terms.IsExact ? $"other collapses worth {Percent(estimate.Missed / pf)} of pf, which it includes"
            : $"{Percent(estimate.Missed / pf)} to add to pf, as random geometry or yield surfaces curve the margins";
        var result = new Result(Name, isChecked && estimate.Error <= 1.05 * target * pf ? Status.Converged : Status.Incomplete, pf)
        {
            Interval = estimate.Interval,
            Cov = pf > 0 ? estimate.Error / pf : null,
            Explanation = string.Create(
                CultureInfo.InvariantCulture,
                $"Sampled the {(count == 1 ? "margin of 1 mechanism" : $"margins of {count} mechanisms")}; "
                + $"{estimate.Check.Samples:N0} analyses where others could form found {finding}."),
            DesignPoint =
                problem.ByName(problem.Transform.ToPhysical(Array.ConvertAll(study.Modes.Likeliest!.U, value => Math.Round(value, 10)))),
            Importance = problem.ByName(importance.Times(1 / importance.Sum())),
            StandardPoints = [.. estimate.Sampler.Modes.Select(mode => mode.Point!.U)],
        };
        return result.WithDetail(
            MechanismList.Of(study, estimate) with { Check = new(estimate.Check.Samples, estimate.Missed, estimate.Unseen) });
    }

    /// <summary>Leaves the estimate to the general methods, with a quicker limit state of the same sign where there is one.</summary>
    private Result Investigate(Analysis analysis, CollapseStudy? study)
    {
        var problem = analysis.Problem;
        var original = problem.LimitStates.First(state => state.Knowledge == Collapse);
        var isScreened = study is { Workshop.Terms.IsExact: true, Modes.All.Count: > 0 }
            && (study.IsSound || study.Workshop.SolveCost > 1e-4);
        var collapse = new LimitState(original.Name, isScreened ? new ScreenedCollapse(study!).Value : original.Formula)
        {
            Knowledge = study is { IsSound: true } ? new KnownModes(study) : null,
        };
        using var part = analysis.For(problem.Sibling(problem.Failure.Replace(state => state == original ? collapse : state)));
        return new Auto().Run(part);
    }
}

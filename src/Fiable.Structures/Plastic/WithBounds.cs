using Fiable.Methods;
using Fiable.Sampling;

namespace Fiable.Structures.Plastic;

/// <summary>
/// Another method, with <see cref="Result.Bounds"/> from the theorems of limit analysis: the probability that a known mechanism forms,
/// and the probability that an optimised force field in equilibrium passes yield.
/// </summary>
/// <param name="Method">The method that estimates pf.</param>
public sealed record WithBounds(Method Method) : Method
{
    /// <summary>Both bounds are sampled, and each is moved outward by so many standard errors.</summary>
    private const double Errors = 3;

    /// <inheritdoc/>
    public override string Name => Method.Name;

    internal override Result Run(Analysis analysis)
    {
        var (result, problem) = (Method.Run(analysis), analysis.Problem);
        if (problem.LimitStates.Select(state => state.Knowledge).OfType<CollapseLimitState>().FirstOrDefault() is not { } collapse)
        {
            return result.Bounds is null ? Without(analysis, result, "they need the limit state 'collapse' of a ductile structure")
                : result;
        }

        try
        {
            return analysis.OutOfBudget ? Without(analysis, result, "the run had reached its limit") : Add(analysis, collapse, result);
        }
        catch (OperationCanceledException)
        {
            return Without(analysis, result, "the run was interrupted");
        }
    }

    private static Result Without(Analysis analysis, Result result, string reason)
    {
        analysis.Warn($"There are no bounds from limit analysis: {reason}.");
        return result;
    }

    private static Result Add(Analysis analysis, CollapseLimitState collapse, Result result)
    {
        using var workshop = collapse.WorkshopFor(analysis);
        var study = workshop is null ? null
            : new CollapseStudy(workshop, CollapseLimitState.Leads(result, workshop.Dimension), isThorough: true);
        var estimate = study is { IsSound: true } ? study.Estimate(forBounds: true) : null;
        if (estimate is null || workshop!.MetUndefined)
        {
            return Without(
                analysis, result, "they need continuous variables, mechanisms with design points, and a field that is seldom passed");
        }

        var low = Math.Max(
            0, workshop.Terms.IsExact ? estimate.Known - (Errors * estimate.KnownError) : estimate.Pf - (Errors * estimate.Error));
        var high = Math.Max(
            estimate.Unproved + (Errors * estimate.UnprovedError) + study!.Field.Neglected, estimate.Pf + (Errors * estimate.Error));
        if (analysis.Problem.LimitStates.Count > 1)
        {
            // Whatever the system, changing collapse for either bound changes pf by no more than their difference from it.
            var whole = result.Interval ?? new Auto().Run(analysis).Interval ?? new Interval(0, 1);
            var (below, above) = (Math.Max(0, estimate.Missed), Math.Max(0, high - estimate.Pf));
            (low, high) = (Math.Max(analysis.Problem.Failure.IsSeries ? low : 0, whole.Low - below), whole.High + above);
        }

        result = result with { Bounds = new Interval(low, Math.Min(1, high)) };
        return result.Detail<CollapseFindings>() is null ? result.WithDetail(MechanismList.Of(study, estimate)) : result;
    }
}

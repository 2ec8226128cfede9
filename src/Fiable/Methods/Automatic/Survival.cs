using Fiable.Formulas;
using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Where failure is almost certain, beta depends on the rare survival, so that is what to estimate.</summary>
internal static class Survival
{
    /// <summary>The result with pf as one less the probability of survival, if that can be found and agrees with it.</summary>
    public static Result Refine(Analysis analysis, Result crude)
    {
        var problem = analysis.Problem;
        if (Certainty.Of(analysis, crude.Method, thorough: crude.Pf == 1) is { } certain)
        {
            return certain;
        }

        // A point without a value would count as a failure of both problems.
        if (!new RangeProof(problem).IsAlwaysDefined())
        {
            return crude;
        }

        var opposites = problem.LimitStates.ToDictionary(state => state, state => new LimitState(
            state.Name, Formula.Apply(Operation.If, state.Formula, -state.Formula, 1)));
        using var part = analysis.Aside(problem.Sibling(Dual(problem.Failure)));
        var survival = new Investigation(part, crude.Method).Run();
        return survival is not { Status: Status.Converged, Pf: > 0 and < 0.01, Interval: var (low, high) } ? crude : crude with
        {
            Pf = 1 - survival.Pf,
            ExactBeta = StandardNormal.Quantile(survival.Pf),
            Interval = new Interval(1 - high, 1 - low),
            Cov = survival.Cov * survival.Pf,
            Explanation = $"Failure is almost certain, so pf is one less the probability of survival, {Wording.Rough(survival.Pf)}.",
        };

        Failure Dual(Failure failure) => failure.LimitState is { } leaf ? opposites[leaf]
            : Failure.AtLeast(failure.Parts.Count - failure.Needed + 1, [.. failure.Parts.Select(Dual)]);
    }
}

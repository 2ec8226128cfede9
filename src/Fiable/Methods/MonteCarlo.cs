using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Crude Monte Carlo: it assumes nothing about the limit state, and needs about 1 / (pf × cov²) samples.</summary>
public sealed record MonteCarlo : Method
{
    /// <inheritdoc/>
    public override string Name => "monte-carlo";

    /// <summary>Draws exactly so many samples, instead of stopping at the target error.</summary>
    public long? Samples
    {
        get;
        init => field = value is null or > 0 ? value
            : throw new ArgumentOutOfRangeException(nameof(Samples), "At least one sample is needed.");
    }

    /// <summary>The samples of one block: about a millisecond of work, by the declared cost.</summary>
    internal static long BlockSize(Problem problem) =>
        Evaluator.CapacityFor(problem) * (long)Math.Clamp(2e-3 / (problem.Cost * Evaluator.CapacityFor(problem)), 1, 256);

    internal override Result Run(Analysis analysis)
    {
        if (Samples is not null)
        {
            analysis.LiftDefaultLimits();
            return Sample(analysis, Samples.Value);
        }

        var result = Sample(analysis, long.MaxValue);
        return analysis.OutOfBudget || analysis.Problem.IsCostly ? result
            : LimitStatePoints.Find(analysis).Complete(Findings.Locate(analysis, result, []), OwnCounts.Whole);
    }

    /// <summary>Draws at most so many samples, and does nothing else.</summary>
    internal Result Sample(Analysis analysis, long most)
    {
        var (problem, target) = (analysis.Problem, analysis.Options.TargetCov);
        most = Math.Max(1, Math.Min(most, analysis.EvaluationsLeft));
        var size = BlockSize(problem);
        var tally = analysis.Sample(
            work => CrudeTally.Sample(work, Math.Min(size, most - (work.Index * size))),
            total =>
            {
                analysis.Report(total.Pf, total.Cov);
                return Samples is null && total.Cov <= target;
            },
            ((most - 1) / size) + 1);

        var (low, high) = BinomialInterval.Of(tally.Failures, tally.Samples);
        if (tally.Failures == 0)
        {
            analysis.Warn("No sample failed, so pf is known only to lie below the upper end of its interval.");
        }

        var isDone = tally.Cov <= target && tally.Samples >= Samples.GetValueOrDefault();
        return tally.Profile.Describe(problem, new Result(Name, isDone ? Status.Converged : Status.Incomplete, tally.Pf)
        {
            Interval = new Interval(low, high),
            Cov = tally.Failures > 0 ? tally.Cov : null,
            Explanation = $"{tally.Failures} of {tally.Samples} samples failed; the interval is the exact binomial one.",
        });
    }
}

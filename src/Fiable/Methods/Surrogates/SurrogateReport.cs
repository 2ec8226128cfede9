using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods.Surrogates;

/// <summary>Turns what was learnt into a result.</summary>
internal static class SurrogateReport
{
    public static Result Of(Analysis analysis, string method, ActiveLearning learning, Ending ending, Pool? pool)
    {
        var points = Wording.Count(learning.Seen.Points.Count, "point");
        if (learning.Seen.Accidents > 0)
        {
            analysis.Warn($"At {Wording.Count(learning.Seen.Accidents, "point")} with no value, a point close by had one. "
                + "Kriging took that instead, as for an accident rather than a region of failure.");
        }

        if (pool is not { Pf: > 0 })
        {
            analysis.Warn("The Kriging model shows no failure. That does not prove that there is none: "
                + "it knows only the region near its points.");
            var explanation = $"A Kriging model of {points} shows no failure.";
            return new(method, Status.Incomplete, 0) { Interval = new Interval(0, 1), Explanation = explanation };
        }

        if (ending == Ending.Stalled)
        {
            analysis.Warn($"The Kriging model stopped improving at {points}. The limit state may be rough or noisy, "
                + "or have too many variables: check the result with a sampling method.");
        }

        // The last sample is the largest, and may find doubt that the others missed.
        var sampling = StandardNormal.Z95 * pool.Cov;
        var converged = ending == Ending.Converged && pool.Doubt <= 1.5 * learning.Tolerance && sampling <= 2 * learning.Tolerance;

        // A model that has not settled gets no credit for errors that cancel. Its doubt and the sampling error add as squares, in ln pf.
        var (low, high) = converged ? new Interval(pool.Low, pool.High) : pool.Band;
        var (below, above) = (double.Hypot(Math.Log(pool.Pf / low), sampling), double.Hypot(Math.Log(high / pool.Pf), sampling));
        var result = new Result(method, converged ? Status.Converged : Status.Incomplete, pool.Pf)
        {
            Interval = new Interval(pool.Pf * Math.Exp(-below), Math.Min(1, pool.Pf * Math.Exp(above))),
            Cov = double.Hypot(Math.Max(high - pool.Pf, pool.Pf - low) / pool.Pf / StandardNormal.Z95, pool.Cov),
            Explanation = $"A Kriging model of {points}, chosen where it was in doubt, was sampled {Wording.Count(pool.Samples, "time")}; "
                + "the interval includes the model's own uncertainty.",
            LimitStates = analysis.Problem is { LimitStates: { Count: > 1 } states, Failure.IsSeries: true }
                ? [.. states.Select((state, i) => new LimitStateResult(state.Name, pool.State(i).Pf, pool.State(i).Share))] : [],
        };
        return Locate(analysis, learning.Surrogate, Describe(analysis.Problem, result, pool));
    }

    private static Result Describe(Problem problem, Result result, Pool pool)
    {
        var (profile, failures) = (new FailureProfile(problem), new Block(problem.Dimension, pool.Failures.Count));
        foreach (var (row, failure) in pool.Failures.Index())
        {
            failures.SetRow(row, failure.Point);
        }

        var heaviest = pool.Failures.Max(failure => failure.Weight);
        profile.ObservePoints(failures, [.. pool.Failures.Select(failure => failure.Weight / heaviest)]);
        return profile.Describe(problem, result);
    }

    /// <summary>Moves the design point from the nearest sampled failure to the surrogate's own, which costs no evaluation.</summary>
    private static Result Locate(Analysis analysis, Surrogate surrogate, Result result)
    {
        Variable[] axes =
            [.. Enumerable.Range(0, analysis.Problem.Dimension).Select(axis => new Variable($"u{axis}", Normal.FromMoments(0, 1)))];
        var value = Formula.Call(new SurrogateSource(surrogate), axes.Select(axis => (Formula)axis)).Response("surrogate");
        using var standIn = analysis.For(new Problem(axes, new LimitState("surrogate", value)), counted: false);
        if (result.StandardPoints is not [var seen] || DesignPointSearch.FindOne(standIn, seen) is not { } point
            || point.Beta > seen.Length() + 1e-3)
        {
            return result;
        }

        // The sampled importances cover every region of failure, and this point only its own.
        var located = Findings.At(analysis.Problem, result, [point]);
        return located with { Importance = result.Importance ?? located.Importance };
    }

    private sealed class SurrogateSource(Surrogate surrogate) : ResponseSource, IResponseEvaluator
    {
        public override double Cost => 1e-5;

        // A prediction is a small difference of large terms.
        public override double Noise => 1e-7;

        public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => this;

        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation) =>
            surrogate.At([.. Enumerable.Range(0, count).Select(inputs.Row)]).System(0).CopyTo(outputs.Column(0, count));
    }
}

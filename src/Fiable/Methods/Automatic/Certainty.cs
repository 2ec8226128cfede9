using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Results that need no sampling: failure is impossible, or certain.</summary>
internal static class Certainty
{
    public static Result WithoutVariables(Analysis analysis, string method) =>
        Exact(method, analysis.Evaluator.Evaluate([]) <= 0, "no limit state depends on anything uncertain");

    private static Result Exact(string method, bool fails, string reason) => new(method, Status.Converged, fails ? 1 : 0)
    {
        Interval = fails ? new Interval(1, 1) : new Interval(0, 0),
        Explanation = $"Failure is {(fails ? "certain" : "impossible")}: {reason}.",
    };
}

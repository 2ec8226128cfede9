using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Results that need no sampling: failure is impossible, or certain.</summary>
internal static class Certainty
{
    /// <summary>The most steps of formulas that a thorough proof works through.</summary>
    private const int MostSteps = 300_000;

    /// <summary>The exact result, if the bounds of the variables decide it; else null.</summary>
    /// <param name="analysis">The run.</param>
    /// <param name="method">The name for the result.</param>
    /// <param name="thorough">Whether to cut the variables' ranges into pieces, which is worth it once a search has failed.</param>
    public static Result? Of(Analysis analysis, string method, bool thorough = false)
    {
        var problem = analysis.Problem;
        if (problem.Dimension == 0)
        {
            return WithoutVariables(analysis, method);
        }

        var proof = new RangeProof(problem);
        return proof.Fails(proof.Box(), thorough ? Pieces(problem) : 1) is { } fails
            ? Exact(method, fails, $"{(fails ? "all" : "no")} values that the variables can take lead to it") : null;
    }

    public static Result WithoutVariables(Analysis analysis, string method) =>
        Exact(method, analysis.Evaluator.Evaluate([]) <= 0, "no limit state depends on anything uncertain");

    /// <summary>A proven upper limit on pf: the probability of leaving the largest box that is shown to be safe; 1 if none is.</summary>
    public static double UpperLimit(Problem problem)
    {
        var proof = new RangeProof(problem);
        var reach = Array.Find([Coordinates.Reach, 25, 16, 12, 9, 7], reach => proof.Fails(proof.Box(reach), Pieces(problem) / 4) == false);
        return reach == 0 ? 1 : Math.Min(1, 2 * problem.Transform.Random.Count * StandardNormal.Survival(reach));
    }

    private static int Pieces(Problem problem) =>
        problem.Program.Calls.Count > 0 ? 4 : Math.Max(4, MostSteps / (problem.Program.Steps.Count + problem.Variables.Count));

    private static Result Exact(string method, bool fails, string reason) => new(method, Status.Converged, fails ? 1 : 0)
    {
        Interval = fails ? new Interval(1, 1) : new Interval(0, 0),
        Explanation = $"Failure is {(fails ? "certain" : "impossible")}: {reason}.",
    };
}

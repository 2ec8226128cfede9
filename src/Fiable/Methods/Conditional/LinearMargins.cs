using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Sampling;
using Fiable.Systems;

namespace Fiable.Methods;

/// <summary>
/// Recognises limit states that are linear in normal variables from their formulas, which is proof where sampling would be none.
/// </summary>
internal static class LinearMargins
{
    /// <summary>The plane of each limit state, or null unless they are all linear in normal variables.</summary>
    public static List<Hyperplane>? Of(Analysis analysis)
    {
        var (problem, origin) = (analysis.Problem, new double[analysis.Problem.Dimension]);
        if (!AreLinear(problem))
        {
            return null;
        }

        var (values, byX) = (new double[problem.LimitStates.Count], new double[problem.Variables.Count]);
        using var evaluator = problem.Program.CreateEvaluator(1);
        evaluator.EvaluatePoint(problem.Transform.ToPhysical(origin), values);
        analysis.Count(1);
        var planes = new List<Hyperplane>();
        foreach (var (i, value) in values.Index())
        {
            var byU = new double[origin.Length];
            evaluator.Gradient(i, byX);
            problem.Transform.PullBack(origin, byX, byU);
            if (!double.IsFinite(value) || !Array.TrueForAll(byU, double.IsFinite))
            {
                return null;
            }

            planes.Add(byU.Normalised() is var (rising, slope) ? new Hyperplane(value / slope, rising.Times(-1))
                : new Hyperplane(value > 0 ? double.PositiveInfinity : double.NegativeInfinity, origin));
        }

        return planes;
    }

    private static bool AreLinear(Problem problem)
    {
        const int Curved = 2;
        var degrees = new List<int>();
        foreach (var step in problem.Program.Steps)
        {
            var (a, b, c) = step.Operation is Operation.Name or Operation.Call or Operation.Response ? default
                : (Of(step.A), Of(step.B), Of(step.C));
            degrees.Add(step.Operation switch
            {
                Operation.Name =>
                    problem.Transform.Marginals[step.A].Distribution switch { Normal => 1, { IsConstant: true } => 0, _ => Curved },
                Operation.Call or Operation.Response => Curved,
                Operation.Add or Operation.Subtract or Operation.Negate => Math.Max(a, b),
                Operation.Multiply => Math.Min(a + b, Curved),
                Operation.Divide when b == 0 => a,
                _ => a + b + c == 0 ? 0 : Curved,
            });
        }

        return problem.Program.Outputs.All(output => degrees[output] < Curved);

        int Of(int step) => step < 0 ? 0 : degrees[step];
    }
}

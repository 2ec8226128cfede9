using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>A look at the whole failure domain that uses no gradient and no design point, by runs with different blind spots.</summary>
/// <param name="ByValue">Subset simulation, which follows falling values into regions of any shape; null if it reached no failure.</param>
/// <param name="BySign">Scaled sampling, which reads signs alone and so meets regions that the values hide; null likewise.</param>
/// <param name="Wide">In few dimensions, plain sampling from a wide density, which meets regions that no chain walks into.</param>
/// <param name="Ladder">The levels of the subset simulation, to climb again.</param>
internal sealed record Survey(FailureSample? ByValue, FailureSample? BySign, FailureSample? Wide, Ladder? Ladder)
{
    /// <summary>The most dimensions in which wide sampling is dense enough to meet small regions.</summary>
    private const int FewDimensions = 10;

    private const double UsualPf = 1e-5;

    /// <summary>Keeps the weight of a failure near the origin below the cap on weights.</summary>
    private const double LeastUnit = 1e-120;

    public IReadOnlyList<FailureSample> Samples => [.. new[] { ByValue, BySign, Wide }.OfType<FailureSample>()];

    /// <summary>The points a level that the problem's cost, the target error and the budget call for.</summary>
    public static int SizeFor(Analysis analysis)
    {
        var finer = Math.Clamp(0.01 / analysis.Options.TargetCov, 1, 8);
        var affordable =
            Effort.Afford(analysis.Problem, seconds: 0.15, evaluations: 20, least: analysis.Problem.Cost > 2e-4 ? 160 : 400, most: 2048);
        return Population.SizeFor(analysis.Problem, Math.Min((long)(affordable * finer), analysis.EvaluationsLeft / 60));
    }

    /// <summary>
    /// Surveys with <paramref name="size"/> points a level. The <paramref name="guess"/> at pf is used only if both descents fail.
    /// </summary>
    public static Survey Make(Analysis analysis, int size, bool originFails, double guess)
    {
        var allowed = analysis.EvaluationsLeft / 4;
        var runs = analysis.Map(2, work =>
        {
            var descent = new Descent(work, size, () => work.Evaluator.Log.Count + size > allowed || analysis.OutOfTime);
            var sample = work.Index == 0 ? descent.ByValue() : descent.BySign(originFails);
            return (Sample: sample, Ladder: sample is null ? null : new Ladder(descent, sample.Pf));
        });

        var (problem, pf) = (analysis.Problem, runs.Max(run => run.Sample?.Pf) ?? guess);
        var samples = (int)Math.Min(Effort.Afford(problem, seconds: 0.01, 1, least: size, most: 32L * size), analysis.EvaluationsLeft / 10);
        var wide = problem.Dimension > FewDimensions ? null
            : MixtureSampler.Pilot(analysis, WideFor(problem.Dimension, pf), samples, size);
        return new(runs[0].Sample, runs[1].Sample, wide, runs[0].Ladder);
    }

    // A width that suits a very far region is too thin near the origin, where a small region would matter much more.
    private static Mixture WideFor(int dimension, double pf) => new(
        [(Mixture.Wide(dimension, pf), 1), (Mixture.Wide(dimension, UsualPf), pf < UsualPf * UsualPf ? 3 : 0)], Math.Max(pf, LeastUnit));
}

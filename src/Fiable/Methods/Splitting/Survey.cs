using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>A look at the whole failure domain that uses no gradient and no design point, by two runs with different blind spots.</summary>
/// <param name="ByValue">Subset simulation, which follows falling values into regions of any shape; null if it reached no failure.</param>
/// <param name="BySign">Scaled sampling, which reads signs alone and so meets regions that the values hide; null likewise.</param>
/// <param name="Ladders">The levels of each, to climb again.</param>
internal sealed record Survey(FailureSample? ByValue, FailureSample? BySign, IReadOnlyList<Ladder?> Ladders)
{
    public IReadOnlyList<FailureSample> Samples => [.. new[] { ByValue, BySign }.OfType<FailureSample>()];

    /// <summary>The points a level that the problem's cost, the target error and the budget call for.</summary>
    public static int SizeFor(Analysis analysis)
    {
        var finer = Math.Clamp(0.01 / analysis.Options.TargetCov, 1, 8);
        var affordable = Effort.Afford(analysis.Problem, seconds: 0.15, evaluations: 20, least: analysis.Problem.Cost > 2e-4 ? 160 : 400, most: 2048);
        return Population.SizeFor(analysis.Problem, Math.Min((long)(affordable * finer), analysis.EvaluationsLeft / 60));
    }

    public static Survey Make(Analysis analysis, int size, bool originFails)
    {
        var allowed = analysis.EvaluationsLeft / 4;
        var runs = analysis.Map(2, work =>
        {
            var descent = new Descent(work, size, () => work.Evaluator.Log.Count + size > allowed || analysis.OutOfTime);
            var sample = work.Index == 0 ? descent.ByValue() : descent.BySign(originFails);
            return (Sample: sample, Ladder: sample is null ? null : new Ladder(descent, sample.Pf));
        });
        return new(runs[0].Sample, runs[1].Sample, [runs[0].Ladder, runs[1].Ladder]);
    }
}

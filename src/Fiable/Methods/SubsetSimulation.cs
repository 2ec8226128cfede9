using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Subset simulation: pf as a product of conditional probabilities, each from Markov chains. It suits many variables and regions of any
/// shape, but can miss a region that the limit state's values do not lead to.
/// </summary>
public sealed record SubsetSimulation : Method
{
    /// <inheritdoc/>
    public override string Name => "subset";

    /// <summary>The points a level at which one climb's error is small enough for the mean of climbs to be nearly normal.</summary>
    internal static int SizeFor(Analysis analysis, int levels)
    {
        var wanted = Math.Min(levels * Math.Clamp(10 / analysis.Options.TargetCov, 200, 1000), 20_000);
        return Population.SizeFor(analysis.Problem, (long)Math.Min(wanted, analysis.EvaluationsLeft / (60.0 * levels)));
    }

    internal override Result Run(Analysis analysis)
    {
        if (Certainty.Of(analysis, Name) is { } certain)
        {
            return certain;
        }

        var ladder = Plan(analysis) ?? throw Wording.NoStart(analysis, "Subset simulation reached no failure");
        var tally = ladder.Run(analysis, SizeFor(analysis, ladder.Levels));
        var result = tally.ToResult(analysis, Name, tally.Meets(analysis.Options.TargetCov)) with
        {
            Explanation = $"The mean of {Wording.Count(tally.Count, "independent run")} through {Wording.Count(ladder.Levels, "level")}"
                + (ladder.IsWidened ? ", starting with widened scatter, as the values gave no lead." : "."),
        };
        return SecondOpinion.OnSampled(analysis, LimitStatePoints.Find(analysis).Complete(Findings.Locate(analysis, result, [])));
    }

    private static Ladder? Plan(Analysis analysis)
    {
        var size = Population.SizeFor(analysis.Problem, Math.Min(2L * Survey.SizeFor(analysis), analysis.EvaluationsLeft / 40));
        return Find(descent => descent.ByValue()) ?? Find(descent => descent.BySign(originFails: false));

        Ladder? Find(Func<Descent, FailureSample?> run)
        {
            var allowed = analysis.EvaluationsLeft / 2;
            return analysis.Map(1, work =>
            {
                var descent = new Descent(work, size, () => work.Evaluator.Log.Count + size > allowed || analysis.OutOfTime);
                return run(descent) is { } found ? new Ladder(descent, found.Pf) : null;
            })[0];
        }
    }
}

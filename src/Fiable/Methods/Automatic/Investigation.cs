using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// What <see cref="Auto"/> does with a black box. Design points suggest a density to sample; a <see cref="Survey"/>, which owes nothing
/// to them, finds failures of its own. The density is used only once it covers the failures of a survey that it has not learnt from.
/// </summary>
internal sealed class Investigation(Analysis analysis, string name)
{
    private const int MostSurveys = 4;

    private readonly Problem problem = analysis.Problem;
    private readonly double target = analysis.Options.TargetCov;
    private readonly List<FailureSample> witnesses = [];
    private bool originFails;

    public Result Run()
    {
        var size = Survey.SizeFor(analysis);
        var glance = Glance(size);
        var system = LimitStatePoints.Find(analysis);
        var search = system.Search();
        originFails = search.OriginFails;
        var result = glance is { } pf && IsCrudeQuick(pf, size) ? Crude("failure is common enough for it") : Investigate(search, size);
        result = result.Pf > 0.999 && !analysis.OutOfBudget ? Survival.Refine(analysis, result) : result;
        var counts = result.Method == name ? OwnCounts.WithSystem : OwnCounts.Whole;
        return system.Complete(Findings.Locate(analysis, result, search.Points), counts);
    }

    /// <summary>A rough pf from a few crude samples; null if too few fail.</summary>
    private double? Glance(int size)
    {
        var (evaluator, random) = (analysis.Evaluator, analysis.NextStream());
        var (samples, failures) = (0L, 0);
        for (var most = Math.Min(size, analysis.EvaluationsLeft / 4); samples < most && !analysis.OutOfTime; samples += evaluator.Capacity)
        {
            failures += VectorMath.CountFailures(evaluator.EvaluateCrude(random, (int)Math.Min(evaluator.Capacity, most - samples)));
        }

        return failures >= 10 ? (double)failures / Math.Min(samples, size) : null;
    }

    private double CrudeSamples(double pf) => (1 - pf) / (pf * target * target);

    private bool IsCrudeQuick(double pf, int size) => CrudeSamples(pf) <= Math.Max(30.0 * size, 0.01 / Effort.PointCost(problem));

    private Result Crude(string reason)
    {
        var result = new MonteCarlo().Sample(analysis, long.MaxValue);
        return result with { Explanation = $"Crude Monte Carlo, which has no blind spot, as {reason}: {result.Explanation}" };
    }

    private Result Investigate(DesignPointSearch search, int size)
    {
        var tuner = new MixtureTuner(analysis, size);
        var start = DesignMixture.Around(analysis, search.Points);

        // A neighbouring problem's fitted mixture spares the tuning, and gives the same samples, so that sweeps are smooth.
        var tuned = analysis.Options.WarmStart is { StandardPoints: [var known, ..] } warm && known.Length == problem.Dimension
            ? warm.Detail<Proposal>() : null;
        for (var round = 1; ; round++)
        {
            var grown = Population.SizeFor(problem, (long)size << Math.Max(0, round - 2));
            var survey = Survey.Make(analysis, grown, originFails, start.Unit);
            witnesses.AddRange(survey.Samples);
            var (proposal, pilot) = tuner.Try(tuned?.Mixture ?? start, witnesses);
            if (witnesses.Count == 0 && pilot is null)
            {
                return NothingFound();
            }

            analysis.Report(proposal.Pf, pilot?.Cov ?? 1);
            var isCovered = tuner.IsGood(proposal, 1) || proposal.Seconds(problem) <= 2 * tuned?.Seconds(problem);
            var isHopeless = round > 1 && SubsetSeconds(survey) < tuned?.Seconds(problem) * round / 2;
            var isConfirmed = isCovered && CrossCheck.Of(survey, proposal.Pf, pilot?.Cov ?? 1).Agrees;
            if (isConfirmed || isHopeless || round == MostSurveys || analysis.OutOfBudget)
            {
                var result = Conclude(proposal, survey, size, proposal.Describe(start, search.Points.Count));
                return tuned is null ? result : result.WithDetail(tuned);
            }

            // New design points explain the failures that led to them, so they take turns with fitting, which reaches beyond those.
            if (!originFails && round % 2 == 1)
            {
                search.FromUnexplained(Heaviest(proposal.Mixture, [.. survey.Samples, .. pilot is null ? [] : new[] { pilot }]));
            }

            start = DesignMixture.Around(analysis, search.Points, proposal.Pf);
            witnesses.AddRange(pilot is null ? [] : [pilot]);
            tuned = tuner.Tune(start, witnesses);
        }
    }

    /// <summary>The failures that a mixture covers worst, the worst first.</summary>
    private List<double[]> Heaviest(Mixture mixture, IEnumerable<FailureSample> samples) =>
    [
        .. samples.SelectMany(sample =>
        {
            var weights = new double[sample.Count];
            mixture.Weigh(sample.U, weights);
            return weights.Select((weight, row) => (Weight: weight, sample.U, Row: row));
        }).Where(point => point.Weight > 20).DistinctBy(point => point.Weight).OrderByDescending(point => point.Weight)
            .Take(200 + (2 * problem.Dimension)).Select(point => point.U.Row(point.Row)),
    ];

    /// <summary>
    /// Three times what subset simulation would take, as its check is weaker; infinite unless it was seen to reach all of pf.
    /// </summary>
    private double SubsetSeconds(Survey survey) =>
        survey is { ByValue: { } subset, Ladder: { } ladder }
            && witnesses.TrueForAll(other => !CrossCheck.Exceeds(other, subset.Pf, subset.Cov))
            ? 3 * Math.Pow(subset.Cov / target, 2) * subset.Count * ladder.Levels * Effort.PointCost(problem) : double.PositiveInfinity;

    /// <summary>Runs the quickest of the methods that are left, and holds its answer against the last survey.</summary>
    private Result Conclude(Proposal proposal, Survey survey, int size, string how)
    {
        var (seconds, pointCost) = (proposal.Seconds(problem), Effort.PointCost(problem));
        if (CrudeSamples(proposal.Pf) * pointCost <= seconds && CrudeSamples(proposal.Pf) < analysis.EvaluationsLeft && !analysis.OutOfTime)
        {
            return Crude("no other density is more efficient here");
        }

        if (SubsetSeconds(survey) < seconds && survey.Ladder is { } ladder)
        {
            var climbs = ladder.Run(analysis, SubsetSimulation.SizeFor(analysis, ladder.Levels));
            var climbed = climbs.ToResult(analysis, name, climbs.Meets(target));
            return Check(climbs, survey, size, leaveOutSubset: true).Apply(analysis, climbed, "Subset simulation, as no mixture fits well");
        }

        var fewest = Math.Max(proposal.Fewest, Effort.Afford(problem, seconds: 0.002, 1, least: 0, most: 16L * size));
        var tally = MixtureSampler.Run(analysis, proposal.Mixture, fewest);
        var known = witnesses.Count;
        var check = Check(tally, survey, size, leaveOutSubset: false);

        // A repeated survey may have met failures that call for more samples.
        var needed = tally.Pf > 0 ? Proposal.Judge(proposal.Mixture, tally.Pf, witnesses.Skip(known), target).Fewest : 0;
        if (needed > tally.Count && needed < Math.Min(1000.0 * tally.Count, analysis.EvaluationsLeft))
        {
            tally = MixtureSampler.Run(analysis, proposal.Mixture, needed);
        }

        var isCovered = tally.Count >= Math.Max(proposal.Fewest, needed);
        var result = tally.ToResult(analysis, name, tally.Meets(target) && isCovered);
        return check.Apply(analysis, result, $"Failure is rare, so importance sampling {how}", isCovered ? [] : witnesses);
    }

    /// <summary>
    /// Holds an estimate against the survey. A survey is rough, so one that disagrees is repeated, larger, before it is believed.
    /// </summary>
    private CrossCheck Check(MeanTally tally, Survey survey, int size, bool leaveOutSubset)
    {
        for (var growth = 4L; ; growth *= 4)
        {
            var check = CrossCheck.Of(leaveOutSubset ? survey with { ByValue = null } : survey, tally.Pf, tally.Cov);
            if (check.Agrees || growth > 16 || analysis.OutOfBudget || !tally.Meets(target))
            {
                return check;
            }

            survey = Survey.Make(analysis, Population.SizeFor(problem, growth * size), originFails, tally.Pf);
            witnesses.AddRange(survey.Samples);
        }
    }

    /// <summary>No search reached a failure. What is left is a proof from the formulas, or crude sampling, which assumes nothing.</summary>
    private Result NothingFound()
    {
        if (Certainty.Of(analysis, name, thorough: true) is { } impossible)
        {
            return impossible;
        }

        var (proven, samples) = (Certainty.UpperLimit(problem), Effort.Afford(problem, seconds: 0.2, 1, least: 3000, most: 20_000_000));
        if (proven < 1.0 / samples)
        {
            analysis.Warn("No failure was found, so pf is known only to lie below the upper end of its interval.");
            return new Result(name, Status.Incomplete, 0)
            {
                Interval = new Interval(0, proven),
                Explanation = "No search reached a failure; the upper limit is proven from the formulas and the variables' ranges.",
            };
        }

        var result = new MonteCarlo().Sample(analysis, samples);
        return result.Pf > 0 ? Crude("no search led to the failures that it meets")
            : result with { Explanation = "No search reached a failure; the upper limit is from crude sampling." };
    }
}

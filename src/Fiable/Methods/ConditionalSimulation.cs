using Fiable.Sampling;
using Fiable.Systems;

namespace Fiable.Methods;

/// <summary>
/// Conditional simulation of a series system: the sum, likeliest margin first, of the probabilities that one fails and those before it
/// survive. Margins that are not linear in normal variables are replaced by tangent planes, and what that changes is sampled and added.
/// It refuses other systems, and limit states whose planes are wrong by more than a factor of two.
/// </summary>
public sealed record ConditionalSimulation : Method
{
    private const int FewestEstimates = 64;
    private const double MostCorrection = 2;

    /// <inheritdoc/>
    public override string Name => "conditional";

    internal override Result Run(Analysis analysis)
    {
        if (!analysis.Problem.Failure.IsSeries)
        {
            throw new AnalysisException(
                "Conditional simulation is for series systems, which fail when any one limit state does. Use the method 'auto'.");
        }

        return analysis.Problem.Dimension == 0 ? Certainty.WithoutVariables(analysis, Name)
            : LinearMargins.Of(analysis) is { } planes ? OfLinear(analysis, planes)
            : SecondOpinion.OnSampled(analysis, OfCurved(analysis));
    }

    /// <summary>The probability that any plane fails, its error, whether enough samples back that, and each plane's part in it.</summary>
    private static (double Pf, double Cov, bool IsSteady, double[] Decided) Simulate(
        Analysis analysis, List<Hyperplane> planes, double targetCov, bool isAnswer)
    {
        var likeliest = planes.MinBy(plane => plane.Beta)!;
        if (planes.Count == 1 || likeliest.Pf == 1 || double.IsInfinity(likeliest.Beta))
        {
            return (likeliest.Pf, 0, true, [.. planes.Select(plane => plane == likeliest && plane.Pf > 0 ? 1.0 : 0)]);
        }

        var sampler = likeliest.Pf >= SeriesSampler.Least ? new SeriesSampler(planes)
            : throw new AnalysisException("The failure probability is too small to sample: it lies below 1e-280.");
        var (perBlock, counted) = (sampler.Work < 1e6 ? 8 : 1, 0L);
        var blocks = isAnswer ? Math.Max(1, analysis.EvaluationsLeft / (perBlock * SeriesSampler.Points)) : long.MaxValue;
        var tally = analysis.Sample(Block, total => Note(total) <= targetCov && total.Count >= FewestEstimates, blocks);
        return (Math.Min(1, sampler.Largest * tally.Mean), Note(tally), tally.Count >= FewestEstimates, tally.Decided);

        TermTally Block(Work work)
        {
            var block = new TermTally(new FailureProfile(analysis.Problem), new double[planes.Count]);
            block.Observe([.. Enumerable.Range(0, perBlock).Select(_ => sampler.Sample(work.Random, block.Decided))]);
            return block;
        }

        // Where the planes are the limit states themselves, each point counts as an evaluation.
        double Note(TermTally total)
        {
            var cov = total.Error(sampler.Grain) / total.Mean;
            if (isAnswer)
            {
                analysis.Count((total.Count - counted) * SeriesSampler.Points);
                analysis.Report(sampler.Largest * total.Mean, cov);
                counted = total.Count;
            }

            return cov;
        }
    }

    private static AnalysisException TooCurved(string sign) =>
        new($"Conditional simulation needs limit states that are nearly plane in normal space, but {sign}. Use the method 'auto'.");

    private Result OfLinear(Analysis analysis, List<Hyperplane> planes)
    {
        var problem = analysis.Problem;
        var (pf, cov, isSteady, decided) = Simulate(analysis, planes, analysis.Options.TargetCov, isAnswer: true);
        var result = Estimate(analysis, pf, cov, isSteady) with
        {
            Explanation = planes.Count == 1 ? "The margin is linear in normal variables, so its probability is exact."
                : $"Summed {planes.Count} linear Gaussian margins, likeliest first, each with those before it surviving.",
        };
        if (planes.Count > 1)
        {
            var total = Math.Max(decided.Sum(), double.Epsilon);
            result = SystemDetail.Attach(
                result, problem, pf, [.. decided.Select(part => part / total)], [.. planes.Select(plane => new[] { plane })]);
        }

        List<DesignPoint> points = [.. planes.Where(plane => Math.Abs(plane.Beta) < Coordinates.Reach && plane.Pf > 1e-4 * pf)
            .OrderBy(plane => plane.Beta).Select(plane => new DesignPoint(plane.Normal.Times(plane.Beta), plane.Beta, plane.Normal))];
        return points.Count == 0 ? result : Findings.At(problem, result, points) with { Importance = Findings.Importance(problem, points) };
    }

    private Result OfCurved(Analysis analysis)
    {
        var (problem, target) = (analysis.Problem, analysis.Options.TargetCov);
        var system = LimitStatePoints.Find(analysis, always: true);
        var search = system.Search();

        // Points on the way out of failure bound an intersection, not a union.
        List<DesignPoint> points = [.. search.OriginFails ? search.Points.Take(1) : search.Points];
        var (linear, linearCov, _, _) = points.Count == 0 ? throw TooCurved("no design point was found")
            : Simulate(analysis, [.. points.Select(point => new Hyperplane(point.Beta, point.Alpha))], target / 3, isAnswer: false);
        var correction = new PlaneCorrection(analysis, points, linear);
        var fewest = Effort.Afford(problem, seconds: 0.05, evaluations: 1, least: 512, most: 65_536);
        var tally = correction.Run(total =>
        {
            analysis.Report(linear * (1 + total.Mean), Cov(total));
            return total.Count >= fewest && (Cov(total) <= target || IsTooLarge(total));
        });
        if (IsTooLarge(tally))
        {
            throw tally.Count < fewest ? new AnalysisException("Conditional simulation stopped before it could check its tangent planes.")
                : TooCurved($"the true pf is {(tally.Mean > 0 ? "more than twice" : "less than half")} that of their tangent planes");
        }

        var result = Estimate(analysis, Math.Min(1, linear * (1 + tally.Mean)), Cov(tally), tally.Count >= fewest) with
        {
            Explanation = FormattableString.Invariant(
                $"Summed the tangent planes at {points.Count} design point{(points.Count == 1 ? "" : "s")}, likeliest first; ")
                + FormattableString.Invariant($"sampling the true limit states then changed pf by {100 * tally.Mean:+0.0;-0.0;0} %."),
        };
        return system.Complete(Findings.Locate(analysis, tally.Profile.Describe(problem, result), points));

        double Cov(TermTally total) => double.Hypot(linearCov, total.Error(correction.UsualWeight)) / Math.Abs(1 + total.Mean);

        static bool IsTooLarge(TermTally total) => 1 + total.Mean is > MostCorrection or < 1 / MostCorrection;
    }

    private Result Estimate(Analysis analysis, double pf, double cov, bool isSteady)
    {
        // Student's quantile for the fewest estimates. The least error is that of rounding.
        var factor = Math.Exp(2 * Math.Max(cov, pf is 0 or 1 ? 0 : 1e-12));
        return new Result(Name, isSteady && cov <= analysis.Options.TargetCov ? Status.Converged : Status.Incomplete, pf)
        {
            Cov = double.IsFinite(cov) ? cov : null,
            Interval = new Interval(pf / factor, Math.Min(1, pf * factor)),
        };
    }
}

using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>What a survey says of an estimate.</summary>
/// <param name="Agrees">
/// Whether one of its runs reaches the estimate and none exceeds it. A run that falls short has only missed a region.
/// </param>
/// <param name="Runs">The runs that reached a failure.</param>
internal sealed record CrossCheck(bool Agrees, IReadOnlyList<(string Name, FailureSample Sample)> Runs)
{
    /// <summary>The standard errors by which two estimates may differ.</summary>
    public const double Tolerance = 4;

    public static CrossCheck Of(Survey survey, double pf, double cov)
    {
        var runs = new List<(string Name, FailureSample Sample)>();
        runs.AddRange(survey.ByValue is { } byValue ? [("subset simulation", byValue)] : []);
        runs.AddRange(survey.BySign is { } bySign ? [("scaled sampling", bySign)] : []);
        runs.AddRange(survey.Wide is { } wide ? [("wide sampling", wide)] : []);
        return new(runs.Exists(run => Reaches(run.Sample, pf, cov)) && !runs.Exists(run => Exceeds(run.Sample, pf, cov)), runs);
    }

    public static bool Exceeds(FailureSample sample, double pf, double cov) => !(Gap(sample, pf, cov) <= Tolerance);

    public static bool Reaches(FailureSample sample, double pf, double cov) => Gap(sample, pf, cov) >= -Tolerance;

    /// <summary>The result, explained. If it is not confirmed it is incomplete, and its interval takes in what the checks found.</summary>
    /// <param name="analysis">The run.</param>
    /// <param name="result">The estimate.</param>
    /// <param name="method">What gave it.</param>
    /// <param name="uncovered">Failures that it has not sampled well enough.</param>
    public Result Apply(Analysis analysis, Result result, string method, IReadOnlyList<FailureSample>? uncovered = null)
    {
        var found = Wording.List(Runs.Select(run => $"{run.Name} ({Wording.Rough(run.Sample.Pf)})"));
        if (Agrees && uncovered is null or [])
        {
            var agreeing = Runs.Where(run => Reaches(run.Sample, result.Pf, result.Cov ?? 0)).Select(run => run.Name);
            return result with { Explanation = $"{method}; confirmed independently by {Wording.List(agreeing)}." };
        }

        analysis.Warn(Runs.Count == 0 ? "No independent method reached the failure region, so nothing confirms this estimate."
            : Agrees ? "The checks met failures that were not yet sampled well; the interval is widened to take in their estimates."
            : $"The independent checks, {found}, do not confirm this estimate; the interval is widened to take them in.");
        var others = Runs.Select(run => run.Sample).Concat(uncovered ?? []).ToList();
        var (low, high) = result.Interval ?? new Interval(0, 1);
        low = Math.Min(low, Runs.Max(run => (double?)run.Sample.Pf / Math.Exp(StandardNormal.Z95 * run.Sample.Cov)) ?? low);
        return result with
        {
            Status = Status.Incomplete,
            Interval = new Interval(
                low, Math.Min(1, others.Select(other => other.Pf * Math.Exp(StandardNormal.Z95 * other.Cov)).Append(high).Max())),
            Explanation = $"{method}; not confirmed by the independent checks.",
        };
    }

    private static double Gap(FailureSample sample, double pf, double cov) =>
        Math.Log(sample.Pf / pf) / double.Hypot(double.Hypot(sample.Cov, cov), 0.03);
}

using Fiable.Distributions;
using Fiable.Numerics;
using static System.FormattableString;

namespace Fiable.Design;

/// <summary>
/// Failure over time. Time runs from 0 in equal steps, and the structure is checked at the end of each. Renewed variables, such as the
/// year's largest load, take a fresh value in every step; all the others keep theirs for life.
/// </summary>
public sealed class Ageing
{
    private const int MostSteps = 500;

    private readonly bool isWhole;

    private Ageing(FailureHistory history, IReadOnlyList<TimeStep> steps, bool isWhole, Status status, IReadOnlyList<string> warnings)
    {
        this.isWhole = isWhole;
        History = history;
        Steps = steps;
        Status = status;
        Warnings = warnings;
    }

    /// <summary>The steps in order. After a cancellation, those that were finished.</summary>
    public IReadOnlyList<TimeStep> Steps { get; }

    /// <summary>How far the cumulative probabilities can be trusted.</summary>
    public Status Status { get; }

    /// <summary>What a reader must know before relying on the result.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private FailureHistory History { get; }

    /// <summary>Computes the failure probability at the end of each step and up to it.</summary>
    /// <param name="problemAt">The problem at a time. The same variables must be random at every time.</param>
    /// <param name="until">The last time, a whole number of steps and at most 500 of them.</param>
    /// <param name="step">The length of a step.</param>
    /// <param name="renewed">The names of the renewed variables. Each has the distribution of its worst value in one step.</param>
    /// <param name="method">The method of the run at each time.</param>
    /// <param name="options">The target error, seed and limits of each run.</param>
    /// <param name="cancellation">Stops the work, keeping the steps so far.</param>
    /// <exception cref="AnalysisException">There is no result at one of the times, or the limit state is too costly.</exception>
    public static Ageing Run(
        Func<double, Problem> problemAt, double until, double step, IEnumerable<string> renewed,
        Method? method = null, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problemAt);
        ArgumentNullException.ThrowIfNull(renewed);
        var times = Times(until, step);
        options ??= new SolveOptions();
        using var survival = new EarlierSurvival([.. times.Select(problemAt)], [.. renewed], options, cancellation);
        var (history, steps, warnings, isSharp) = (new FailureHistory(step), new List<TimeStep>(), new List<string>(), true);
        Trial? trial = null;
        try
        {
            foreach (var (index, time) in times.Index())
            {
                trial = Trial.Run([time], survival.Problems[index], trial, method, options, cancellation);
                cancellation.ThrowIfCancellationRequested();
                var result = trial.Result ?? throw new AnalysisException(Invariant($"There is no result at time {time:G6}: {trial.Error}"));
                var share = survival.Estimate(index, result, history.Total);
                history.Add(result, share.Value, share.Error);
                steps.Add(new TimeStep(time, result, history));
                isSharp = history.SamplingError <= 1.5 * options.TargetCov * history.Total;
            }
        }
        catch (OperationCanceledException) when (steps.Count > 0)
        {
            warnings.Add(Invariant($"Interrupted after time {steps[^1].Time:G6}."));
        }

        warnings.AddRange(steps.SelectMany(each => each.Instant.Warnings.Select(warning => (each.Time, Warning: warning)))
            .DistinctBy(each => string.Concat(each.Warning.Where(char.IsLetter)))
            .Select(each => Invariant($"At time {each.Time:G6}: {each.Warning}")));
        warnings.AddRange(isSharp ? [] : ["Too few failures were sampled to reach the target error of the cumulative probability."]);
        var status = !isSharp || steps.Count < times.Count || history.HasWeightyIncompleteRun ? Status.Incomplete
            : steps.Exists(each => each.Instant.Status == Status.Approximate) ? Status.Approximate : Status.Converged;
        return new(history, steps, steps.Count == times.Count, status, warnings);
    }

    /// <summary>
    /// The time at which the target is reached; null if it holds to the end. A target with a reference period bounds the probability of
    /// failing within any such period, having survived to its start, and time is then in years. One without bounds the cumulative
    /// probability.
    /// </summary>
    public ServiceLife? ServiceLife(Target target)
    {
        ArgumentNullException.ThrowIfNull(target);
        return History.TimeToReach(target, 0) is var time && double.IsFinite(time)
            ? new(time, new(History.TimeToReach(target, StandardNormal.Z95), History.TimeToReach(target, -StandardNormal.Z95)))
            : null;
    }

    /// <summary>Whether a target holds until the last time; null if the error, or an interrupt, leaves that open.</summary>
    internal bool? Meets(Target target) => double.IsFinite(History.TimeToReach(target, -StandardNormal.Z95)) ? false
        : isWhole && double.IsInfinity(History.TimeToReach(target, StandardNormal.Z95)) ? true : null;

    /// <summary>The ends of the steps.</summary>
    internal static List<double> Times(double until, double step)
    {
        var count = Math.Round(Require.Positive(until, "last time") / Require.Positive(step, "time step"));
        if (count > MostSteps)
        {
            throw Require.Refusal($"There may be {MostSteps} time steps, not {count:G6}. Take longer ones.", nameof(step));
        }

        return Math.Abs((count * step) - until) <= 1e-9 * until
            ? [.. Enumerable.Range(1, (int)count).Select(index => until * index / count)]
            : throw Require.Refusal($"The last time, {until:G6}, must be a whole number of steps of {step:G6}.", nameof(until));
    }
}

/// <summary>The time at which a target is reached.</summary>
/// <param name="Time">The time, interpolated between steps.</param>
/// <param name="Interval">Its 95 % interval. The upper end is infinite if it lies beyond the last step.</param>
public sealed record ServiceLife(double Time, Interval Interval);

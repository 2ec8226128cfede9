using Fiable.Sampling.Calls;
using static System.FormattableString;

namespace Fiable.Sampling;

/// <summary>
/// Runs a method, and widens its result if external calls failed. Such a point may be a failure or safe, so the method runs once for
/// each reading. The second pass finds most of its calls already made.
/// </summary>
internal static class BothReadings
{
    public static Result Run(Problem problem, Method method, SolveOptions options, Venue venue, CancellationToken cancellation)
    {
        var ledger = new Ledger(problem, options, venue, cancellation);
        using var analysis = new Analysis(problem, options, ledger);
        Result result;
        try
        {
            result = analysis.Finish(method.Run(analysis));
        }
        catch (AnalysisException error) when (LogOf(ledger) is { FailedCalls: > 0 } failed)
        {
            ledger.Calls!.RefuseIfUnsound();
            throw new AnalysisException($"{error.Message}\n{Count(failed)} At the first: {failed.CallFailure}", error);
        }

        ledger.Calls?.RefuseIfUnsound();
        if (LogOf(ledger) is not { FailedCalls: > 0 } log)
        {
            return result;
        }

        var (safe, further) = ReadAsSafe(problem, method, options, ledger);
        ledger.Calls!.RefuseIfUnsound();
        return Widen(result, safe, options.TargetCov) with
        {
            Evaluations = result.Evaluations + further,
            UndefinedPoints = result.UndefinedPoints + log.FailedCalls,
            Warnings = [$"{Count(log)} {Compare(result, safe)} At the first: {log.CallFailure}", .. result.Warnings],
        };
    }

    private static EvaluationLog LogOf(Ledger ledger) =>
        ledger.Parts.Where(part => part.Counted).Aggregate(default(EvaluationLog), (log, part) => log.Then(part.Log))
            with
        { Count = ledger.Evaluations };

    private static string Count(EvaluationLog log) => $"The solver gave no result at {log.FailedCalls} of {log.Count} points.";

    private static string Compare(Result result, Result? safe) =>
        safe is null ? "They count as failures. They may be safe, so the interval reaches down to zero."
        : safe.Pf == result.Pf
            ? "This method gives the same pf whether they are failures or safe, but may have stepped over a region of them."
        : Invariant($"They count as failures. Were they safe, pf would be {safe.Pf:0.00e0}: the interval covers both.");

    /// <summary>The result with failed calls read as safe, or null if there is none to trust; and the further calls that it took.</summary>
    private static (Result? Result, long Calls) ReadAsSafe(Problem problem, Method method, SolveOptions options, Ledger first)
    {
        var ledger = new Ledger(problem, options, first);
        using var analysis = new Analysis(problem, options with { Progress = null }, ledger);
        try
        {
            var result = ledger.OutOfTime ? null : method.Run(analysis);
            return (ledger.OutOfTime || ledger.OutOfFurtherCalls ? null : result, ledger.UsedCalls);
        }
        catch (Exception error) when (error is AnalysisException or OperationCanceledException or AllowanceSpentException)
        {
            return (null, ledger.UsedCalls);
        }
    }

    private static Result Widen(Result result, Result? safe, double targetCov)
    {
        var gap = Math.Abs(result.Pf - (safe?.Pf ?? 0));
        if (result.Interval is null && gap == 0)
        {
            return result;
        }

        var own = result.Interval ?? new Interval(result.Pf, result.Pf);
        var other = safe?.Interval ?? new Interval(safe is null || result.Interval is not null ? 0 : safe.Pf, safe?.Pf ?? 0);
        return result with
        {
            Interval = new Interval(Math.Min(own.Low, other.Low), Math.Max(own.High, other.High)),
            Bounds = result.Bounds is { } bounds ? bounds with { Low = Math.Min(bounds.Low, safe?.Bounds?.Low ?? 0) } : null,

            // The doubt about the failed points then outweighs the error that was asked for.
            Status = result.Status == Status.Converged && gap > 2 * targetCov * result.Pf ? Status.Incomplete : result.Status,
        };
    }
}

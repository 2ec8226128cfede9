using Fiable.Methods;
using Fiable.Sampling;

// Not that of its folder, so that "using Fiable" is enough to solve a problem.
namespace Fiable;

/// <summary>Solves problems.</summary>
public static class Solving
{
    /// <summary>Computes the failure probability.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="method">The method. Default: <see cref="Auto"/>, which chooses one and checks it with another.</param>
    /// <param name="options">The target error, seed and limits.</param>
    /// <param name="cancellation">Stops the work. The result is then the estimate so far, as <see cref="Status.Incomplete"/>.</param>
    /// <exception cref="AnalysisException">The method can give no result for this problem.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled before there was any estimate.</exception>
    public static Result Solve(
        this Problem problem, Method? method = null, SolveOptions? options = null, CancellationToken cancellation = default) =>
        problem.Solve(method ?? new Auto(), options ?? new SolveOptions(), new Venue(), cancellation);

    internal static Result Solve(this Problem problem, Method method, SolveOptions options, Venue venue, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(problem);
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return BothReadings.Run(problem, method, options, venue, cancellation);
        }
        catch (AnalysisException) when (cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(cancellation);
        }
    }
}

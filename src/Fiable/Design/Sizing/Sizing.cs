namespace Fiable.Design;

/// <summary>Finds the value to give one constant of a problem.</summary>
public static class Sizing
{
    /// <summary>
    /// The value that just meets a target. Where several do, the first that is found going out from <paramref name="start"/>.
    /// </summary>
    /// <param name="problemAt">The problem for a value. It may refuse one with an <see cref="ArgumentException"/>.</param>
    /// <param name="target">The target.</param>
    /// <param name="start">The present value.</param>
    /// <param name="range">
    /// The values to look among. Default: from a millionth of the start to a million times it, then across zero.
    /// </param>
    /// <param name="method">The method of each run.</param>
    /// <param name="options">The target error, seed and limits of each run.</param>
    /// <param name="cancellation">Stops the work, with no result.</param>
    /// <exception cref="AnalysisException">No value just meets the target. The message tells how near the search came.</exception>
    public static SizingResult ForTarget(
        Func<double, Problem> problemAt, Target target, double start, Interval? range = null,
        Method? method = null, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(target);
        return new TargetSearch(new Trials(problemAt, new SearchSpace(start, range), method, options, cancellation), _ => target).Run();
    }

    /// <summary>The value with the least expected cost: the initial cost, plus the cost of failure times its probability.</summary>
    /// <param name="problemAt">The problem for a value. It may refuse one with an <see cref="ArgumentException"/>.</param>
    /// <param name="costsAt">The costs for a value.</param>
    /// <param name="start">The present value.</param>
    /// <param name="range">The values to look among. Default: from a millionth of the start to a million times it.</param>
    /// <param name="method">The method of each run.</param>
    /// <param name="options">The target error, seed and limits of each run.</param>
    /// <param name="cancellation">Stops the work, with no result.</param>
    /// <exception cref="AnalysisException">The expected cost has no least value.</exception>
    public static SizingResult ForLeastCost(
        Func<double, Problem> problemAt, Func<double, Costs> costsAt, double start, Interval? range = null,
        Method? method = null, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(costsAt);
        return new CostSearch(new Trials(problemAt, new SearchSpace(start, range), method, options, cancellation), costsAt).Run();
    }
}

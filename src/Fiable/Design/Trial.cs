using Fiable.Numerics;

namespace Fiable.Design;

/// <summary>One run of a family of problems, at one value of each constant that varies.</summary>
public sealed class Trial
{
    internal Trial(IReadOnlyList<double> values, Result? result, string? error = null)
    {
        Values = values;
        Result = result;
        Error = error;
    }

    /// <summary>The value of each constant that varies.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The value of the first constant, or of the only one.</summary>
    public double Value => Values[0];

    /// <summary>The result; null if there is none here.</summary>
    public Result? Result { get; }

    /// <summary>Why there is no result; null if there is one.</summary>
    public string? Error { get; }

    /// <summary>The reliability index: infinite where pf is 0 or 1, and NaN without a result.</summary>
    internal double Beta => Result is null ? double.NaN : Result.Beta ?? BetaOf(Result.Pf);

    /// <summary>The standard error of <see cref="Beta"/>; 0 where the method has none or the index is infinite.</summary>
    internal double Noise => Result is { Interval: var (low, high), Beta: { } beta }
        ? new[] { BetaOf(low) - beta, beta - BetaOf(high) }.Where(double.IsFinite).DefaultIfEmpty(2).Average() / StandardNormal.Z95
        : 0;

    internal static double BetaOf(double pf) =>
        pf <= 0 ? double.PositiveInfinity : pf >= 1 ? double.NegativeInfinity : -StandardNormal.Quantile(pf);

    /// <summary>
    /// Solves a problem with what its <paramref name="neighbour"/> found as a start. The seed is shared, so their errors are alike.
    /// </summary>
    internal static Trial Run(IReadOnlyList<double> values, Problem problem, Trial? neighbour, Method? method, SolveOptions options,
        CancellationToken cancellation)
    {
        try
        {
            return new(values, problem.Solve(method, options with { WarmStart = neighbour?.Result }, cancellation));
        }
        catch (AnalysisException error)
        {
            return new(values, null, error.Message);
        }
    }
}

using Fiable.Numerics;
using static System.FormattableString;

namespace Fiable.Design;

/// <summary>A quantile of a result.</summary>
/// <param name="Probability">The probability at or below it.</param>
/// <param name="Value">The value.</param>
/// <param name="Interval">Its 95 % interval. An end that the samples cannot tell is infinite.</param>
/// <param name="Warnings">What a reader must know before relying on it.</param>
public sealed record QuantileEstimate(double Probability, double Value, Interval Interval, IReadOnlyList<string> Warnings);

/// <summary>
/// Finds quantiles: among sorted samples where enough lie beyond, else as the threshold that is passed with a target probability.
/// </summary>
internal sealed class QuantileSearch(Problem problem, LimitState quantity, double[] sorted, SolveOptions options)
{
    private const double EnoughBeyond = 999.9;

    public QuantileEstimate At(double probability, CancellationToken cancellation)
    {
        var (tail, side) = probability <= 0.5 ? (probability, 1) : (1 - probability, -1);
        var isFixed = problem.Transform.Random.Count == 0 || quantity.Formula.Constant is not null;
        if (isFixed || tail * sorted.Length >= EnoughBeyond || tail >= 0.05)
        {
            return isFixed ? new(probability, sorted[0], new(sorted[0], sorted[0]), []) : FromSamples(probability);
        }

        var (start, spread) = (FromSamples(probability).Value, Math.Abs(sorted[side > 0 ? 0 : ^1] - sorted[sorted.Length / 2]));
        var space = new SearchSpace(
            start, null, spread > 0 ? spread : Math.Max(Math.Abs(start), sorted[^1] > sorted[0] ? sorted[^1] - sorted[0] : 1));
        try
        {
            var found = new TargetSearch(new Trials(Passing, space, null, options, cancellation), _ => Target.FromPf(tail)).Run();
            var (low, high) = found.Interval ?? new Interval(double.NegativeInfinity, double.PositiveInfinity);
            return new(
                probability,
                found.IsJump ? SearchSpace.Simplest(low, high) : found.Value,
                new(low, high),
                found.IsJump ? [] : [.. found.Warnings.Concat(found.Run.Warnings)
                    .Select(warning => Invariant($"For the {probability} quantile: {warning}"))]);
        }
        catch (AnalysisException error)
        {
            throw new AnalysisException(
                Invariant($"The {probability} quantile of '{quantity.Name}' was not found. {error.Message}"), error);
        }

        Problem Passing(double threshold) =>
            new(problem.Variables, quantity.With(side * (quantity.Formula - threshold)), problem.Correlations);
    }

    /// <summary>The order statistic, with those that hold the quantile between them 95 times in 100.</summary>
    public QuantileEstimate FromSamples(double probability)
    {
        var rank = probability * sorted.Length;
        var reach = (StandardNormal.Z95 * Math.Sqrt(rank * (1 - probability))) + 0.5;
        var (low, high) = ((int)Math.Floor(rank - reach + 0.5) - 1, (int)Math.Ceiling(rank + reach + 0.5) - 1);
        var interval =
            new Interval(low < 0 ? double.NegativeInfinity : sorted[low], high < sorted.Length ? sorted[high] : double.PositiveInfinity);
        return new(probability, sorted[Math.Clamp((int)Math.Ceiling(rank) - 1, 0, sorted.Length - 1)], interval, []);
    }
}

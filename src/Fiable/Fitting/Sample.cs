using Fiable.Distributions;
using Fiable.Numerics;

namespace Fiable.Fitting;

/// <summary>Independent observations of one quantity, and how often they occur.</summary>
public sealed class Sample
{
    private const double Largest = 1e100;

    /// <summary>A sample of exact values, and of any that are only known to be exceeded.</summary>
    /// <param name="values">The observed values; in a life test, the times to failure.</param>
    /// <param name="censored">Right-censored values; in a life test, the ages of items that had not failed.</param>
    public Sample(IEnumerable<double> values, IEnumerable<double>? censored = null)
        : this(Sorted(values ?? throw new ArgumentNullException(nameof(values))), Sorted(censored ?? []), 1)
    {
    }

    private Sample(double[] exact, double[] beyond, double perYear)
    {
        (Exact, Beyond, PerYear) = (exact, beyond, perYear);
        if (Count == 0)
        {
            throw new ArgumentException("There are no values.");
        }
    }

    /// <summary>The exact values, rising.</summary>
    public IReadOnlyList<double> Values => Exact.AsReadOnly();

    /// <summary>The right-censored values, rising.</summary>
    public IReadOnlyList<double> Censored => Beyond.AsReadOnly();

    /// <summary>The number of values, censored ones included.</summary>
    public int Count => Exact.Length + Beyond.Length;

    /// <summary>How many values occur in a year, the unit of return periods. Default: 1.</summary>
    public double PerYear { get; }

    /// <summary>The length of the record.</summary>
    public double Years => Count / PerYear;

    /// <summary>The level that all values exceed, if they were chosen so.</summary>
    public double? Threshold { get; private init; }

    /// <summary>What was noticed while the sample was drawn from a series.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    internal double[] Exact { get; }

    internal double[] Beyond { get; }

    /// <summary>The same values, taken as <paramref name="count"/> a year: 12 for monthly maxima.</summary>
    public Sample WithPerYear(double count) =>
        new(Exact, Beyond, Require.Positive(count, "number of values a year")) { Threshold = Threshold, Warnings = Warnings };

    /// <summary>The values above <paramref name="threshold"/>, with the rate at which they occur.</summary>
    public Sample Above(double threshold)
    {
        var kept = Beyond.Length > 0
            ? throw new ArgumentException("A threshold cannot be combined with censored values.", nameof(threshold))
            : Array.FindAll(Exact, value => value > threshold);
        return kept.Length > 0 ? new(kept, [], kept.Length / Years) { Threshold = threshold, Warnings = Warnings }
            : throw Require.Refusal($"No value lies above the threshold {threshold:G6}: the largest is {Exact[^1]:G6}.", nameof(threshold));
    }

    internal Sample WithWarnings(IEnumerable<string> more) =>
        new(Exact, Beyond, PerYear) { Threshold = Threshold, Warnings = [.. Warnings, .. more] };

    /// <summary>The chance that one value passes the level of a return period.</summary>
    /// <remarks>
    /// Peaks pass it once in the period on average. Other values make a year's extreme pass it with a chance of 1/period.
    /// </remarks>
    internal double ChancePerValue(double period) => Threshold is null
        ? period > 1 && double.IsFinite(period) ? -Precise.Expm1(Precise.Log1p(-1 / period) / PerYear)
            : throw Require.Refusal($"A return period must be above 1, but is {period:G6}.", nameof(period))
        : period * PerYear > 1 && double.IsFinite(period) ? 1 / (period * PerYear)
            : throw Require.Refusal($"The level of period {period:G6} lies below the threshold, which is passed once in {1 / PerYear:G4}.",
                nameof(period));

    /// <summary>The inverse of <see cref="ChancePerValue"/>.</summary>
    internal double PeriodOf(double chance) =>
        Threshold is null ? -1 / Precise.Expm1(PerYear * Precise.Log1p(-chance)) : 1 / (chance * PerYear);

    /// <summary>Each distinct exact value, with the product-limit (Kaplan–Meier) estimate of the chance to exceed it.</summary>
    internal IEnumerable<(double Value, int AtRisk, int Ties, double Survival)> Steps()
    {
        var (gone, survival) = (0, 1.0);
        for (int first = 0, next = 0; first < Exact.Length; first = next)
        {
            while (next < Exact.Length && Exact[next] == Exact[first])
            {
                next++;
            }

            while (gone < Beyond.Length && Beyond[gone] < Exact[first])
            {
                gone++;
            }

            var (atRisk, ties) = (Count - first - gone, next - first);
            survival = gone == 0 ? (double)(atRisk - ties) / Count : survival * (atRisk - ties) / atRisk;
            yield return (Exact[first], atRisk, ties, survival);
        }
    }

    /// <summary>
    /// For each exact value, (rank − offset)/(n + 1 − 2 offset), with Johnson's adjusted ranks where values are censored.
    /// </summary>
    internal double[] PlottingPositions(double offset)
    {
        var (positions, index, rank) = (new double[Exact.Length], 0, 0.0);
        foreach (var (_, atRisk, ties, _) in Steps())
        {
            for (var tie = 0; tie < ties; tie++)
            {
                rank += (Count + 1 - rank) / (atRisk - tie + 1);
                positions[index++] = (rank - offset) / (Count + 1 - (2 * offset));
            }
        }

        return positions;
    }

    private static double[] Sorted(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted.Length == 0 || (sorted[0] > -Largest && sorted[^1] < Largest) ? sorted
            : throw new ArgumentException("Every value must be a finite number below 1e100.", nameof(values));
    }
}

using Fiable.Distributions;

namespace Fiable.Design;

/// <summary>How often a year each intensity is exceeded. Between its points it is straight on logarithmic axes.</summary>
public sealed class HazardCurve
{
    private const int Slices = 4000;

    /// <summary>A curve through two or more points, in any order.</summary>
    /// <param name="intensities">Different intensities.</param>
    /// <param name="rates">The yearly rate at which each is exceeded, which is one over its return period.</param>
    /// <exception cref="ArgumentException">A rate is negative, or rises with the intensity.</exception>
    public HazardCurve(IEnumerable<double> intensities, IEnumerable<double> rates)
    {
        ArgumentNullException.ThrowIfNull(intensities);
        ArgumentNullException.ThrowIfNull(rates);
        double[] levels = [.. intensities.Select(intensity => Require.Finite(intensity, "intensity"))];
        double[] frequencies = [.. rates.Select(rate => Require.Finite(rate, "rate"))];
        if (levels.Length < 2 || levels.Length != frequencies.Length || levels.Distinct().Count() < levels.Length)
        {
            throw new ArgumentException("A hazard curve has two or more different intensities, each with one rate.", nameof(intensities));
        }

        Array.Sort(levels, frequencies);
        for (var i = 1; i < levels.Length; i++)
        {
            if (frequencies[i] > frequencies[i - 1] || frequencies[i] < 0)
            {
                const string Rule = "A rate of exceedance falls toward 0 as the intensity rises";
                throw Require.Refusal(
                    $"{Rule}, unlike {frequencies[i]:G6} at {levels[i]:G6}. For a return period T, write 1 / T.", nameof(rates));
            }
        }

        (Intensities, Rates) = (levels, frequencies);
    }

    /// <summary>The intensities, rising.</summary>
    public IReadOnlyList<double> Intensities { get; }

    /// <summary>The yearly rate at which each is exceeded.</summary>
    public IReadOnlyList<double> Rates { get; }

    /// <summary>Thin slices of intensity between the ends of the curve, each with the rate of events inside it.</summary>
    internal IEnumerable<(double Value, double Weight)> Nodes()
    {
        var count = Math.Max(200, Slices / Rates.Count);
        for (var cell = 0; cell + 1 < Rates.Count; cell++)
        {
            for (var slice = 0.0; slice < count; slice++)
            {
                var rate = At(Rates, cell, slice / count) - At(Rates, cell, (slice + 1) / count);
                yield return (At(Intensities, cell, (slice + 0.5) / count), rate);
            }
        }
    }

    private static double At(IReadOnlyList<double> values, int cell, double fraction) => values[cell] > 0 && values[cell + 1] > 0
        ? values[cell] * Math.Pow(values[cell + 1] / values[cell], fraction)
        : double.Lerp(values[cell], values[cell + 1], fraction);
}

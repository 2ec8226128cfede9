using System.Globalization;
using Fiable.Distributions;

namespace Fiable.Design;

/// <summary>The values among which a search looks, and how it moves through them.</summary>
internal sealed class SearchSpace
{
    private const int ScanSteps = 4;

    /// <param name="start">Where to begin.</param>
    /// <param name="range">The limits, if there are any.</param>
    /// <param name="scale">The size of a telling change, for a quantity whose zero means nothing. Without it, steps are ratios.</param>
    public SearchSpace(double start, Interval? range, double? scale = null)
    {
        if (range is var (low, high))
        {
            Require.Range(low, high);
        }

        Range = range;
        Start = Clamp(Require.Finite(start, "starting value"));
        Scale = scale ?? (start == 0 ? 1 : null);
    }

    public double Start { get; }

    public Interval? Range { get; }

    public double? Scale { get; }

    /// <summary>
    /// The value so far from <paramref name="from"/> to <paramref name="to"/>: by ratio if they are far apart on one side of zero.
    /// </summary>
    public static double Between(double from, double to, double fraction) => fraction >= 1 ? to
        : from * to > 0 && Math.Abs(Math.Log(to / from)) > 1.5 ? from * Math.Pow(to / from, fraction)
        : from + (fraction * (to - from));

    /// <summary>The number with the fewest digits from one value to another.</summary>
    public static double Simplest(double from, double to) => from * to <= 0 ? 0 : Enumerable.Range(1, 17)
        .Select(digits =>
            double.Parse(((from + to) / 2).ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture))
        .First(value => (value - from) * (value - to) <= 0);

    public double Clamp(double value) => Range is var (low, high) ? Math.Clamp(value, low, high) : value;

    /// <summary>The start, and even steps through the range.</summary>
    public IEnumerable<double> Scan() => Range is var (low, high)
        ? Enumerable.Range(0, ScanSteps + 1).Select(step => Between(low, high, (double)step / ScanSteps)).Prepend(Start).Distinct()
        : [Start];

    /// <summary>The ways out from the start, as the value at each distance; none where there is a range.</summary>
    public IEnumerable<Func<double, double>> Ways() => Range is not null ? [] : [Way(1), Way(-1)];

    private Func<double, double> Way(int sign) =>
        distance => Scale is { } scale ? Start + (sign * scale * (Math.Exp(distance) - 1)) : Start * Math.Exp(sign * distance);
}

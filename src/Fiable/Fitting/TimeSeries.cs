using Fiable.Distributions;
using static System.FormattableString;

namespace Fiable.Fitting;

/// <summary>A stretch of the calendar.</summary>
public enum CalendarBlock
{
    /// <summary>Twelve months.</summary>
    Year,

    /// <summary>One month.</summary>
    Month,
}

/// <summary>Dated values, from which extremes are drawn.</summary>
public sealed class TimeSeries
{
    private const double DaysInYear = 365.2425, LeastCoverage = 0.75;

    private readonly DateTime[] dates;
    private readonly double[] values;

    /// <summary>From two or more values with their dates, in any order.</summary>
    public TimeSeries(IEnumerable<DateTime> dates, IEnumerable<double> values)
    {
        ArgumentNullException.ThrowIfNull(dates);
        ArgumentNullException.ThrowIfNull(values);
        (this.dates, this.values) = ([.. dates], [.. values.Select(value => Require.Finite(value, "value", nameof(values)))]);
        if (this.dates.Length != this.values.Length || this.dates.Length < 2 || this.dates.Min() == this.dates.Max())
        {
            throw new ArgumentException("A series needs a date for each value, and at least two different dates.", nameof(dates));
        }

        Array.Sort(this.dates, this.values);
        double[] gaps = [.. this.dates.Zip(this.dates.Skip(1), (before, after) => (after - before).TotalDays).Where(gap => gap > 0).Order()];
        var usual = gaps[gaps.Length / 2];
        var steps = Array.FindAll(gaps, gap => Math.Abs(gap - usual) <= 0.15 * usual);

        // Readings at a fixed step cover only the time that they are there; a list of events covers all of its span.
        IsRegular = steps.Length >= 0.8 * (this.dates.Length - 1);
        Years = (gaps.Length + 1) * (IsRegular ? steps : gaps).Average() / DaysInYear;
    }

    /// <summary>The time that the series covers, without the gaps in a regular one.</summary>
    public double Years { get; }

    private bool IsRegular { get; }

    /// <summary>The largest or smallest value of each block. Blocks that lack a quarter of a regular series' readings are left out.</summary>
    /// <param name="block">Years or months.</param>
    /// <param name="tail">Maxima or minima.</param>
    /// <param name="firstMonth">The month, 1 to 12, in which a year starts, so that no storm season is cut in two.</param>
    public Sample BlockExtremes(CalendarBlock block = CalendarBlock.Year, Tail tail = Tail.Upper, int firstMonth = 1)
    {
        var months = block == CalendarBlock.Year ? 12 : 1;
        if (firstMonth is < 1 or > 12 || (months == 1 && dates.DistinctBy(date => date.Month).Count() == 1))
        {
            throw new ArgumentException(firstMonth is < 1 or > 12 ? "The first month of a year is a number from 1 to 12."
                : "Monthly blocks need dates in different months, and years alone have none.", nameof(block));
        }

        var blocks = Enumerable.Range(0, dates.Length).GroupBy(index => ((12 * dates[index].Year) + dates[index].Month - firstMonth) / months, index => values[index]).ToList();
        var usual = blocks.Select(group => group.Count()).Order().ElementAt(blocks.Count / 2);
        var partial = blocks.FindAll(group => IsRegular && usual >= 10 && group.Count() < LeastCoverage * usual);
        var empty = blocks[^1].Key - blocks[0].Key + 1 - blocks.Count;
        var (noun, starts) = (months == 1 ? "month" : "year", partial.Select(group => (group.Key * months) + firstMonth - 1));
        var names = string.Join(", ", starts.Take(10).Select(start => months == 1 || firstMonth > 1 ? Invariant($"{start / 12}-{(start % 12) + 1:00}") : Invariant($"{start / 12}")));
        return new Sample(blocks.Except(partial).Select(group => tail == Tail.Upper ? group.Max() : group.Min())).WithPerYear(12 / months).WithWarnings(new[]
        {
            partial.Count > 0 ? Invariant($"Of {blocks.Count} {noun}s, {partial.Count} lacked over a quarter of the readings and gave no value: {names}.") : null,
            empty > 0 ? Invariant($"The record has no value at all for {empty} of its {noun}s. Return levels assume that they were like the rest.") : null,
        }.OfType<string>());
    }

    /// <summary>The peaks above a threshold, with their yearly rate.</summary>
    /// <param name="threshold">The level that a value must exceed.</param>
    /// <param name="stormGap">Values above it that follow one another within this time are one storm, which gives one peak.</param>
    public Sample PeaksAbove(double threshold, TimeSpan stormGap = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(stormGap, TimeSpan.Zero);
        var (peaks, last, neighbours) = (new List<double>(), -1, 0);
        foreach (var index in Enumerable.Range(0, values.Length).Where(index => values[index] > threshold))
        {
            if (last >= 0 && stormGap > TimeSpan.Zero && dates[index] - dates[last] <= stormGap)
            {
                peaks[^1] = Math.Max(peaks[^1], values[index]);
            }
            else
            {
                neighbours += last >= 0 && index == last + 1 ? 1 : 0;
                peaks.Add(values[index]);
            }

            last = index;
        }

        // Independent values would follow one another as often as they exceed the threshold.
        var share = (double)peaks.Count / values.Length;
        var clustered = IsRegular && neighbours > 3 + (peaks.Count * ((2 * share) + 0.1));
        return new Sample(peaks.Count > 0 ? peaks : values).WithPerYear(Math.Max(1, peaks.Count) / Years).Above(threshold).WithWarnings(clustered
            ? [Invariant($"Of {peaks.Count} peaks, {neighbours} directly follow another, so they are not independent. Give a storm gap to keep one a storm.")] : []);
    }
}

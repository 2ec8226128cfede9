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
        double[] gaps =
            [.. this.dates.Zip(this.dates.Skip(1), (before, after) => (after - before).TotalDays).Where(gap => gap > 0).Order()];
        var usual = gaps[gaps.Length / 2];
        var steps = Array.FindAll(gaps, gap => Math.Abs(gap - usual) <= 0.15 * usual);

        // Readings at a fixed step cover only the time that they are there; a list of events covers all of its span.
        // Hourly readings may bear just their day, whereas events that share a year or a month are still events.
        IsRegular = steps.Length >= 0.8 * (usual == 1 ? gaps.Length : this.dates.Length - 1);
        Years = (gaps.Length + 1) * (IsRegular ? steps : gaps).Average() / DaysInYear;
    }

    /// <summary>The time that the series covers, without the gaps in a regular one.</summary>
    public double Years { get; }

    private bool IsRegular { get; }

    private bool SharesDates => dates.Distinct().Count() < dates.Length;

    /// <summary>The largest or smallest value of each block.</summary>
    /// <remarks>A block that lacks over a quarter of a regular series' readings is kept only if it is more extreme than most.</remarks>
    /// <param name="block">Years or months.</param>
    /// <param name="tail">Maxima or minima.</param>
    /// <param name="firstMonth">The month, 1 to 12, in which a year starts, so that no storm season is cut in two.</param>
    public Sample BlockExtremes(CalendarBlock block = CalendarBlock.Year, Tail tail = Tail.Upper, int firstMonth = 1)
    {
        var (months, noun) = block == CalendarBlock.Year ? (12, "years") : (1, "months");
        var sign = tail == Tail.Upper ? 1 : -1;
        if (firstMonth is < 1 or > 12 || (months == 1 && dates.DistinctBy(date => date.Month).Count() == 1))
        {
            throw new ArgumentException(firstMonth is < 1 or > 12 ? "The first month of a year is a number from 1 to 12."
                : "Monthly blocks need dates in different months, and years alone have none.", nameof(block));
        }

        if (firstMonth > 1 && SharesDates && Array.TrueForAll(dates, date => date.DayOfYear == 1))
        {
            throw new ArgumentException("Years that start in another month need dates with months, not years alone.", nameof(firstMonth));
        }

        var blocks = dates.Zip(values)
            .GroupBy(row => ((12 * row.First.Year) + row.First.Month - firstMonth) / months, row => sign * row.Second)
            .Select(group => (Index: group.Key, Readings: group.Count(), Extreme: group.Max())).ToList();
        var usual = Median(blocks.ConvertAll(one => (double)one.Readings));
        var typical = Median(blocks.ConvertAll(one => one.Extreme));
        var partial = blocks.FindAll(one => IsRegular && usual >= 10 && one.Readings < LeastCoverage * usual && one.Extreme < typical);
        var names = partial.Take(10).Select(one => DateTime.MinValue.AddMonths((one.Index * months) + firstMonth - 13))
            .Select(start => months == 1 || firstMonth > 1 ? Invariant($"{start:yyyy-MM}") : Invariant($"{start:yyyy}"));
        var empty = blocks[^1].Index - blocks[0].Index + 1 - blocks.Count;
        return new Sample(blocks.Except(partial).Select(one => sign * one.Extreme)).WithPerYear(12 / months).WithWarnings(new[]
        {
            partial.Count == 0 ? null
                : $"Of the {noun}, {partial.Count} lacked over a quarter of the readings and gave no value: {string.Join(", ", names)}.",
            empty == 0 ? null : $"The record has no value for {empty} of its {noun}. Return levels assume that they were like the rest.",
        }.OfType<string>());
    }

    /// <summary>The peaks above a threshold, with their yearly rate.</summary>
    /// <param name="threshold">The level that a value must exceed.</param>
    /// <param name="stormGap">Values above it that follow one another within this time are one storm, which gives one peak.</param>
    public Sample PeaksAbove(double threshold, TimeSpan stormGap = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(stormGap, TimeSpan.Zero);
        if (stormGap > TimeSpan.Zero && Array.TrueForAll(dates, date => date.Day == 1) && SharesDates)
        {
            throw new ArgumentException("A storm gap needs dates with days, not years or months alone.", nameof(stormGap));
        }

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
        var sample = peaks.Count > 0 ? new Sample(peaks).WithPerYear(peaks.Count / Years) : new Sample(values);
        return sample.Above(threshold).WithWarnings(IsRegular && neighbours > 3 + (peaks.Count * ((2 * share) + 0.1))
            ? [$"Of {peaks.Count} peaks, {neighbours} directly follow another, so they are not independent. Give a storm gap."]
            : []);
    }

    private static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);
}

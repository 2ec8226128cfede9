using Fiable.Distributions;
using Fiable.Fitting;
using static Fiable.Tests.Fitting.Samples;

namespace Fiable.Tests.Fitting;

public class ExtremesTests
{
    private static readonly DateTime Start = new(2000, 1, 1);

    // The excesses 1, 2, 3, 6 have the mean 3 and come 0.4 times a year, so the level is 10 + 3 ln(0.4 T).
    [Fact]
    public void Return_levels_of_peaks_use_their_rate()
    {
        var fit = Fit.Of(new Sample([1, 10, 11, 12, 13, 16]).WithPerYear(0.6).Above(10), Family.Exponential);
        Check.Close(10 + (3 * Math.Log(20)), fit.ReturnLevel(50).Value, 1e-7);
        Assert.Throws<ArgumentException>(() => fit.ReturnLevel(2));
    }

    // The largest of n Gumbel values is Gumbel, moved by scale × ln n.
    [Fact]
    public void Monthly_maxima_are_carried_to_years()
    {
        var (yearly, monthly) = (Fit.Of(Lisbon, Family.Gumbel), Fit.Of(Lisbon.WithPerYear(12), Family.Gumbel));
        var scale = ((Gumbel)yearly.Distribution).Scale;
        Check.Close(yearly.ReturnLevel(50).Value + (scale * Math.Log(12)), monthly.ReturnLevel(50).Value, 1e-10);
        Check.Close(yearly.Distribution.Mean + (scale * Math.Log(600)), monthly.ExtremeIn(50).Mean, 1e-8);
    }

    // Gringorten's position for the largest of 30 values.
    [Fact]
    public void Each_value_has_its_place_on_a_return_level_plot()
    {
        Check.Close(30.12 / 0.56, Lisbon.PeriodOf(1 - Fit.Of(Lisbon, Family.Gumbel).PlottingPositions[^1]), 1e-10);
        Assert.All(
            [Lisbon.WithPerYear(12), Lisbon.Above(100)], sample => Check.Close(50, sample.PeriodOf(sample.ChancePerValue(50)), 1e-12));
    }

    [Fact]
    public void The_lower_tail_mirrors_the_upper()
    {
        var upper = Fit.Of(Lisbon, Family.Gumbel).ReturnLevel(50);
        var lower = Fit.Of(new(LisbonValues.Select(value => -value)), Family.GumbelMin).ReturnLevel(50, Tail.Lower);
        Check.Close(-upper.Value, lower.Value, 1e-7);
        Check.Close(-upper.Interval!.Value.High, lower.Interval!.Value.Low, 1e-6);
    }

    [Fact]
    public void Blocks_give_their_extremes_and_a_partial_one_counts_only_if_it_is_extreme()
    {
        var series = Daily([.. Enumerable.Range(0, 1096 + 40).Select(day => (double)day)]);
        var minima = series.BlockExtremes(tail: Tail.Lower);
        Assert.Equal([0, 366, 731], minima.Values);
        Assert.EndsWith("2003.", Assert.Single(minima.Warnings));
        Assert.Equal([365, 730, 1095, 1135], series.BlockExtremes().Values);
        Assert.Equal([546, 911, 1135], series.BlockExtremes(firstMonth: 7).Values);
        Assert.Equal((38, 12.0), (series.BlockExtremes(CalendarBlock.Month).Count, series.BlockExtremes(CalendarBlock.Month).PerYear));
    }

    [Fact]
    public void A_storm_gives_one_peak()
    {
        var series = Daily([.. Enumerable.Range(0, 1461).Select(day => day % 100 < 3 ? 10.0 + (day % 100) : 0)]);
        var peaks = series.PeaksAbove(5, TimeSpan.FromDays(2));
        Assert.Equal(Enumerable.Repeat(12.0, 15), peaks.Values);
        Check.Close(15.0 / 4, peaks.PerYear, 1e-4);
        Assert.Empty(peaks.Warnings);
        Assert.Contains("not independent", Assert.Single(series.PeaksAbove(5).Warnings));
    }

    [Fact]
    public void A_gap_in_regular_readings_is_not_time_observed()
    {
        var days = Enumerable.Range(0, 2000).Select(day => Start.AddDays(day < 1000 ? day : day + 700));
        Check.Close(2000 / 365.2425, new TimeSeries(days, new double[2000]).Years, 1e-12);
    }

    [Fact]
    public void Readings_that_bear_only_their_day_are_still_regular()
    {
        var days = Enumerable.Range(0, 4000).Select(reading => Start.AddDays((reading / 2) + (reading < 2000 ? 0 : 700)));
        Check.Close(2000 / 365.2425, new TimeSeries(days, new double[4000]).Years, 1e-12);
    }

    [Fact]
    public void Years_alone_tell_neither_storms_nor_seasons_apart()
    {
        var series = new TimeSeries([new(2001, 1, 1), new(2001, 1, 1), new(2002, 1, 1)], [5, 6, 7]);
        Assert.Contains("with days", Assert.Throws<ArgumentException>(() => series.PeaksAbove(1, TimeSpan.FromDays(2))).Message);
        Assert.Contains("with months", Assert.Throws<ArgumentException>(() => series.BlockExtremes(firstMonth: 10)).Message);
    }

    private static TimeSeries Daily(double[] values) => new(values.Select((_, day) => Start.AddDays(day)), values);
}

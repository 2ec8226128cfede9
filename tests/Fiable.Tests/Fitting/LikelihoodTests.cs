using Fiable.Distributions;
using Fiable.Fitting;
using static Fiable.Tests.Fitting.Samples;

namespace Fiable.Tests.Fitting;

public class LikelihoodTests
{
    // SciPy's fit with the location fixed at 0: the sum of logpdf, and ppf(0.98).
    [Theory]
    [InlineData(Family.Normal, -121.025870, 129.40958)]
    [InlineData(Family.Lognormal, -120.730546, 132.44948)]
    [InlineData(Family.Gumbel, -121.660066, 143.45581)]
    [InlineData(Family.GumbelMin, -124.370122, 127.61443)]
    [InlineData(Family.Weibull, -122.580236, 128.20185)]
    [InlineData(Family.Frechet, -123.296342, 159.30844)]
    [InlineData(Family.Gamma, -120.744654, 131.24002)]
    public void Lisbon_agrees_with_SciPy(Family family, double logLikelihood, double level)
    {
        var fit = Fit.Of(Lisbon, family);
        Assert.Equal(logLikelihood, fit.LogLikelihood, 1e-6);
        Check.Close(level, fit.ReturnLevel(50).Value, 1e-6);
    }

    // A Nelder–Mead search and a numerical Hessian in SciPy.
    [Fact]
    public void The_GEV_of_Lisbon_has_SciPy_s_parameters_and_errors()
    {
        var fit = Fit.Of(Lisbon, Family.Gev);
        (Func<Distribution, double> Get, double Value, double Error)[] expected =
        [
            (gev => ((Gev)gev).Location, 96.032397, 2.61707), (gev => ((Gev)gev).Scale, 12.852329, 1.83446),
            (gev => ((Gev)gev).Shape, -0.1987906, 0.12838),
        ];
        Assert.All(expected, parameter => Check.Close(parameter.Value, parameter.Get(fit.Distribution), 1e-6));
        Assert.All(expected, parameter => Check.Close(parameter.Error, fit.StandardError(parameter.Get)!.Value, 1e-4));
    }

    // In SciPy, by making the level a parameter and maximising over the others.
    [Theory]
    [InlineData(Family.Gumbel, 130.67651, 161.88669)]
    [InlineData(Family.Gev, 122.96763, 157.02286)]
    [InlineData(Family.WeibullMax, 122.96763, null)]
    public void Profile_intervals_agree_with_a_direct_profile(Family family, double low, double? high)
    {
        var range = Fit.Of(Lisbon, family).ReturnLevel(50).Interval!.Value;
        Check.Close(low, range.Low, 1e-5);
        Assert.True(high is null ? range.High < 157 : Math.Abs(range.High - high.Value) < 2e-3, $"{range}");
    }

    [Theory]
    [InlineData(Family.Gev, 1e-30, 0)]
    [InlineData(Family.Gev, 1e30, 0)]
    [InlineData(Family.Gev, 1, 1e10)]
    [InlineData(Family.Gumbel, 1e-3, -1e4)]
    [InlineData(Family.WeibullMax, 1, 1e8)]
    [InlineData(Family.Weibull, 1e12, 0)]
    [InlineData(Family.Gamma, 1e-12, 0)]
    public void Neither_scale_nor_offset_changes_a_fit(Family family, double scale, double offset) => Check.Close(
        Fit.Of(Lisbon, family).Distribution.Quantile(0.99),
        (Fit.Of(new(LisbonValues.Select(value => offset + (scale * value))), family).Distribution.Quantile(0.99) - offset) / scale, 1e-6);

    // The likelihood equations of the gamma distribution give its mean as that of the data.
    [Fact]
    public void A_wild_outlier_does_not_stop_the_search()
    {
        double[] values = [.. LisbonValues, 1e6];
        Check.Close(values.Average(), Fit.Of(new(values), Family.Gamma).Distribution.Mean, 1e-5);
    }

    // SciPy's gumbel_r.fit.
    [Fact]
    public void Ties_count_as_often_as_they_occur() => Check.Close(
        0.44175411, ((Gumbel)Fit.Of(
            new([.. Enumerable.Repeat(1.0, 20), .. Enumerable.Repeat(2.0, 8), 3, 3, 4]), Family.Gumbel).Distribution).Scale, 1e-6);

    [Fact]
    public void Merging_neighbours_of_a_large_sample_keeps_its_likelihood()
    {
        double[] values = [.. Draw(new Gev(10, 2, 0.2), 30_000), .. Draw(new Normal(60, 1), 10_000)];
        var fit = Fit.Of(new(values), Family.Gev);
        Assert.Equal(values.Sum(fit.Distribution.LogDensity), fit.LogLikelihood, 1e-3);
    }

    // The exponential mean is the total time over the number of failures, with a standard error of mean/√failures.
    [Fact]
    public void Censored_values_count_by_their_survival()
    {
        var fit = Fit.Of(new([10, 20, 40, 70], [5, 100, 100]), Family.Exponential);
        Check.Close(345.0 / 4, fit.Distribution.Mean, 1e-7);
        Check.Close(345.0 / 8, fit.StandardError(fitted => fitted.Mean)!.Value, 1e-5);
    }

    // The Weibull likelihood equations, with sums over all items: 1/k = Σ t^k ln t / Σ t^k − the mean of ln t over failures.
    [Fact]
    public void A_heavily_censored_Weibull_fit_solves_the_likelihood_equations()
    {
        var sample = StoppedAt(100, Draw(new Weibull(1500, 2), 2000));
        var fitted = (Weibull)Fit.Of(sample, Family.Weibull).Distribution;
        double[] all = [.. sample.Values, .. sample.Censored];
        var sum = all.Sum(time => Math.Pow(time, fitted.Shape));
        Check.Close(1 / fitted.Shape,
            (all.Sum(time => Math.Pow(time, fitted.Shape) * Math.Log(time)) / sum) - sample.Values.Average(Math.Log), 1e-5);
        Check.Close(Math.Pow(sum / sample.Values.Count, 1 / fitted.Shape), fitted.Scale, 1e-5);
    }

    [Fact]
    public void A_likelihood_with_no_regular_maximum_is_reported()
    {
        static string Cause(Distribution truth, Family family) => Assert.Throws<AnalysisException>(() =>
            Fit.Of(new(Enumerable.Range(1, 40).Select(rank => truth.Quantile(rank / 41.0))), family,
                new() { EstimateLocation = true })).Message;
        Assert.Contains("closes in on a value", Cause(new Gev(0, 1, -1.5), Family.Gev));
        Assert.Contains("closes in on a value", Cause(new Weibull(1, 0.6), Family.Weibull));
        Assert.Contains("location moves away", Cause(new Gev(0, 1, -0.3), Family.Frechet));
        Assert.Contains("location moves away", Cause(new GumbelMin(0, 1), Family.Lognormal));
    }

    [Fact]
    public void An_abrupt_end_is_warned_of() =>
        Assert.Contains("ends so abruptly", Assert.Single(Fit.Of(new(Draw(new Gev(0, 1, -0.7), 1000)), Family.Gev).Warnings));
}

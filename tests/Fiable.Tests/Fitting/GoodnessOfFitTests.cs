using Fiable.Distributions;
using Fiable.Fitting;
using Fiable.Fitting.Estimation;
using static Fiable.Tests.Fitting.Samples;

namespace Fiable.Tests.Fitting;

public class GoodnessOfFitTests
{
    // SciPy's kstest and anderson.
    [Fact]
    public void The_statistics_agree_with_SciPy()
    {
        var fit = Fit.Of(Lisbon, Family.Gumbel);
        Check.Close(0.08804977, fit.KolmogorovSmirnov!.Value.Statistic, 1e-6);
        Check.Close(0.27312747, fit.AndersonDarling!.Value.Statistic, 1e-6);
    }

    // For a normal with both parameters fitted, the 10 % points are about 0.82/√n (Lilliefors) and 0.63 (Stephens).
    // Tables for known parameters would give p = 0.5 and 0.6. The bootstrap's own error is 0.013.
    [Theory]
    [InlineData(150)]
    [InlineData(5000)]
    public void P_values_allow_for_fitted_parameters(int count)
    {
        var sample = new Sample(Draw(new Normal(0, 1), count));
        var bootstrap = new Bootstrap(sample, Estimators.Run(sample, Family.Normal, new()), seed: 1);
        Assert.Equal(0.1, bootstrap.KolmogorovSmirnovP(0.82 / Math.Sqrt(count))!.Value, 0.045);
        Assert.Equal(0.1, bootstrap.AndersonDarlingP(0.63)!.Value, 0.045);
    }

    [Fact]
    public void A_censored_test_rejects_the_wrong_family_only()
    {
        var truth = new Weibull(100, 3);
        var sample = StoppedAt(90, [.. Enumerable.Range(1, 80).Select(rank => truth.Quantile(rank / 81.0))]);
        Assert.InRange(Fit.Of(sample, Family.Weibull).AndersonDarling!.Value.PValue!.Value, 0.5, 1);
        Assert.InRange(Fit.Of(sample, Family.Exponential).AndersonDarling!.Value.PValue!.Value, 0, 0.01);
    }

    // For a normal mean, the standard error is sd/√n, and the interval Student's, with t = 2.045 for 29 degrees of freedom.
    [Fact]
    public void The_bootstrap_reproduces_exact_errors_and_intervals()
    {
        var fit = Fit.Of(Lisbon, Family.Normal, new() { Estimator = Estimator.Moments });
        var (error, range) = (fit.Distribution.StandardDeviation / Math.Sqrt(30), fit.ReturnLevel(2).Interval!.Value);
        Check.Close(error, fit.StandardError(fitted => fitted.Mean)!.Value, 0.1);
        Check.Close(2 * 2.045 * error, range.High - range.Low, 0.15);
    }

    [Fact]
    public void The_ranking_puts_the_true_family_first_and_says_what_it_skipped()
    {
        Assert.Equal(Family.Weibull, Ranking.Of(new(Draw(new Weibull(10, 1.3), 2000))).Fits[0].Family);
        var ranking = Ranking.Of(new(Draw(new Gev(0, 1, 0.3), 500)));
        Assert.Equal(Family.Gev, ranking.Fits[0].Family);
        Assert.Contains(
            ranking.Skipped, skip => skip is { Family: Family.Lognormal } && skip.Reason.EndsWith("fitted.", StringComparison.Ordinal));
    }

    [Fact]
    public void Short_records_far_periods_and_bad_fits_are_warned_of()
    {
        Assert.Empty(Ranking.Of(Lisbon, [Family.Gumbel]).Warnings(50));
        Assert.Contains("times the length", Assert.Single(Ranking.Of(Lisbon, [Family.Gumbel]).Warnings(1000)));
        Assert.Contains("do not follow", Assert.Single(Ranking.Of(Lisbon, [Family.Exponential]).Warnings()));
        Assert.Contains("short", Ranking.Of(new(LisbonValues[..10]), [Family.Gumbel]).Warnings()[0]);
    }
}

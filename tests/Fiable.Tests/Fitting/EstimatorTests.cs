using Fiable.Distributions;
using Fiable.Fitting;
using Fiable.Fitting.Estimation;
using static Fiable.Tests.Fitting.Samples;

namespace Fiable.Tests.Fitting;

public class EstimatorTests
{
    private static readonly (Family Family, Distribution Truth, bool FreeLocation)[] Truths =
    [
        (Family.Normal, new Normal(-5, 2), false), (Family.Lognormal, new Lognormal(3, 0.3), false),
        (Family.Gumbel, new Gumbel(90, 12), false),
        (Family.GumbelMin, new GumbelMin(30, 3), false), (Family.Frechet, new Frechet(50, 9), false),
        (Family.FrechetMin, new FrechetMin(50, 9), false),
        (Family.Weibull, new Weibull(800, 1.7), false), (Family.WeibullMax, new WeibullMax(20, 3, 100), false),
        (Family.Gev, new Gev(10, 2, 0.1), false),
        (Family.Gev, new Gev(10, 2, -0.3), false), (Family.GeneralizedPareto, new GeneralizedPareto(0, 4, -0.1), false),
        (Family.Exponential, new Exponential(0.01), false), (Family.Gamma, new Gamma(3, 5), false),
        (Family.Uniform, new Uniform(2, 7), false),
        (Family.Triangular, new Triangular(1, 3, 8), false), (Family.Beta, new Beta(2, 5), false),
        (Family.Weibull, new Weibull(20, 2.5, 100), true),
        (Family.Lognormal, new Lognormal(3, 0.3, 100), true), (Family.Gamma, new Gamma(5, 2, -40), true),
        (Family.Frechet, new Frechet(50, 8, 7), true),
        (Family.Exponential, new Exponential(0.5, 10), true),
    ];

    public static TheoryData<int, Estimator> Cases => [.. Enumerable.Range(0, Truths.Length).SelectMany(index => Enum.GetValues<Estimator>()
        .Where(estimator => Truths[index].Family != Family.Beta || estimator <= Estimator.Moments)
        .Select(estimator => (index, estimator)))];

    public static TheoryData<Family, double> Shapes => new()
    {
        { Family.Normal, 0 }, { Family.Gumbel, 0 }, { Family.GumbelMin, 0 }, { Family.Exponential, 0 }, { Family.Uniform, 0 },
        { Family.Frechet, 0.15 },
        { Family.FrechetMin, 0.15 }, { Family.Weibull, 0.6 }, { Family.WeibullMax, 0.2 }, { Family.Lognormal, 0.5 }, { Family.Gamma, 0.5 },
        { Family.Gamma, 0.019 }, { Family.Gev, 0.1 }, { Family.Gev, 5e-5 }, { Family.Gev, -0.4 }, { Family.GeneralizedPareto, 0.1 },
        { Family.Triangular, 0.2 },
    };

    // With no parameter fitted, 20,000 values miss a probability by 0.012 or more in 1 sample of 150; a fit does better.
    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_estimator_recovers_a_known_distribution(int index, Estimator estimator)
    {
        var (family, truth, freeLocation) = Truths[index];
        var fitted = Fit.Of(
            new(Draw(truth, 20_000)), family, new() { Estimator = estimator, EstimateLocation = freeLocation }).Distribution;
        Assert.IsType(truth.GetType(), fitted);
        Assert.All([0.05, 0.25, 0.5, 0.75, 0.95, 0.99], chance => Assert.Equal(chance, fitted.Cdf(truth.Quantile(chance)), 0.012));
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void The_closed_forms_of_moments_agree_with_quadrature(Family family, double shape)
    {
        var law = Laws.Of(family)!;
        var z = law.Standard(shape);
        var nodes = NormalQuadrature.Nodes(z.Breaks, 12)
            .Select(node => (X: z.FromNormal(node.U) - z.Mean, P: z.Cdf(z.FromNormal(node.U)), node.Weight)).ToList();
        var scale = nodes.Sum(node => node.Weight * node.X * ((2 * node.P) - 1));
        Check.Close(scale, law.LScale(shape), 1e-7);
        if (law.Shapes is not null)
        {
            Assert.Equal(nodes.Sum(node => node.Weight * node.X * ((6 * node.P * (node.P - 1)) + 1)) / scale, law.LSkewness(shape), 1e-6);
            Assert.Equal(nodes.Sum(node => node.Weight * Math.Pow(node.X / z.StandardDeviation, 3)), law.Skewness(shape), 1e-6);
        }
    }

    // For 1, 2, 4, 9: the mean is 4, the variance 38/3, and the mean absolute difference of a pair 26/6.
    [Theory]
    [InlineData(Estimator.Moments, 2.7749587)]
    [InlineData(Estimator.Pwm, 3.1258393)]
    public void Gumbel_moments_follow_the_textbook_formulas(Estimator estimator, double scale)
    {
        var fitted = (Gumbel)Fit.Of(new([1, 2, 4, 9]), Family.Gumbel, new() { Estimator = estimator }).Distribution;
        Check.Close(scale, fitted.Scale, 1e-6);
        Check.Close(4, fitted.Mean, 1e-12);
    }

    // Johnson's ranks for fail, suspend, fail, suspend, fail are 1, 2.25 and 4.125.
    [Fact]
    public void Points_on_a_line_of_Weibull_paper_give_that_line()
    {
        var truth = new Weibull(500, 1.5);
        double[] failures = [.. new[] { 1, 2.25, 4.125 }.Select(rank => truth.Quantile((rank - 0.3) / 5.4))];
        var fit = Fit.Of(new(failures, [failures[0] + 1, failures[1] + 1]), Family.Weibull, new() { Estimator = Estimator.Regression });
        Check.Close(500, ((Weibull)fit.Distribution).Scale, 1e-12);
        Check.Close(1.5, ((Weibull)fit.Distribution).Shape, 1e-12);
    }

    [Fact]
    public void A_value_outside_the_fitted_range_is_warned_of()
    {
        var fit = Fit.Of(new([1, 5, 5.1, 5.2, 5.3, 5.4, 5.5, 9]), Family.Uniform, new() { Estimator = Estimator.Moments });
        Assert.Equal(double.PositiveInfinity, fit.Aic);
        Assert.Contains("allows none", Assert.Single(fit.Warnings));
    }

    [Fact]
    public void What_cannot_be_fitted_is_refused_with_its_cause()
    {
        static string Bad(Func<object> fit) => Assert.Throws<ArgumentException>(fit).Message;
        static string None(Func<object> fit) => Assert.Throws<AnalysisException>(fit).Message;
        Assert.Contains("but one is 0", Bad(() => Fit.Of(new([0, 1, 2]), Family.Lognormal)));
        Assert.Contains("no moments", Bad(() => Fit.Of(new([1, 2, 3], [4]), Family.Gumbel, new() { Estimator = Estimator.Pwm })));
        Assert.Contains("starts there", Bad(() => Fit.Of(Lisbon.Above(100), Family.Gumbel)));
        Assert.Contains("one end", Bad(() => Fit.Of(Lisbon, Family.Normal, new() { Location = 3 })));
        Assert.Contains("min and max", Bad(() => Fit.Of(Lisbon, Family.Beta)));
        Assert.Contains("finite", Bad(() => new Sample([1, double.NaN])));
        Assert.Contains("All the values are equal", None(() => Fit.Of(new([2, 2, 2]), Family.Normal)));
        Assert.Contains("too few", None(() => Fit.Of(new([1, 2, 4]), Family.Gev)));
        Assert.Contains("Every value is censored", None(() => Fit.Of(new([], [1, 2]), Family.Weibull)));
        Assert.Contains(
            "skewness", None(() => Fit.Of(new([1, 8, 9, 10]), Family.Gamma, new() { Estimator = Estimator.Pwm, EstimateLocation = true })));
    }
}

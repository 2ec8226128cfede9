using Fiable.Distributions;
using Gen = CsCheck.Gen;

namespace Fiable.Tests.Distributions;

public class DistributionTests
{
    private static readonly Func<double, double, Distribution>[] ByMoments =
    [
        Normal.FromMoments, Gumbel.FromMoments, GumbelMin.FromMoments, Uniform.FromMoments, Exponential.FromMoments, Triangular.FromMoments,
        (mean, sd) => Lognormal.FromMoments(mean, sd, mean / 4), (mean, sd) => Gamma.FromMoments(mean, sd, mean / 4),
        (mean, sd) => Weibull.FromMoments(mean, sd), (mean, sd) => WeibullMax.FromMoments(mean, sd, 2 * mean),
        (mean, sd) => Frechet.FromMoments(mean, sd), (mean, sd) => FrechetMin.FromMoments(mean, sd, 2 * mean),
        (mean, sd) => Gev.FromMoments(mean, sd, -0.2), (mean, sd) => Gev.FromMoments(mean, sd, 0),
        (mean, sd) => GeneralizedPareto.FromMoments(mean, sd), (mean, sd) => Beta.FromMoments(mean, sd, 0, 200 * mean),
    ];

    [Fact]
    public void Every_kind_has_the_moments_it_was_made_from() => Gen.Select(Gen.Double[-9, 9], Gen.Double[-6, 1]).Seeded(60, powers =>
    {
        var (mean, sd) = (Math.Pow(10, powers.Item1), Math.Pow(10, powers.Item1 + powers.Item2));
        Assert.All(ByMoments.Select(create => create(mean, sd)), distribution =>
        {
            Check.Close(mean, distribution.Mean, 1e-11);
            Check.Close(sd, distribution.StandardDeviation, 1e-9);
        });
    });

    [Fact]
    public void Gamma_and_beta_invert_at_any_shape() =>
        Gen.Select(Gen.Double[-3, 8], Gen.Double[-3, 8], Gen.Double[-37, 37]).Seeded(600, drawn =>
    {
        var (first, second, u) = (Math.Pow(10, drawn.Item1), Math.Pow(10, drawn.Item2), drawn.Item3);
        foreach (var distribution in new Distribution[] { new Gamma(first, 1), new Beta(first, second) })
        {
            var x = distribution.FromNormal(u);
            Assert.InRange(
                u, distribution.ToNormal((x * (1 - 1e-13)) - 1e-300) - 1e-9, distribution.ToNormal((x * (1 + 1e-13)) + 1e-300) + 1e-9);
        }
    });

    [Fact]
    public void The_saddle_point_formula_joins_the_series_by_the_recurrence_in_the_shape()
    {
        var (bySeries, bySaddlePoint) = (new Gamma(1e7, 1), new Gamma(1e7 + 1, 1));
        foreach (var x in new[] { -37, -3, 0, 0.01, 3, 37 }.Select(bySeries.FromNormal))
        {
            Check.Close(bySeries.Cdf(x) - bySaddlePoint.Density(x), bySaddlePoint.Cdf(x), 1e-10);
            Check.Close(bySeries.Survival(x) + bySaddlePoint.Density(x), bySaddlePoint.Survival(x), 1e-10);
        }

        Check.Close(3e-9, Gamma.FromMoments(1, 1e-9).FromNormal(3) - 1, 1e-4);
    }

    [Fact]
    public void The_map_from_a_normal_rises_and_has_a_finite_slope_everywhere()
    {
        foreach (var plain in ByMoments.Select(create => create(10, 2)).Append(new Histogram([5, 8, 9, 12, 20], [1, 0, 3, 0])))
        {
            foreach (var distribution in new[] { plain, plain.Truncate(8.5, 11), plain.MaximumOf(7.5), plain.Truncate(9).MinimumOf(0.5) })
            {
                var before = double.NegativeInfinity;
                for (var u = -37.0; u <= 37; u += 0.37)
                {
                    var x = distribution.FromNormal(u);
                    Assert.True(double.IsFinite(x) && x >= before - (1e-14 * Math.Abs(x)), $"{plain} gives {x} after {before} at {u}");
                    Assert.InRange(distribution.Slope(u, before = x), 0, double.MaxValue);
                }
            }
        }
    }

    [Fact]
    public void The_ends_of_the_range_have_the_limiting_values()
    {
        Assert.Equal(
            [0, 0.5, double.PositiveInfinity], new[] { 2, 1, 0.5 }.Select(shape => Math.Round(new Weibull(2, shape).Density(0), 12)));
        Assert.Equal(
            [0, 0.5, double.PositiveInfinity], new[] { 2, 1, 0.5 }.Select(shape => Math.Round(new Gamma(shape, 2).Density(0), 12)));
        Assert.Equal([3, 0], new[] { 0.0, 1 }.Select(x => Math.Round(new Beta(1, 3).Density(x), 12)));
        Assert.All(ByMoments.Select(create => create(10, 2)), distribution =>
        {
            Assert.Equal((distribution.Minimum, distribution.Maximum), (distribution.Quantile(0), distribution.Quantile(1)));
            Assert.Equal((0, 0), (distribution.Cdf(distribution.Minimum), distribution.Survival(distribution.Maximum)));
            Assert.All([distribution.Minimum, distribution.Maximum, -1e300, 1e300], x =>
                Assert.False(double.IsNaN(distribution.Density(x) + distribution.Cdf(x))));
            Assert.True(double.IsNaN(distribution.Cdf(double.NaN)) && double.IsNaN(distribution.FromNormal(double.NaN)));
        });
    }

    [Fact]
    public void Heavy_tails_have_no_moments_until_they_are_cut_or_thinned()
    {
        var heavy = new Frechet(1, 1.5);
        Assert.Equal(double.PositiveInfinity, heavy.MaximumOf(3).StandardDeviation);
        Assert.Equal(double.PositiveInfinity, heavy.MinimumOf(0.5).Mean);
        Assert.Equal(double.NegativeInfinity, new FrechetMin(1, 0.9).Truncate(high: -1).Mean);

        // The least of n Pareto variables is Pareto, with shape and scale over n.
        Check.Close(new GeneralizedPareto(0, 0.25, 0.25).StandardDeviation, new GeneralizedPareto(0, 1, 1).MinimumOf(4).StandardDeviation,
            1e-10);
    }

    [Fact]
    public void A_discrete_variable_steps_at_its_values()
    {
        var die = new Discrete([3, 1, 2, 3, 9], [1, 1, 2, 4, 0]);
        Assert.Equal([1, 2, 3], die.Values);
        Assert.Equal([0, 0.125, 0.125, 0.375, 1], new[] { 0.5, 1, 1.5, 2, 3 }.Select(x => Math.Round(die.Cdf(x), 14)));
        Assert.Equal([1, 1, 2, 2, 3, 3], new[] { 0, 0.125, 0.126, 0.375, 0.376, 1 }.Select(die.Quantile));
        Assert.Equal(die.Values, die.Values.Select(value => die.FromNormal(die.ToNormal(value))));
        Check.Close(2.5, die.Mean, 1e-15);
        Check.Close(Math.Sqrt(0.5), die.StandardDeviation, 1e-15);
        Check.Close(2.0 / 7, die.Truncate(2, 3).Density(2), 1e-14);
        Check.Close((0.375 * 0.375) - (0.125 * 0.125), die.MaximumOf(2).Density(2), 1e-14);
        Check.Close(0.625 * 0.625, die.MinimumOf(2).Density(3), 1e-14);
    }

    [Fact]
    public void A_rare_value_keeps_its_probability()
    {
        var rare = new Discrete([0, 1], [1, 1e-200]);
        Check.Close(1e-200, rare.Survival(0), 1e-12);
        Check.Close(5e-199, rare.MaximumOf(50).Survival(0), 1e-12);
        Assert.Equal((0, 1), (rare.FromNormal(30), rare.FromNormal(31)));
    }

    [Fact]
    public void Impossible_parameters_are_refused_with_the_reason()
    {
        (Func<object> Make, string Reason)[] cases =
        [
            (() => new Normal(0, -1), "standard deviation must be above 0, not -1"),
            (() => new Gumbel(double.NaN, 1), "location must be a finite number"),
            (() => Lognormal.FromMoments(-5, 1), "its mean cannot be -5"),
            (() => WeibullMax.FromMoments(5, 1), "lies below its location"),
            (() => Beta.FromMoments(0.5, 0.6), "must be below 0.5"),
            (() => Gev.FromMoments(1, 1, 0.5), "no standard deviation"),
            (() => new Triangular(0, 3, 2), "The mode (3)"),
            (() => new Uniform(2, 2), "must be below the maximum"),
            (() => new Histogram([0, 2, 1], [1, 1]), "1 follows 2"),
            (() => new Histogram([0, 1], [1, 1]), "one edge more"),
            (() => new Discrete([0, 1], [0, 0]), "at least one must be above 0"),
            (() => new Uniform(0, 1).Truncate(2, 3), "no probability from 2 to 3"),
            (() => new Histogram([0, 1, 2, 3], [1, 0, 1]).Truncate(1.2, 1.8), "no probability"),
            (() => new Constant(1).Truncate(2), "no probability"),
            (() => new Normal(0, 1).MaximumOf(0), "number of values"),
            (() => new Normal(0, 1).Quantile(1.5), "from 0 to 1"),
        ];
        Assert.All(cases, bad => Assert.Contains(bad.Reason, Assert.Throws<ArgumentException>(bad.Make).Message, StringComparison.Ordinal));
    }
}

using Fiable.Dependence;
using Fiable.Distributions;

namespace Fiable.Tests.Dependence;

public class NatafTests
{
    [Theory]
    [InlineData(-0.999)]
    [InlineData(0.3)]
    [InlineData(0.9)]
    [InlineData(0.9999)]
    public void Uniform_coin_and_histogram_pairs_follow_their_closed_forms(double rho)
    {
        // Pearson (1907) for uniforms, Sheppard (1899) for two signs.
        Assert.Equal(2 * Math.Sin(Math.PI * rho / 6), NormalRho(new Uniform(0, 1), new Uniform(5, 9), rho), 1e-7);
        Assert.Equal(2 * Math.Sin(Math.PI * rho / 6), NormalRho(new Histogram([0, 1, 4], [1, 3]), new Beta(1, 1), rho), 1e-7);
        Assert.Equal(Math.Sin(Math.PI * rho / 2), NormalRho(new Discrete([0, 1], [1, 1]), new Discrete([-3, 8], [1, 1]), rho), 1e-7);
    }

    [Theory]
    [InlineData(-0.6)]
    [InlineData(0.7)]
    public void Quadrature_agrees_with_the_closed_forms_for_normal_and_lognormal(double rho)
    {
        var (first, second) = (Lognormal.FromMoments(1, 0.3), Lognormal.FromMoments(5, 4));
        var exact = Math.Log(1 + (rho * 0.3 * 0.8)) / (first.LogStandardDeviation * second.LogStandardDeviation);
        Assert.Equal(exact, NormalRho(first, second, rho), 1e-14);
        Assert.Equal(exact, NormalRho(first.MaximumOf(2).MaximumOf(0.5), second, rho), 1e-8);
        Assert.Equal(rho * 0.8 / second.LogStandardDeviation, NormalRho(new Normal(3, 2), second, rho), 1e-14);
        Assert.Equal(rho * Math.Sqrt(Math.PI / 2), NormalRho(new Normal(3, 2), new Discrete([0, 1], [1, 1]), rho), 1e-8);
    }

    [Fact]
    public void A_histogram_of_two_thin_bins_with_a_gap_between_is_a_coin()
    {
        var thin = new Histogram([0, 1e-9, 1, 1 + 1e-9], [1, 0, 1]);
        Assert.Equal(Math.Sin(Math.PI * 0.98 / 2), NormalRho(thin, thin, 0.98), 1e-7);
    }

    [Fact]
    public void Two_exponentials_reach_down_to_one_less_a_sixth_of_pi_squared()
    {
        var shape = new NatafShape(new Exponential(2));
        Assert.Equal(1 - (Math.PI * Math.PI / 6), Nataf.Pearson(shape, shape, -1), 1e-9);
        Assert.True(double.IsNaN(NormalRho(shape.Distribution, shape.Distribution, -0.65)));
    }

    [Fact]
    public void Distributions_share_a_shape_only_if_they_differ_in_location_and_scale_alone()
    {
        var nataf = new Nataf();
        Assert.Same(nataf.ShapeOf(Weibull.FromMoments(10, 1)), nataf.ShapeOf(Weibull.FromMoments(20, 2)));
        Assert.Same(nataf.ShapeOf(new Normal(1, 1).Truncate(0)), nataf.ShapeOf(new Normal(2, 2).Truncate(0)));
        Assert.NotSame(nataf.ShapeOf(new Normal(1, 1).Truncate(0)), nataf.ShapeOf(new Normal(2, 1).Truncate(0)));
        Assert.NotSame(nataf.ShapeOf(new Weibull(1, 3)), nataf.ShapeOf(new Frechet(1, 3)));
    }

    private static double NormalRho(Distribution first, Distribution second, double rho) =>
        new Nataf().NormalRho(new(first), new(second), rho);
}

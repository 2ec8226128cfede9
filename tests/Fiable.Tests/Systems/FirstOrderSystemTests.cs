using Fiable.Numerics;
using Fiable.Systems;

namespace Fiable.Tests.Systems;

public class FirstOrderSystemTests
{
    private static readonly OneFactor Five = new([3, 2.5, 3.5, 2, 3.2], [0.8, 0.5, 0.9, -0.3, 0.6]);

    [Theory]
    [InlineData(2, 6, 0.8, 1e-9)]
    [InlineData(10, 8, 0.9, 1e-3)]
    [InlineData(24, 3, 0.5, 2e-3)]
    [InlineData(200, 5, 0.9, 2e-2)]
    public void A_series_has_the_exact_probability_inside_its_bounds(int count, double beta, double rho, double tolerance)
    {
        var margins = OneFactor.Equal(count, beta, rho);
        var (exact, system) = (margins.Any(), FirstOrderSystem.AtLeast(1, margins.Planes));
        var (simple, narrow) = (SeriesBounds.Simple(margins.Planes), SeriesBounds.Ditlevsen(margins.Planes));
        Check.Close(exact, system.Pf, tolerance);
        Assert.InRange(exact, narrow.Low * (1 - 1e-9), narrow.High * (1 + 1e-9));
        Assert.True(simple.Low <= narrow.Low && narrow.High < simple.High);
        Assert.All(system.Shares, share => Check.Close(1.0 / count, share, count > 24 ? 0.5 : 0.03));
    }

    [Fact]
    public void Bounds_of_independent_margins_have_their_closed_forms()
    {
        Hyperplane[] planes = [.. new[] { 0.1, 0.3, 0.2 }.Select(
            (pf, i) => new Hyperplane(-StandardNormal.Quantile(pf), [i == 0 ? 2 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0]))];
        var (simple, narrow) = (SeriesBounds.Simple(planes), SeriesBounds.Ditlevsen(planes));
        Assert.Equal(
            [0.3, 0.496, 0.49, 0.51], new[] { simple.Low, simple.High, narrow.Low, narrow.High }.Select(bound => Math.Round(bound, 12)));
        Check.Close(2 * StandardNormal.Cdf(-1), SeriesBounds.Simple(new(1, [1]), new(1, [-1])).High, 1e-14);
    }

    [Fact]
    public void A_bridge_with_repeated_limit_states_is_exact_and_its_shares_are_its_sensitivities()
    {
        LimitState[] s = [.. Enumerable.Range(0, 5).Select(i => new LimitState($"s{i}", 1.0))];
        var bridge = Failure.Any(
            Failure.All(s[0], s[1]), Failure.All(s[2], s[3]), Failure.All(s[0], s[4], s[3]), Failure.All(s[1], s[4], s[2]));
        var system = FirstOrderSystem.Of(bridge, state => [Five.Planes[Array.IndexOf(s, state)]]);
        Check.Close(Exact(-1, 0), system.Pf, 1e-3);
        double[] slopes = [.. s.Select((_, i) => Exact(i, -1e-4) - Exact(i, 1e-4))];
        Assert.Equal(slopes.Select(slope => slope / slopes.Sum()), system.Shares, (a, b) => Math.Abs(a - b) < 2e-3);

        // Conditioned on the middle member.
        static double Exact(int moved, double by) =>
            (Five with { Betas = [.. Five.Betas.Select((beta, i) => i == moved ? beta + by : beta)] }).Exact(p =>
            (p[4] * Or(p[0], p[2]) * Or(p[1], p[3])) + ((1 - p[4]) * Or(p[0] * p[1], p[2] * p[3])));
    }

    [Theory]
    [InlineData(2, 4)]
    [InlineData(4, 8)]
    [InlineData(2, 15)]
    public void K_out_of_n_is_the_mixed_binomial(int needed, int count)
    {
        var margins = OneFactor.Equal(count, 3.5, 0.6);
        var exact = margins.Exact(
            p => Enumerable.Range(needed, count - needed + 1).Sum(k => MathNet.Numerics.Distributions.Binomial.PMF(p[0], count, k)));
        Check.Close(exact, FirstOrderSystem.AtLeast(needed, margins.Planes).Pf, 5e-3);
    }

    [Fact]
    public void An_equivalent_plane_has_the_probability_and_the_gradient_of_its_system()
    {
        var (first, second) = (new Hyperplane(2, [1, 0]), new Hyperplane(3, [0, 1]));
        var (both, either) = (Hyperplane.Intersection(first, second), Hyperplane.Union(first, second));
        var densities = StandardNormal.Density(2) / StandardNormal.Density(3);
        Check.Close(first.Pf * second.Pf, both.Pf, 1e-12);
        Check.Close(Or(first.Pf, second.Pf), either.Pf, 1e-12);
        Check.Close(densities * second.Pf / first.Pf, both.Alpha[0] / both.Alpha[1], 1e-12);
        Check.Close(densities * (1 - second.Pf) / (1 - first.Pf), either.Alpha[0] / either.Alpha[1], 1e-12);
    }

    [Fact]
    public void Equal_opposite_certain_and_impossible_planes_are_handled()
    {
        var (plane, always, never) = (new Hyperplane(3, [3, 4]), new Hyperplane(double.NegativeInfinity, [0, 0]), Hyperplane.Never(2));
        Assert.All([Hyperplane.Union(plane, plane, plane, never), Hyperplane.Intersection(plane, always, plane)], same =>
        {
            Check.Close(3, same.Beta, 1e-9);
            Check.Close(1, same.CorrelationWith(plane), 1e-12);
        });
        Check.Close(2 * plane.Pf, Hyperplane.Union(plane, new(3, [-3, -4])).Pf, 1e-12);
        Assert.Equal((1, 0), (Hyperplane.Union(plane, always).Pf, Hyperplane.Intersection(plane, never).Pf));
    }

    [Fact]
    public void A_system_too_large_to_list_is_condensed_or_refused()
    {
        var margins = OneFactor.Equal(40, 3, 0.3);
        var planes = margins.Planes.Select((plane, i) => (new LimitState($"s{i}", 1.0), plane)).ToDictionary();
        var system = FirstOrderSystem.Of(
            Failure.Any([.. planes.Keys.Chunk(2).Select(pair => Failure.All(pair[0], pair[1]))]), state => [planes[state]]);
        Assert.True(system.IsCondensed);
        Check.Close(margins.Exact(p => 1 - Math.Pow(1 - (p[0] * p[0]), 20)), system.Pf, 0.05);
        Assert.Throws<AnalysisException>(() => FirstOrderSystem.AtLeast(20, margins.Planes));
    }

    private static double Or(double a, double b) => a + (b * (1 - a));
}

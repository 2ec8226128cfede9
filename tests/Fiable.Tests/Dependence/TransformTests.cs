using Fiable.Dependence;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Tests.Dependence;

public class TransformTests
{
    private static readonly Normal Standard = new(0, 1);

    /// <summary>Families, a perfect pair, a histogram, a constant, and a chain of conditional variables in reverse order.</summary>
    private static Transform Mixed => Of(
        [
            Conditional("v0", ["v1 + v2", "1 + v1^2 / 10"], p => new Gumbel(p[0], p[1]).Truncate(0)),
            Conditional("v1", ["v3"], p => new Gamma(p[0], 0.5)),
            .. Plain(2, Lognormal.FromMoments(3, 1), Lognormal.FromMoments(6, 2), Lognormal.FromMoments(9, 3), new Gumbel(1, 2),
                new Gumbel(3, 1),
                new Histogram([0, 1, 2, 5], [1, 4, 2]), new Constant(4), Standard, new Weibull(2, 3), Standard),
        ],
        new([2, 3, 4, 5, 6, 8], 0.4), new([6, 7], -0.3), new([9, 10], 1));

    [Fact]
    public void Samples_have_the_stated_correlations()
    {
        var (block, random) = (Mixed.CreateBlockTransform(40_000), new RandomStream(1, 0, 0));
        block.Sample(random, 40_000);
        foreach (var (i, j, rho) in new[] { (2, 3, 0.4), (3, 4, 0.4), (2, 5, 0.4), (5, 6, 0.4), (6, 7, -0.3), (5, 7, 0), (2, 11, 0) })
        {
            Assert.Equal(rho, MathNet.Numerics.Statistics.Correlation.Pearson(
                block.X.Column(i, 40_000).ToArray(), block.X.Column(j, 40_000).ToArray()), 0.025);
        }
    }

    [Fact]
    public void Blocks_points_the_inverse_and_the_derivatives_agree()
    {
        var transform = Mixed;
        var (block, random) = (transform.CreateBlockTransform(9), new RandomStream(1, 0, 0));
        Assert.Equal(10, transform.Dimension);
        for (var i = 0; i < transform.Dimension; i++)
        {
            random.FillNormal(block.U.Column(i, 9));
        }

        block.Map(9);
        for (var row = 0; row < 9; row++)
        {
            var (u, byX, byU) = (block.U.Row(row), new double[12], new double[10]);
            Assert.Equal(transform.ToPhysical(u), block.X.Row(row), Within(1e-9));
            Assert.Equal(u, transform.ToStandard(block.X.Row(row)), Within(1e-8));
            random.FillNormal(byX);
            transform.PullBack(u, byX, byU);
            double At(int i, double step) =>
                VectorMath.Dot(byX, transform.ToPhysical([.. u.Select((value, j) => j == i ? value + step : value)]));
            Assert.Equal(u.Select((_, i) => (At(i, 1e-5) - At(i, -1e-5)) / 2e-5), byU, Within(1e-6));
        }
    }

    [Theory]
    [InlineData(2000, 0.8, 2000)]
    [InlineData(2000, 1, 1)]
    [InlineData(5, -0.25, 4)]
    [InlineData(2, -1, 1)]
    [InlineData(3, 0, 3)]
    public void An_equicorrelated_group_has_its_rank_and_its_covariances(int count, double rho, int rank)
    {
        var transform = Of([.. Plain(0, [.. Enumerable.Range(0, count).Select(i => new Normal(i, 1))])],
            new CorrelatedGroup([.. Enumerable.Range(0, count)], rho));
        Assert.Equal(rank, transform.Dimension);
        foreach (var i in new[] { 0, count - 1 })
        {
            var row = new double[rank];
            transform.PullBack(new double[rank], [.. Enumerable.Range(0, count).Select(j => j == i ? 1.0 : 0)], row);
            Assert.Equal(Enumerable.Range(0, count).Select(j => j == i ? 1 : rho), transform.ToNormals(row), Within(1e-12));
        }
    }

    [Fact]
    public void A_singular_matrix_loses_a_dimension()
    {
        // The third variable is 0.6 of the first and 0.8 of the second.
        var transform = Of([.. Plain(0, Standard, Standard, Standard)], new([0, 2], 0.6), new([1, 2], 0.8));
        var x = transform.ToPhysical([0.3, -1.1]);
        Assert.Equal(2, transform.Dimension);
        Assert.Equal((0.6 * x[0]) + (0.8 * x[1]), x[2], 1e-12);
    }

    [Theory]
    [InlineData(0, 1, 2, 3)]
    [InlineData(3, 2, 0, 1)]
    public void Importance_is_the_squared_slope_by_each_normal_in_any_order(int a, int b, int c, int d)
    {
        Assert.Equal([1 / 30.0, 4 / 30.0, 9 / 30.0, 16 / 30.0], Shares(new([a, b, c], 0.5), new([c, d], 0.2)), Within(1e-12));

        // Only the sum of the slopes of a perfect pair can be told, and they share it.
        Assert.Equal([2.25 / 29.5, 2.25 / 29.5, 9 / 29.5, 16 / 29.5],
            Shares(new([a, b], 1), new([a, b], 1), new([a, c], 0.3), new([b, c], 0.3)), Within(1e-12));

        IEnumerable<double> Shares(params CorrelatedGroup[] groups)
        {
            var transform = Of([.. Plain(0, Standard, Standard, Standard, Standard)], groups);
            var (byX, byU) = (new double[4], new double[transform.Dimension]);
            (byX[a], byX[b], byX[c], byX[d]) = (1, 2, -3, 4);
            transform.PullBack(new double[byU.Length], byX, byU);
            var shares = transform.Importance(byU, byU);
            return [shares[a], shares[b], shares[c], shares[d]];
        }
    }

    [Fact]
    public void Only_used_variables_and_their_parents_take_a_dimension()
    {
        Marginal[] marginals = [.. Plain(0, new Normal(5, 1), Standard, Standard), Conditional("v3", ["v0"], p => new Lognormal(p[0], 1))];
        var transform = new Transform(marginals, [new([0, 1, 2], 0.5)], new HashSet<string> { "v3" });
        Assert.Equal([0, 3], transform.Random);
        Assert.Equal([6, 0, 0, Math.Exp(8)], transform.ToPhysical([1, 2]), Within(1e-9));
        Check.Close(Math.Exp(5.5), transform.Means()[3], 1e-14);
    }

    [Fact]
    public void Steps_and_ends_have_no_slope_and_impossible_parameters_no_value()
    {
        var transform = Of([.. Plain(0, new Discrete([1, 2], [1, 1]), new Weibull(1, 2, 100), Standard),
            Conditional("v3", ["v2"], p => new Normal(0, p[0]))]);
        var byU = new double[4];
        transform.PullBack([0.5, -30, 1, 0], [double.PositiveInfinity, 1, 0, 0], byU);
        Assert.Equal([0, 0, 0, 0], byU);
        Assert.True(double.IsNaN(transform.ToPhysical([0, 0, -1, 0])[3]));
    }

    [Fact]
    public void What_cannot_be_is_refused_with_the_names()
    {
        Marginal[] all =
        [
            .. Plain(0, Standard, Standard, Standard, Standard, new Exponential(1), new Frechet(1, 2)),
                Conditional("v6", ["v0"], p => new Normal(p[0], 1)),
        ];
        (Func<object> Make, string Reason)[] cases =
        [
            (() => Of(all, new CorrelatedGroup([0, 1, 2], -0.6)), "correlations between 'v0', 'v1' and 'v2' contradict"),
            (() => Of(all, new([0, 1], 0.9), new([1, 2], 0.9), new([2, 3], 0.1)), "correlations between 'v0', 'v1' and 'v2' contradict"),
            (() => Of(all, new([0, 1], 1), new([0, 2], 1)), "contradict"),
            (() => new Transform(all, [new([0, 1, 2], -0.6)], new HashSet<string> { "v0" }), "contradict"),
            (() => Of(all, new([0, 1, 2], 0.5), new([2, 1], 0)), "correlation between 'v2' and 'v1' is given twice, as 0.5 and 0"),
            (() => Of(all, new CorrelatedGroup([0, 4], 0.95)),
                "'v0' and 'v4' cannot have a correlation of 0.95: the furthest it can go is 0.9032"),
            (() => Of(all, new CorrelatedGroup([0, 5], 0.1)), "'v5' has too heavy a tail"),
            (() => Of(all, new CorrelatedGroup([1, 6], 0.1)), "'v6' is conditional"),
            (() => Of([Conditional("a", ["b"], _ => Standard), Conditional("b", ["a"], _ => Standard)]), "a → b → a"),
            (() => Of([Conditional("a", ["c"], _ => Standard)]), "'c', which is not a variable"),
        ];
        Assert.All(cases, bad => Assert.Contains(bad.Reason, Assert.Throws<ArgumentException>(bad.Make).Message, StringComparison.Ordinal));
    }

    private static Func<double, double, bool> Within(double tolerance) => (a, b) => Math.Abs(a - b) <= tolerance * Math.Max(1, Math.Abs(a));

    private static IEnumerable<Marginal> Plain(int first, params Distribution[] distributions) =>
        distributions.Select((distribution, i) => new Marginal($"v{first + i}", distribution, null));

    private static Marginal Conditional(string name, string[] parameters, Func<IReadOnlyList<double>, Distribution> create) =>
        Variable.Conditional(name, parameters.Select(Formula.Parse), create).Marginal;

    private static Transform Of(Marginal[] marginals, params CorrelatedGroup[] groups) =>
        new(marginals, groups, marginals.Select(m => m.Name).ToHashSet());
}

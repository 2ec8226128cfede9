using Fiable.Distributions;
using Fiable.Distributions.Columns;
using Fiable.Numerics;

namespace Fiable.Tests.Distributions;

/// <summary>The fast maps and samplers against the exact scalar functions, which have tests of their own against mpmath.</summary>
public class ColumnMapTests
{
    private static readonly Histogram Gapped = new([0, 1, 2, 4, 5, 9, 10], [0, 3, 0, 1e-6, 5, 0]);

    private static readonly Dictionary<string, Distribution> Cases = new()
    {
        ["normal"] = new Normal(3, 2),
        ["lognormal"] = new Lognormal(1, 0.8, -2),
        ["gumbel"] = new Gumbel(0, 2),
        ["gumbel-min"] = new GumbelMin(100, 2),
        ["weibull"] = Weibull.FromMoments(60, 7),
        ["weibull, wide"] = Weibull.FromMoments(1, 3),
        ["frechet"] = Frechet.FromMoments(10, 4),
        ["exponential"] = new Exponential(2),
        ["gamma"] = Gamma.FromMoments(110, 24),
        ["gamma, shape 0.1"] = new Gamma(0.1, 1),
        ["beta"] = Beta.FromMoments(0.3, 0.1),
        ["beta, U-shaped"] = Beta.FromMoments(0.5, 0.4),
        ["uniform"] = new Uniform(0, 5),
        ["triangular"] = new Triangular(0, 1, 5),
        ["triangular, one-sided"] = new Triangular(-5, 0, 0),
        ["truncated"] = new Normal(1, 0.033).Truncate(0.9, 1.1),
        ["truncated to a tail"] = new Normal(0, 1).Truncate(4),
        ["maximum"] = new Lognormal(0, 1).MaximumOf(50),
        ["histogram"] = Gapped,
        ["histogram, fine"] = new Histogram(
            Enumerable.Range(0, 257).Select(i => (double)i), Enumerable.Range(0, 256).Select(i => (double)(i * i % 7))),
        ["maximum of a histogram"] = Gapped.MaximumOf(3),
        ["discrete"] = new Discrete([1, 2, 5], [2, 1, 1]),
        ["discrete, many"] = new Discrete(Enumerable.Range(0, 99).Select(i => i * 0.1), Enumerable.Repeat(1.0, 99)),
    };

    public static TheoryData<string> Names { get; } = [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_map_follows_the_exact_one_to_both_far_tails(string name)
    {
        double[] u = [.. Enumerable.Range(-3000, 6001).Select(i => i * 0.0123457), double.NaN];
        double[] x = [.. u];
        ColumnMaps.For(Cases[name]).FromNormal(x, x);
        var zeroInside = Cases[name].Minimum < 0 && Cases[name].Maximum > 0;
        foreach (var (standard, value) in u.Zip(x))
        {
            var exact = Cases[name].FromNormal(standard);
            // Subnormal numbers have too few digits for a relative error.
            var tolerance = 2 * MapTable.Tolerance * Math.Max(Math.Abs(exact) + (zeroInside ? Cases[name].StandardDeviation : 0), 1e-307);
            Assert.True(exact.Equals(value) || Math.Abs(value - exact) <= tolerance, $"At {standard}: {value:R}, not {exact:R}.");
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Samples_hold_the_probability_of_the_middle_and_of_both_tails(string name)
    {
        var distribution = Cases[name];
        var x = new double[2_000_000];
        ColumnMaps.For(distribution).Sample(new RandomStream(1, 0, 0), x);
        foreach (var limit in new[] { 2e-5, 1e-3, 0.1, 0.3, 0.6, 0.9, 1 - 1e-3, 1 - 2e-5 }.Select(distribution.Quantile))
        {
            var (expected, spread) =
                (x.Length * distribution.Cdf(limit), 5 * Math.Sqrt(x.Length * distribution.Cdf(limit) * distribution.Survival(limit)));
            Assert.InRange(VectorMath.CountAtMost(x, limit), expected - spread, expected + spread);
        }
    }

    [Theory]
    [InlineData("gumbel")]
    [InlineData("gumbel-min")]
    [InlineData("weibull")]
    [InlineData("weibull, wide")]
    [InlineData("frechet")]
    [InlineData("exponential")]
    [InlineData("gamma")]
    [InlineData("gamma, shape 0.1")]
    [InlineData("beta")]
    [InlineData("truncated")]
    [InlineData("maximum")]
    public void A_smooth_map_needs_no_scalar_work_once_it_is_fitted(string name)
    {
        var calls = new List<double>();
        var map = new FittedMap(u => { calls.Add(u); return Cases[name].FromNormal(u); }, Cases[name].Minimum, Cases[name].Maximum);
        double[] u = [.. Enumerable.Range(-500, 1001).Select(i => i * 0.0099)];
        map.FromNormal(u, new double[u.Length]);
        calls.Clear();
        map.FromNormal(u, new double[u.Length]);
        Assert.Empty(calls);
    }
}

using Fiable.Design;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Tests.Design;

public class FormulaDistributionTests
{
    private static FormulaDistribution Of(string formula, int samples = 100_000, long seed = 1) =>
        FormulaDistribution.Of(Formula.Parse(formula), [Margins.X, Margins.Y], samples: samples, options: new SolveOptions { Seed = seed });

    // 3x + 4y is normal with a standard deviation of 5. The large mean would cost a careless variance its digits.
    [Fact]
    public void Moments_and_bins_are_those_of_the_exact_distribution()
    {
        var (found, exact) = (Of("1e9 + 3 * x + 4 * y"), new Normal(1e9, 5));

        Assert.Equal(1e9, found.Mean, 4 * 5 / Math.Sqrt(1e5));
        Check.Close(5, found.StandardDeviation, 0.01);
        var (edges, shares) = (found.Histogram.Edges, found.Histogram.Shares);
        Assert.All(shares.Index(), bin => Assert.Equal(exact.Cdf(edges[bin.Index + 1]) - exact.Cdf(edges[bin.Index]), bin.Item, 0.005));
        Assert.Equal(1, shares.Sum() + found.Histogram.Below + found.Histogram.Above, 12);
        Assert.Empty(found.Warnings);
    }

    [Theory]
    [InlineData(1e-30)]
    [InlineData(1e-9)]
    [InlineData(0.3)]
    [InlineData(1 - 1e-12)]
    public void Quantiles_reach_any_depth_of_either_tail(double probability)
    {
        var quantile = Of("exp(0.3 * x + 0.4 * y)").Quantile(probability);

        var exact = new Lognormal(0, 0.5).Quantile(probability);
        Check.Close(exact, quantile.Value, 0.008);
        Assert.InRange(Math.Abs(quantile.Value - exact), 0, quantile.Interval.High - quantile.Interval.Low);
    }

    // Of 200 intervals at 95 %, fewer than 180 hold the truth once in 800 times.
    [Fact]
    public void Intervals_from_the_samples_hold_the_truth()
    {
        var found = Enumerable.Range(1, 200).Select(seed => Of("x", samples: 2000, seed)).ToList();

        Assert.InRange(found.Count(each => each.Quantile(0.05).Interval.Contains(StandardNormal.Quantile(0.05))), 180, 199);
        Assert.InRange(found.Count(each => each.MeanInterval.Contains(0)), 180, 199);
    }

    // P(x ≥ 5) is 2.9e-7 and P(x ≥ 6) is 9.9e-10.
    [Fact]
    public void A_far_quantile_of_a_staircase_is_one_of_its_values() => Assert.Equal(5, Of("floor(x)").Quantile(1 - 1e-8).Value);

    [Fact]
    public void Samples_without_a_value_are_counted_and_left_out()
    {
        var found = Of("sqrt(x)^2");

        Check.Close(Math.Sqrt(2 / Math.PI), found.Mean, 0.015);
        Assert.Contains($"{100_000 - found.Samples} of 100000", Assert.Single(found.Warnings));
        Assert.Throws<AnalysisException>(() => Of("sqrt(-1 - x^2)"));
    }

    [Fact]
    public void A_tail_too_heavy_for_moments_is_warned_of() => Assert.Contains("variance", Assert.Single(Of("x / y^2").Warnings));

    [Fact]
    public void A_result_without_scatter_has_one_bin()
    {
        var found = Of("7");

        Assert.Equal((7, 0, 7), (found.Mean, found.StandardDeviation, found.Quantile(1e-9).Value));
        Assert.Equal([1], found.Histogram.Shares);
    }

    [Fact]
    public void Crude_samples_are_those_of_Monte_Carlo()
    {
        var problem = Margins.Of("2 - x - y")(0);
        var (failures, seen) = (0, 0);

        CrudeSamples.Draw(problem, 300_001, Count, new SolveOptions { Seed = 5, Threads = 3 });

        Assert.Equal(300_001, seen);
        Assert.Equal(problem.Solve(new MonteCarlo { Samples = 300_001 }, new SolveOptions { Seed = 5 }).Pf, failures / 300_001.0);

        void Count(SampleBlock block)
        {
            Assert.Equal(2 - block[Margins.X][^1] - block[Margins.Y][^1], block[problem.LimitStates[0]][^1], 12);
            (failures, seen) = (failures + Enumerable.Range(0, block.Count).Count(block.Fails), seen + block.Count);
        }
    }
}

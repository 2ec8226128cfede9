using Fiable.Design;
using Fiable.Distributions;
using Fiable.Numerics;

namespace Fiable.Tests.Design;

public class LoadCombinationTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(1e-4)]
    public void Normal_loads_sum_to_a_normal_far_into_both_tails(double smaller)
    {
        var sum = LoadCombination.Sum(new(new Normal(10, 2)), new(new Normal(5, smaller), factor: -3), new(new Constant(7)));

        var exact = new Normal(2, double.Hypot(2, 3 * smaller));
        Assert.All(Enumerable.Range(-20, 41), step => Assert.Equal(step / 2.0, exact.ToNormal(sum.FromNormal(step / 2.0)), 2e-4));
        Check.Close(exact.Mean, sum.Mean, 1e-4);
        Check.Close(exact.StandardDeviation, sum.StandardDeviation, 1e-4);
        Check.Close(exact.Density(5), sum.Density(5), 1e-3);
    }

    [Fact]
    public void Exponential_loads_sum_to_a_gamma()
    {
        var load = new LoadProcess(new Exponential(1));

        var sum = LoadCombination.Sum(load, load, load);

        Assert.All([0.05, 1, 3, 10, 30, 50], x => Check.Close(Math.Exp(-x) * (1 + x + (x * x / 2)), sum.Survival(x), 2e-3));
    }

    [Fact]
    public void Bounded_loads_keep_their_bounds_and_their_last_sliver()
    {
        var sum = LoadCombination.Sum(new(new Histogram([0, 1, 2], [9, 1])), new(new Uniform(0, 1)));

        Assert.Equal((0, 3), (sum.Minimum, sum.Maximum));
        Assert.All([0.5, 1e-2, 1e-5], gap => Check.Close(0.1 * gap * gap / 2, sum.Survival(3 - gap), 2e-3));
    }

    [Fact]
    public void Single_values_keep_their_own_probabilities()
    {
        var sum = LoadCombination.Sum(new(new Constant(1), presence: 0.1), new(new Discrete([-2, -5], [3, 1]), presence: 0.4, factor: -1));

        Assert.All(
            [(0.0, 0.54), (1, 0.06), (2, 0.27), (3, 0.03), (5, 0.09), (6, 0.01)],
            atom => Check.Close(atom.Item2, sum.Cdf(atom.Item1 + 1e-6) - sum.Cdf(atom.Item1 - 1e-6), 1e-3));
        Assert.Equal(2, sum.Quantile(0.7), 1e-6);
    }

    // The mean of a heavy tail's sum is known, and far out the sum's tail is that of its parts added.
    [Fact]
    public void Heavy_tails_add()
    {
        var heavy = new Frechet(scale: 1, shape: 3);

        var sum = LoadCombination.Sum(new(heavy), new(heavy));

        Check.Close(2 * heavy.Mean, sum.Mean, 1e-3);
        Check.Close(2e-15, sum.Survival(1e5), 2e-3);
    }

    [Fact]
    public void A_load_that_is_seldom_present_has_its_closed_form()
    {
        var largest = LoadCombination.FerryBorges(new LoadProcess(new Exponential(1), pulses: 1e6, presence: 1e-6));

        Assert.All([0.5, 3, 25], x => Check.Close(-Precise.Expm1(-Math.Exp(-x)), largest.Survival(x), 2e-3));
        Assert.Equal(0, largest.Quantile(0.3), 1e-6);
    }

    // The three processes, simulated pulse by pulse with .NET's own generator.
    [Fact]
    public void Ferry_Borges_agrees_with_simulated_load_histories_and_Turkstra_lies_below()
    {
        const int Histories = 200_000;
        LoadProcess[] loads =
        [
            new(new Uniform(0, 3), pulses: 24, presence: 0.3), new(new Uniform(0, 1), pulses: 2),
            new(new Exponential(2), pulses: 6, factor: 2)
        ];
        var random = new Random(1);
        var largest = Enumerable.Range(0, Histories).Select(_ =>
        {
            double slow = 0, middle = 0, most = 0;
            for (var pulse = 0; pulse < 24; pulse++)
            {
                slow = pulse % 12 == 0 ? random.NextDouble() : slow;
                middle = pulse % 4 == 0 ? -Math.Log(1 - random.NextDouble()) : middle;
                most = Math.Max(most, slow + middle + (random.NextDouble() < 0.3 ? 3 * random.NextDouble() : 0));
            }

            return most;
        }).ToList();

        var (exact, turkstra) = (LoadCombination.FerryBorges(loads), LoadCombination.Turkstra(loads));

        Assert.All([3.0, 4, 5, 7, 10], x =>
        {
            var simulated = largest.Count(value => value > x) / (double)Histories;
            Assert.Equal(simulated, exact.Survival(x), 4 * Math.Sqrt(simulated * (1 - simulated) / Histories));
            Assert.InRange(turkstra.Survival(x), 0.2 * simulated, exact.Survival(x));
        });
    }

    // The largest of n Gumbel values is Gumbel, moved by the scale times ln n. Its companion here has no scatter.
    [Fact]
    public void Turkstra_takes_the_worst_leading_load_at_each_level()
    {
        var (wide, companion) = (new Gumbel(0, 2), new Constant(5));
        var narrow = new Normal(0, 1);

        var alone = LoadCombination.Turkstra(new(wide, pulses: 50), new(companion, pulses: 10));
        var both = LoadCombination.Turkstra(new(narrow, pulses: 2), new(narrow, pulses: 2, factor: 3));

        Check.Close(new Gumbel(5 + (2 * Math.Log(50)), 2).Survival(60), alone.Survival(60), 2e-3);

        // The larger of two standard normals has the mean 1 / √π.
        Check.Close(3 / Math.Sqrt(Math.PI), both.Mean, 0.01);
    }
}

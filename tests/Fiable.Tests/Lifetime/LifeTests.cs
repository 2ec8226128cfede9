using Fiable.Distributions;
using Fiable.Lifetime;
using Fiable.Systems;

namespace Fiable.Tests.Lifetime;

/// <summary>Every expected value is a closed form.</summary>
public class LifeTests
{
    private static readonly Exponential Unit = new(1);

    [Fact]
    public void One_Weibull_component()
    {
        var life = Life.Of(new Weibull(100, 2));
        Check.Close(Math.Exp(-0.25), life.Reliability(50), 1e-14);
        Check.Close(0.01, life.Hazard(50), 1e-13);
        Check.Close(2, life.Hazard(10_000), 1e-10);
        Check.Close((1 - Math.Exp(-0.75)) / 50, life.FailureRate(50, 100), 1e-13);
        Check.Close(50 * Math.Sqrt(Math.PI), life.MeanTimeToFailure, 1e-13);
        Check.Close(life.MeanTimeToFailure + 8, life.MeanTimeBetweenFailures(8), 0);
        Check.Close(100 * Math.Sqrt(-Math.Log(0.9)), life.TimeToFail(0.1), 1e-13);
    }

    [Fact]
    public void A_chain_of_Weibull_links_is_Weibull()
    {
        var life = Life.Series([.. Enumerable.Repeat(new Weibull(1e6, 0.5), 10)]);
        Check.Close(2e4, life.MeanTimeToFailure, 1e-9);
        Check.Close(0.5 / Math.Sqrt(1e4 * 300), life.Hazard(300), 1e-12);
        Check.Close(1e4 * Math.Pow(Math.Log(2), 2), life.TimeToFail(0.5), 1e-12);
    }

    [Fact]
    public void A_parallel_pair_keeps_its_digits_at_both_ends()
    {
        var life = Life.Parallel(Unit, Unit);
        Check.Close(1.5, life.MeanTimeToFailure, 1e-9);
        Check.Close(1e-20, life.FailureProbability(1e-10), 1e-9);
        Check.Close(2e-10, life.Hazard(1e-10), 1e-9);
        Check.Close(2 * Math.Exp(-200), life.Reliability(200), 1e-12);
        Check.Close(1, life.Hazard(200), 1e-12);
    }

    [Fact]
    public void Three_out_of_five() =>
        Check.Close((1.0 / 3) + (1.0 / 4) + (1.0 / 5), Life.KOutOfN(3, Unit, Unit, Unit, Unit, Unit).MeanTimeToFailure, 1e-9);

    // R = 2p² + 2p³ − 5p⁴ + 2p⁵.
    [Fact]
    public void A_bridge_from_its_cut_sets() => Check.Close(
        49.0 / 60, Life.Of(
            StructureFunction.FromCutSets(["a", "b"], ["d", "e"], ["a", "c", "e"], ["b", "c", "d"]), _ => Unit).MeanTimeToFailure, 1e-9);

    [Fact]
    public void The_mean_life_copes_with_heavy_tails_ends_steps_and_negative_times()
    {
        var (heavy, uniform, steps) = (new GeneralizedPareto(0, 1, 1.9), new Uniform(1000, 1001), new Discrete([1, 3], [1, 1]));
        Check.Close(10, Life.Series(heavy, heavy).MeanTimeToFailure, 1e-6);
        Assert.Equal(double.PositiveInfinity, Life.Parallel(heavy, Unit).MeanTimeToFailure);
        Check.Close(1000 + (2.0 / 3), Life.Parallel(uniform, uniform).MeanTimeToFailure, 1e-10);
        Check.Close(1.5, Life.Series(steps, steps).MeanTimeToFailure, 1e-9);
        Check.Close(1 / Math.Sqrt(2 * Math.PI), Life.Of(new Normal(0, 1)).MeanTimeToFailure, 1e-9);
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Assert.Throws<ArgumentException>(() => Life.KOutOfN(3, Unit, Unit));
        Assert.Throws<ArgumentException>(() => Life.Of(Unit).Reliability(-1));
        Assert.Throws<ArgumentException>(() => Life.Of(Unit).FailureRate(2, 2));
    }
}

using Fiable.Design;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Tests.Design;

public class SizingTests
{
    private const double RootTwo = 1.4142135623730951;

    // Each margin is linear in x and y, so beta is its constant part over the length of its gradient.
    [Theory]
    [InlineData("a - x - y", 1, 3 * RootTwo, true)]
    [InlineData("a - x - y", 5000, 3 * RootTwo, true)]
    [InlineData("a - x - y", 3 * RootTwo, 3 * RootTwo, true)]
    [InlineData("a - 300 * (x + y)", 0, 900 * RootTwo, true)]
    [InlineData("1 - a * x", 40, 1.0 / 3, false)]
    [InlineData("-a - x", -0.01, -3, false)]
    public void The_value_is_found_from_any_start(string margin, double start, double exact, bool isMetAbove)
    {
        var found = Sizing.ForTarget(Margins.Of(margin), Target.FromBeta(3), start);

        Check.Close(exact, found.Value, 0.002);
        Check.Close(StandardNormal.Survival(3), found.Run.Pf, 0.04);
        Assert.Equal(isMetAbove, found.IsMetAbove);
        Assert.Empty(found.Warnings);
    }

    [Fact]
    public void A_method_without_noise_gives_its_own_root_and_no_interval()
    {
        var found = Sizing.ForTarget(Margins.Of("a^3 - x - y"), Target.FromBeta(8), 1, method: new Form());

        Check.Close(Math.Cbrt(8 * RootTwo), found.Value, 1e-5);
        Assert.Null(found.Interval);
    }

    // With a lognormal resistance and a Fréchet load of shape 2, a small pf is E[y⁻²] / a². So 1 % in pf is as much as 0.5 % in a.
    [Fact]
    public void A_flat_response_is_sampled_harder()
    {
        Variable[] variables = [new("x", new Frechet(scale: 1, shape: 2)), new("y", new Lognormal(0, 0.3))];

        var found =
            Sizing.ForTarget(a => new(variables, new LimitState("g", Formula.Parse("a * y - x").With("a", a))), Target.FromPf(1e-5), 10);

        Check.Close(Math.Sqrt(Math.Exp(0.18) / 1e-5), found.Value, 0.002);
        Assert.InRange((found.Interval!.Value.High - found.Interval.Value.Low) / found.Value, 1e-4, 0.003);
    }

    // Of 100 intervals at 95 %, fewer than 87 hold the truth once in 2,000 times, and the mean square of the standard scores is 1 ± 0.14.
    [Fact]
    public void The_interval_is_as_wide_as_the_error()
    {
        var scores = Enumerable.Range(1, 100).Select(seed =>
        {
            var options = new SolveOptions { Seed = seed, TargetCov = 0.05, Threads = 1 };
            var found = Sizing.ForTarget(Margins.Of("a - x - y"), Target.FromBeta(2), 2, method: new MonteCarlo(), options: options);
            return (found.Value - (2 * RootTwo)) / (found.Interval!.Value.High - found.Value) * StandardNormal.Z95;
        }).ToList();

        Assert.InRange(scores.Count(score => Math.Abs(score) <= StandardNormal.Z95), 87, 100);
        Assert.InRange(scores.Average(score => score * score), 0.5, 1.6);
    }

    // The sum of two uniform variables passes a with probability (2 − a)² / 2, which is 0 from a = 2 on and 1 below a = 0.
    [Theory]
    [InlineData(1000)]
    [InlineData(1e-3)]
    public void Certain_failure_and_certain_safety_still_show_the_way(double start)
    {
        Variable[] variables = [new("x", new Uniform(10, 11)), new("y", new Uniform(0, 1))];

        var found =
            Sizing.ForTarget(a => new(variables, new LimitState("g", Formula.Parse("a - x - y").With("a", a))), Target.FromPf(5e-5), start);

        Assert.Equal(11.99, found.Value, 0.0003);
    }

    [Fact]
    public void Values_that_the_problem_refuses_are_kept_away_from()
    {
        static Problem Correlated(double rho) =>
            new([Margins.X, Margins.Y], new LimitState("g", Formula.Parse("5.97 - x - y")), [new Correlation([Margins.X, Margins.Y], rho)]);

        var found = Sizing.ForTarget(Correlated, Target.FromBeta(3), 0.2, method: new Form());

        // The sum has the variance 2 + 2 rho.
        Check.Close((1.99 * 1.99 / 2) - 1, found.Value, 1e-4);
        Assert.Contains(found.Trials, trial => trial.Error is not null);
    }

    [Fact]
    public void A_jump_gives_its_safe_side()
    {
        var found = Sizing.ForTarget(Margins.Of("floor(a) / 2 - x"), Target.FromBeta(3.2), 2, method: new Form());

        Assert.Equal(7, found.Value);
        Assert.Contains("jumps", Assert.Single(found.Warnings));
    }

    [Fact]
    public void A_target_that_is_met_only_near_a_peak_is_found_and_the_turn_reported()
    {
        var found = Sizing.ForTarget(Margins.Of("3.3 - (a - 5)^2 / 4 - x"), Target.FromBeta(3.2), 1, method: new Form());

        Check.Close(5 - Math.Sqrt(0.4), found.Value, 1e-4);
        Assert.Contains("rises and falls", Assert.Single(found.Warnings));
    }

    [Fact]
    public void A_change_of_sign_is_the_last_resort()
    {
        var found = Sizing.ForTarget(Margins.Of("10 + a - x"), Target.FromBeta(3), 2, method: new Form());

        Check.Close(-7, found.Value, 1e-4);
        Assert.Contains("sign", Assert.Single(found.Warnings));
    }

    [Theory]
    [InlineData("a - x", 1, 2, "No value tried from 1 to 2 meets the target. The nearest is 2")]
    [InlineData("a - x", 4, 5, "Every value tried from 4 to 5 meets the target")]
    [InlineData("2 - x", 4, 5, "stays at about 0.023")]
    public void A_range_without_an_answer_says_so(string margin, double low, double high, string message) => Assert.Contains(
        message, Assert.Throws<AnalysisException>(
            () => Sizing.ForTarget(Margins.Of(margin), Target.FromBeta(3), 3, new Interval(low, high), new Form())).Message);

    [Fact]
    public void Too_few_samples_give_no_value() => Assert.Contains("too inaccurate", Assert.Throws<AnalysisException>(
        () => Sizing.ForTarget(Margins.Of("a - x"), Target.FromPf(1e-6), 3, method: new MonteCarlo { Samples = 100_000 })).Message);

    // The cost a + F Φ(10 − a) is least where F φ(10 − a) = 1. From a start at which failure is certain, it first rises.
    [Theory]
    [InlineData(13, true)]
    [InlineData(0.001, false)]
    [InlineData(1000, false)]
    public void The_least_cost_is_found_from_any_start(double start, bool bySampling)
    {
        var exact = Math.Sqrt(2 * Math.Log(1e4 / Math.Sqrt(2 * Math.PI)));

        var found = Sizing.ForLeastCost(Margins.Of("a - 10 - x"), a => new Costs(a, 1e4), start, method: bySampling ? null : new Form());

        Assert.Equal(10 + exact, found.Value, 0.01);
        Check.Close(10 + exact + (1e4 * StandardNormal.Survival(exact)), found.ExpectedCost!.Value, 0.001);
    }

    [Fact]
    public void A_least_cost_at_an_end_is_reported_as_such()
    {
        var problemAt = Margins.Of("a - 10 - x");

        var inRange = Sizing.ForLeastCost(problemAt, a => new Costs(a, 1e4), 16, new Interval(15, 20), new Form());

        Assert.Equal(15, inRange.Value);
        Assert.Contains("range decides", Assert.Single(inRange.Warnings));
        Assert.Contains("letting it fail", Assert.Throws<AnalysisException>(
            () => Sizing.ForLeastCost(problemAt, a => new Costs(a, 5), 12, method: new Form())).Message);
    }
}

using Fiable.Design;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Tests.Design;

public class AgeingTests
{
    // In these margins a is the time, x lasts, and y is renewed.
    private static Ageing Run(string margin, double until, double step = 1, SolveOptions? options = null) =>
        Ageing.Run(Margins.Of(margin), until, step, ["y"], new ImportanceSampling(), options);

    // Given x, the steps are independent: the integral over x of one less the product of their survivals, by the trapezoid rule.
    private static double Exact(Func<double, double, double> threshold, int steps) => Enumerable.Range(-1000, 2001).Select(i => i / 100.0)
        .Sum(x => 0.01 * StandardNormal.Density(x) * -Precise.Expm1(
            Enumerable.Range(1, steps).Sum(time => StandardNormal.LogCdf(threshold(time, x)))));

    [Theory]
    [InlineData(0.3)]
    [InlineData(3)]
    public void The_same_resistance_throughout_gives_the_exact_cumulative_probability_and_hazard(double scatter)
    {
        var reserve = 4.5 * double.Hypot(1, scatter);
        double Cumulative(int steps) => Exact((time, x) => reserve - (0.05 * time) + (scatter * x), steps);

        var ageing = Run(FormattableString.Invariant($"{reserve} - 0.05 * a + {scatter} * x - y"), 20);

        Assert.Equal(Status.Converged, ageing.Status);
        Assert.All([1, 2, 10, 20], steps => Check.Close(Cumulative(steps), ageing.Steps[steps - 1].Cumulative, 0.03));
        Check.Close(StandardNormal.Survival((reserve - 1) / double.Hypot(1, scatter)), ageing.Steps[^1].Instant.Pf, 0.03);
        Check.Close(Math.Log((1 - Cumulative(19)) / (1 - Cumulative(20))), ageing.Steps[^1].HazardRate!.Value, 0.08);
    }

    [Fact]
    public void A_resistance_that_recovers_does_not_undo_failures()
    {
        var ageing = Run("3 + abs(a - 3) - x", 6);

        Check.Close(StandardNormal.Survival(3), ageing.Steps[^1].Cumulative, 0.03);
        Assert.Equal(0, ageing.Steps[^1].HazardRate);
    }

    [Fact]
    public void Independent_steps_have_a_constant_hazard_even_when_most_have_failed()
    {
        var ageing = Run("1 - y", 5, step: 0.5);

        Check.Close(1 - Math.Pow(StandardNormal.Cdf(1), 10), ageing.Steps[^1].Cumulative, 0.02);
        Check.Close(-2 * StandardNormal.LogCdf(1), ageing.Steps[3].HazardRate!.Value, 0.05);
    }

    [Fact]
    public void A_target_without_a_period_bounds_the_total_and_one_with_a_period_bounds_each_period()
    {
        var ageing = Run("5 - 0.1 * a - y", 20);
        double Yearly(int time) => StandardNormal.Survival(5 - (0.1 * time));

        var (total, yearly, decade) = (Enumerable.Range(1, 14).Sum(Yearly), Yearly(14), Enumerable.Range(5, 10).Sum(Yearly));

        Assert.All([Target.FromPf(total), Target.FromPf(yearly, years: 1), Target.FromPf(decade, years: 10)], target =>
            Assert.Equal(14, ageing.ServiceLife(target)!.Time, 0.1));
        Assert.True(ageing.ServiceLife(Target.FromPf(yearly))!.Time < 12);
        Assert.Null(ageing.ServiceLife(Target.FromPf(0.1)));
    }

    [Fact]
    public void A_renewed_load_may_depend_on_what_lasts()
    {
        var load = Variable.Conditional("load", [Margins.X], mean => new Normal(mean[0], 1));
        var problem = new Problem([Margins.X, load], new LimitState("g", Formula.Parse("5 - load")));

        var ageing = Ageing.Run(_ => problem, 10, 1, ["load"], new ImportanceSampling());

        Check.Close(Exact((_, x) => 5 - x, 10), ageing.Steps[^1].Cumulative, 0.03);
        Assert.Contains("'x' is renewed", Assert.Throws<ArgumentException>(() => Ageing.Run(_ => problem, 10, 1, ["x"])).Message);
    }

    [Fact]
    public void What_is_renewed_cannot_be_correlated_with_what_lasts()
    {
        var problem = new Problem(
            [Margins.X, Margins.Y], new LimitState("g", Formula.Parse("5 - x - y")), [new Correlation([Margins.X, Margins.Y], 0.5)]);

        Assert.All(["x", "y"], name =>
            Assert.Contains("correlated", Assert.Throws<ArgumentException>(() => Ageing.Run(_ => problem, 2, 1, [name])).Message));
    }

    [Fact]
    public void Threads_do_not_change_the_digits() => Assert.Equal(
        Run("5 - x - y", 4, options: new() { Threads = 1 }).Steps.Select(step => step.Cumulative),
        Run("5 - x - y", 4, options: new() { Threads = 3 }).Steps.Select(step => step.Cumulative));
}

using Fiable.Design;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Tests.Design;

public class SweepTests
{
    private static readonly double[] Intensities = [0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.6, 0.8, 1.2, 1.6, 2.4, 4];

    // A lognormal capacity: pf is Φ(ln(a / 0.8) / 0.4).
    private static Sweep Fragility(IEnumerable<double> values) => Sweep.Run(Margins.Of("ln(0.8 / a) + 0.4 * x"), values, new Form());

    [Fact]
    public void Two_constants_run_with_the_last_changing_fastest()
    {
        var sweep = Sweep.Run((a, b) => Margins.Of("a - x")(a + b), [1, 2], [0.1, 0.2, 0.3], new Form());

        Assert.Equal([1.1, 1.2, 1.3, 2.1, 2.2, 2.3], sweep.Runs.Select(run => Math.Round(run.Result!.Beta!.Value, 6)));
        Assert.Equal([2, 0.1], sweep.Runs[3].Values);
    }

    // Each step changes pf by 0.3 %, and each run has an error of 3 %: with independent random numbers the curve would zigzag.
    [Fact]
    public void Common_random_numbers_keep_a_curve_in_order()
    {
        var sweep =
            Sweep.Run(Margins.Of("a - x"), Enumerable.Range(0, 20).Select(step => 2 + (step * 0.001)), new MonteCarlo { Samples = 50_000 });

        var pfs = sweep.Runs.Select(run => run.Result!.Pf).ToList();
        Assert.Equal(pfs.OrderDescending(), pfs);
        Assert.True(pfs[0] > pfs[^1]);
    }

    [Fact]
    public void A_value_without_a_result_does_not_lose_the_others()
    {
        var sweep = Sweep.Run(Margins.Of("3 - a * x"), [1, 0, 2], new Form());

        Assert.Equal([false, true, false], sweep.Runs.Select(run => run.Error is not null));
        Check.Close(1.5, sweep.Runs[2].Beta, 1e-6);
    }

    [Fact]
    public void Cancelling_keeps_the_finished_runs()
    {
        using var stop = new CancellationTokenSource();

        var sweep = Sweep.Run(ProblemAt, [1, 2, 3, 4], new Form(), cancellation: stop.Token);

        Assert.Equal([1, 2], sweep.Runs.Select(run => run.Value));

        Problem ProblemAt(double a)
        {
            if (a == 3)
            {
                stop.Cancel();
            }

            return Margins.Of("a - x")(a);
        }
    }

    [Fact]
    public void A_lognormal_fragility_over_a_lognormal_intensity_has_its_closed_form()
    {
        var integral = Fragility(Intensities).Integrate(new Lognormal(Math.Log(0.2), 0.3));

        Check.Close(StandardNormal.Cdf(Math.Log(0.25) / 0.5), integral.Pf, 1e-4);
    }

    // Over the hazard k a⁻³, the rate is k 0.8⁻³ exp(3² 0.4² / 2).
    [Fact]
    public void A_lognormal_fragility_over_a_power_law_hazard_has_its_closed_form()
    {
        var integral = Fragility(Intensities).Integrate(new HazardCurve([100, 0.01], [1e-8, 1e4]));

        Check.Close(0.01 / Math.Pow(0.8, 3) * Math.Exp(0.72), integral.Rate!.Value, 1e-3);
        Check.Close(1 - Math.Exp(-integral.Rate.Value), integral.Pf, 1e-12);
    }

    [Fact]
    public void A_discrete_intensity_weighs_the_runs_themselves()
    {
        var sweep = Fragility([0.2, 0.4, 0.8]);

        var integral = sweep.Integrate(new Discrete([0.2, 0.4, 0.8], [0.9, 0.09, 0.01]));

        Check.Close((0.9 * sweep.Runs[0].Result!.Pf) + (0.09 * sweep.Runs[1].Result!.Pf) + 0.005, integral.Pf, 1e-6);
    }

    [Theory]
    [InlineData(new[] { 0.05, 0.1, 0.15, 0.2 }, "End the sweep higher")]
    [InlineData(new[] { 0.4, 0.5, 0.6, 0.8, 1.2 }, "Start the sweep lower")]
    [InlineData(new[] { 0.05, 0.8, 4 }, "smaller steps")]
    public void A_sweep_that_misses_what_matters_warns_and_its_interval_holds(double[] values, string warning)
    {
        var integral = Fragility(values).Integrate(new Lognormal(Math.Log(0.2), 0.3));

        Assert.Contains(integral.Warnings, text => text.Contains(warning));
        Assert.True(integral.Interval.Contains(StandardNormal.Cdf(Math.Log(0.25) / 0.5)));
    }

    [Theory]
    [InlineData(0.5, 10, "starts at 0.5")]
    [InlineData(0.01, 0.5, "ends at 0.5")]
    public void A_hazard_curve_that_is_too_short_warns(double first, double last, string warning) => Assert.Contains(
        Fragility(Intensities).Integrate(new HazardCurve([first, last], [1e-4 * Math.Pow(first, -3), 1e-4 * Math.Pow(last, -3)])).Warnings,
        text => text.Contains(warning));

    [Fact]
    public void Return_periods_do_not_pass_for_rates() =>
        Assert.Contains("1 / T", Assert.Throws<ArgumentException>(() => new HazardCurve([0.1, 0.2], [50, 475])).Message);

    // x + y has the standard deviation √2, whichever of them is held, and whether failure rises or falls with it.
    [Theory]
    [InlineData("4 - x - y")]
    [InlineData("4 - x + y")]
    public void Holding_a_variable_and_integrating_gives_the_direct_probability(string margin)
    {
        var sweep = Sweep.Run(Margins.Of(margin)(0), Margins.Y, Enumerable.Range(-6, 13).Select(value => (double)value));

        var integral = sweep.Integrate(Margins.Y.Distribution!);

        Check.Close(StandardNormal.Survival(4 / Math.Sqrt(2)), integral.Pf, 0.03);
        Assert.Empty(integral.Warnings);
    }

    [Fact]
    public void A_correlated_variable_cannot_be_held()
    {
        var problem = new Problem(
            [Margins.X, Margins.Y], new LimitState("g", Formula.Parse("4 - x - y")), [new Correlation([Margins.X, Margins.Y], 0.5)]);

        Assert.Contains("correlated", Assert.Throws<ArgumentException>(() => Sweep.Run(problem, Margins.Y, [1, 2])).Message);
    }
}

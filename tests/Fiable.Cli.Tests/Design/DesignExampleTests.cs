using Fiable.Distributions;
using Fiable.Numerics;

namespace Fiable.Cli.Tests.Design;

public class DesignExampleTests
{
    private static readonly Lognormal Strength = Lognormal.FromMoments(280, 0.08 * 280);
    private static readonly Lognormal Load = Lognormal.FromMoments(150000, 0.2 * 150000);
    private static readonly double LogScatter = Math.Sqrt(Math.Log(1.0064 * 1.04));

    [Fact]
    public void The_hanger_is_sized_and_factored_as_two_lognormals_are()
    {
        var json = Tool.Json("design", Tool.Example("hanger.yaml"), "--vary", "area");

        Check.Close(Math.Exp(3.8 * LogScatter) * Load.Quantile(0.5) / Strength.Quantile(0.5), json.Number("value"), 0.001);
        var designStrength = Strength.FromNormal(-3.8 * Math.Sqrt(Math.Log(1.0064)) / LogScatter);
        var designLoad = Load.FromNormal(3.8 * Math.Sqrt(Math.Log(1.04)) / LogScatter);
        Check.Close(Strength.Quantile(0.05) / designStrength, json.Number("run.partial_factors.0.factor"), 0.001);
        Check.Close(designLoad / 200000, json.Number("run.partial_factors.1.factor"), 0.001);
        Assert.True(json.At("met_above").GetBoolean());
    }

    // SciPy's minimize_scalar on the closed form.
    [Fact]
    public void The_hanger_has_its_least_cost()
    {
        var json = Tool.Json("design", Tool.Example("hanger.yaml"), "--vary", "area", "--least-cost");

        Check.Close(1151.46, json.Number("value"), 0.002);
        Check.Close(2928.93, json.Number("expected_cost"), 0.002);
        Assert.Contains("does NOT meet the target", json.At("warnings.0").GetString());
    }

    // By numerical integration of the histograms.
    [Fact]
    public void The_tie_is_sized_for_a_target_on_the_command_line() =>
        Check.Close(1084.73, Tool.Json("design", Tool.Example("tie.yaml"), "--vary", "nominal_area", "--target-pf", "1e-5")
            .Number("value"), 0.0015);

    // NumPy: the distribution of the strength, summed over a grid of the loads.
    [Fact]
    public void The_cantilever_meets_its_target_by_direct_sampling()
    {
        var json = Tool.Json("run", Tool.Example("cantilever.yaml"), "--method", "monte-carlo", "--cov", "0.04");

        Check.Close(3.7866e-5, json.Number("pf"), 0.12);
        Assert.True(json.At("target.met").GetBoolean());
    }

    // SciPy: a Weibull distribution with its scale divided by n^(1/14), integrated over the tension.
    [Fact]
    public void A_longer_chain_is_weaker()
    {
        var json = Tool.Json("sweep", Tool.Example("weakest-link.yaml"), "--vary", "links=1,1000");

        Check.Close(4.4732e-6, json.Number("runs.0.pf"), 0.03);
        Check.Close(2.8152e-3, json.Number("runs.1.pf"), 0.03);
    }

    // The capacity in g is lognormal with a median of 0.8 and a log variance of 0.1525, and the hazard is 2e-5 / intensity³.
    [Fact]
    public void The_fragility_curve_integrates_to_its_closed_forms_and_to_the_direct_run()
    {
        string[] sweep = ["sweep", Tool.Example("fragility.yaml"), "--vary", "intensity=0.1:2:0.1"];
        var exact = StandardNormal.Cdf(Math.Log(0.25) / Math.Sqrt(0.4025));

        Check.Close(exact, Tool.Json(sweep).Number("integral.pf"), 0.03);
        Check.Close(exact, Tool.Json("run", Tool.Example("fragility.yaml")).Number("pf"), 0.03);
        var overHazard = Tool.Json([.. sweep, "--hazard", Tool.Example("data/hazard.csv")]);
        Check.Close(2e-5 / 0.512 * Math.Exp(4.5 * 0.1525), overHazard.Number("integral.rate"), 0.03);
    }

    // NumPy, by direct convolution on a lattice of 0.1 kN.
    [Theory]
    [InlineData("largest", 604.56, 962.43)]
    [InlineData("by_turkstra", 572.59, 961.28)]
    [InlineData("at_an_instant", 409.20, 864.91)]
    public void The_combined_loads_have_the_quantiles_of_a_lattice(string name, double median, double oneInAMillion)
    {
        var json = Tool.Json(
            "distribution", Tool.Example("load-combination.yaml"), "--of", name, "--quantile", "0.5,1-1e-6", "--samples", "1e5");

        Check.Close(median, json.Number("results.0.quantiles.0.value"), 0.002);
        Check.Close(oneInAMillion, json.Number("results.0.quantiles.1.value"), 0.001);
    }

    [Fact]
    public void The_column_under_combined_loads_has_the_probability_of_that_lattice()
    {
        Check.Close(1.9314e-5, Tool.Json("run", Tool.Example("load-combination.yaml")).Number("pf"), 0.03);
        Check.Close(300 + 100 + 15, Tool.Json("check", Tool.Example("load-combination.yaml")).Number("variables.at_an_instant.mean"), 0.01);
    }

    [Fact]
    public void The_bending_resistance_is_the_lognormal_that_its_factors_make()
    {
        var json = Tool.Json("distribution", Tool.Example("bending-resistance.yaml"), "--quantile", "1e-9,0.05");

        var mean = 400000 * 6.28e-4 * 1.05;
        var exact = Lognormal.FromMoments(mean, mean * Math.Sqrt((1.0049 * 1.0016 * 1.0025) - 1));
        Check.Close(exact.Mean, json.Number("results.0.mean"), 5e-4);
        Check.Close(exact.StandardDeviation, json.Number("results.0.sd"), 0.003);
        Check.Close(exact.Quantile(1e-9), json.Number("results.0.quantiles.0.value"), 0.001);
        Check.Close(exact.Quantile(0.05), json.Number("results.0.quantiles.1.value"), 0.001);
    }

    // NumPy: the product of the years' Gumbel probabilities, integrated over strength and rate on a grid.
    [Fact]
    public void The_corroding_bar_has_the_life_that_quadrature_gives()
    {
        var json = Tool.Json("service-life", Tool.Example("corrosion.yaml"));

        Check.Close(8.641e-7, json.Number("steps.49.instant"), 0.03);
        Check.Close(5.451e-6, json.Number("steps.49.cumulative"), 0.03);
        Check.Close(9.159e-4, json.Number("steps.79.cumulative"), 0.03);
        Check.Close(1.2223e-4, json.Number("steps.79.hazard_rate"), 0.08);
        Assert.Equal(64.35, json.Number("service_life.value"), 0.2);
    }

    // NumPy: given the stress error, the margin is a ratio of lognormals, which leaves one integral.
    [Fact]
    public void The_welded_detail_has_the_life_that_quadrature_gives_by_either_command()
    {
        var json = Tool.Json("service-life", Tool.Example("fatigue.yaml"));

        Check.Close(1.9594e-3, json.Number("steps.9.cumulative"), 0.03);
        Check.Close(0.029799, json.Number("steps.19.cumulative"), 0.03);
        Check.Close(43.13, json.Number("service_life.value"), 0.01);
        Check.Close(43.13, Tool.Json("design", Tool.Example("fatigue.yaml"), "--vary", "t").Number("value"), 0.002);
    }

    // The mean of a ramp from 15 to 25 is the difference of two normal loss functions, over its width.
    [Fact]
    public void The_fuzzy_limit_gives_the_mean_degree_of_failure()
    {
        static double Loss(double z) => StandardNormal.Density(z) - (z * StandardNormal.Survival(z));

        Check.Close(2.5 * (Loss(1.2) - Loss(5.2)) / 10, Tool.Json("run", Tool.Example("fuzzy-boundary.yaml")).Number("pf"), 0.03);
    }
}

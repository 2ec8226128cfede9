using Fiable.IO.Models;

namespace Fiable.Cli.Tests.Commands;

/// <summary>Expected values come from SciPy, by its own fits and by quadrature.</summary>
public class FitCommandTests
{
    private static readonly string Lisbon = Tool.Example("data/lisbon-wind.csv"), River = Tool.Example("data/river-flow.csv");

    [Fact]
    public void A_named_fit_gives_parameters_and_return_levels()
    {
        var found = Tool.Json(
            "fit", Lisbon, "--column", "SPEED_KMH", "--distribution", "gumbel", "--return-period", "10,50", "--return-period", "100");
        Assert.Equal((30, "gumbel"), (found.Number("n"), found.At("fits.0.distribution").GetString()));
        Check.Close(94.709842, found.Number("fits.0.parameters.location"), 1e-6);
        Check.Close(-121.660066, found.Number("fits.0.log_likelihood"), 1e-6);
        Check.Close(143.45581, found.Number("fits.0.return_levels.1.value"), 1e-6);
        Check.Close(161.88669, found.Number("fits.0.return_levels.1.interval.1"), 1e-6);
    }

    [Fact]
    public void The_ranking_ends_with_a_line_that_a_model_accepts()
    {
        var (_, output, _) = Tool.Run("fit", Lisbon, "--return-period", "50", "--design-life", "50");
        Assert.Contains("30 values of 'speed_kmh'", output);
        Assert.Contains("Best: lognormal", output);
        Assert.Contains("give levels from 129.4 to 143.5", output);
        var variable = ModelFile.Parse("variables:\n" + output.Split('\n').Single(line => line.Contains("{distribution")))
            .Build().Variables[0];
        Check.Close(132.44948, variable.Distribution!.Quantile(Math.Pow(0.98, 50)), 1e-5);
    }

    [Fact]
    public void A_dated_series_gives_yearly_maxima_or_peaks()
    {
        Check.Close(
            38.932163, Tool.Json("fit", River, "--block", "year", "--distribution", "gumbel").Number("fits.0.parameters.scale"), 1e-6);
        var peaks = Tool.Json("fit", River, "--threshold", "200", "--return-period", "50");
        Assert.Equal((288, 29), (peaks.Number("rows"), peaks.Number("n")));
        Check.Close(433.603, peaks.Number("fits.0.return_levels.0.value"), 1e-4);
    }

    [Fact]
    public void Monthly_rows_are_not_silently_taken_for_years() =>
        Assert.Contains("Periods are counted in rows", Tool.Run("fit", River, "--distribution", "normal", "--return-period", "50").Output);

    [Fact]
    public void A_column_that_may_mark_censoring_is_not_silently_ignored()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("test.csv", "hours,status\n10.5,1\n20,1\n49.5,0\n");
        Assert.Contains("--censored-column", Tool.Run("fit", path, "--distribution", "exponential").Output);
        Assert.Equal(2, Tool.Run("lifetime", path).Status);
        Check.Close(40, Tool.Json("fit", path, "--distribution", "exponential", "--failed-column", "status").Number("fits.0.mean"), 1e-7);
        Check.Close(80, Tool.Json("lifetime", path, "--censored-column", "status").Number("mtbf"), 1e-12);
    }

    [Theory]
    [InlineData(2, "Did you mean 'gumbel'?", "--distribution", "gumble")]
    [InlineData(2, "must be above 1", "--return-period", "1")]
    [InlineData(2, "Commas part the values", "--return-period", "10,000")]
    [InlineData(2, "design life must be above 0", "--design-life", "0")]
    [InlineData(2, "needs a threshold", "--storm-gap", "2")]
    [InlineData(2, "years alone", "--block", "month")]
    [InlineData(1, "no regular maximum", "--distribution", "frechet-min")]
    public void A_refusal_has_its_cause_and_status(int status, string expected, params string[] options)
    {
        var run = Tool.Run(["fit", Lisbon, .. options]);
        Assert.Equal((status, ""), (run.Status, run.Output));
        Assert.Contains(expected, run.Error);
    }

    [Fact]
    public void Check_says_how_much_data_a_model_read() =>
        Assert.Contains("data/lisbon-wind.csv: 30 rows of 'speed_kmh'", Tool.Run("check", Tool.Example("lisbon-wind.yaml")).Output);

    // Sampled to a cov of 1 %. With independent cranes the girder's figure would be 0.0014.
    [Theory]
    [InlineData("lisbon-wind.yaml", 7.70918e-4)]
    [InlineData("crane-girder.yaml", 0.0175739)]
    [InlineData("monthly-maxima.yaml", 4.80002e-3)]
    public void The_examples_that_read_data(string example, double pf) =>
        Check.Close(pf, Tool.Json("run", Tool.Example(example)).Number("pf"), 0.04);
}

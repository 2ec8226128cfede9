namespace Fiable.Cli.Tests.Commands;

public class LifetimeCommandTests
{
    private static readonly string Welds = Tool.Example("data/fatigue-test.csv");

    [Fact]
    public void An_exponential_life_has_its_closed_forms()
    {
        var found = Tool.Json("lifetime", "--distribution", "exponential", "--parameter", "mean=500", "--at", "100", "--at", "300",
            "--repair-time", "20");
        Assert.Equal((500, 520), (found.Number("mttf"), found.Number("mtbf")));
        Check.Close(500.0 / 520, found.Number("availability"), 1e-12);
        Check.Close(Math.Exp(-0.6), found.Number("times.1.reliability"), 1e-12);
        Check.Close(0.002, found.Number("times.1.hazard"), 1e-12);
        Check.Close((1 - Math.Exp(-0.4)) / 200, found.Number("times.1.failure_rate"), 1e-12);
    }

    // The product of the three parts' reliabilities, integrated and differenced in SciPy.
    [Fact]
    public void The_pumping_station()
    {
        var found = Tool.Json("lifetime", Tool.Example("pumping-station.yaml"), "--at", "5");
        Check.Close(9.4473605367, found.Number("mttf"), 1e-8);
        Check.Close(0.8840095103, found.Number("times.0.reliability"), 1e-9);
        Check.Close(0.0692703044, found.Number("times.0.hazard"), 1e-7);
        Assert.True(Tool.Json("lifetime", Tool.Example("pumping-station.yaml"), "--set", "pump_life=6").Number("mttf") < 6);
    }

    // Six of 14 fail by 600; then one leaves, and one of the other seven fails. The fit is SciPy's maximum of the censored likelihood.
    [Fact]
    public void A_life_test_is_read_with_its_run_outs()
    {
        var counted = Tool.Json("lifetime", Welds, "--at", "700");
        Assert.Equal((14, 4), (counted.Number("n"), counted.Number("censored")));
        Check.Close(8.0 / 14 * 6 / 7, counted.Number("times.0.reliability"), 1e-12);
        var fitted = Tool.Json("lifetime", Welds, "--distribution", "weibull");
        Check.Close(2.669692, fitted.Number("fit.parameters.shape"), 1e-6);
        Check.Close(694.19384, fitted.Number("mttf"), 1e-6);
    }

    [Fact]
    public void The_text_says_what_a_censored_test_cannot_show() =>
        Assert.Contains("mean life is above 650.9", Tool.Run("lifetime", Welds).Output);

    [Theory]
    [InlineData("Name a model file")]
    [InlineData("'shape' is missing", "--distribution", "weibull", "--parameter", "scale=3")]
    [InlineData("must be 0 or more", "--distribution", "exponential", "--parameter", "mean=3", "--at", "-1")]
    [InlineData("--column does not apply", "--distribution", "exponential", "--column", "a")]
    public void Bad_input_is_refused(string expected, params string[] options)
    {
        var run = Tool.Run(["lifetime", .. options]);
        Assert.Equal(2, run.Status);
        Assert.Contains(expected, run.Error);
    }
}

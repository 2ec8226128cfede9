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
        Check.Close(0.002, found.Number("times.1.hazard_rate"), 1e-12);
        Check.Close((1 - Math.Exp(-0.4)) / 200, found.Number("times.1.failure_rate"), 1e-12);
    }

    // The product of the three parts' reliabilities, integrated and differenced in SciPy.
    [Fact]
    public void The_pumping_station()
    {
        var found = Tool.Json("lifetime", Tool.Example("pumping-station.yaml"), "--at", "5");
        Check.Close(9.4473605367, found.Number("mttf"), 1e-8);
        Check.Close(0.8840095103, found.Number("times.0.reliability"), 1e-9);
        Check.Close(0.0692703044, found.Number("times.0.hazard_rate"), 1e-7);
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
    public void A_system_and_a_life_test_have_the_same_keys() =>
        Assert.Equal(Tool.Json("lifetime", Welds).Keys(), Tool.Json("lifetime", Tool.Example("pumping-station.yaml")).Keys());

    // At time 4, by the closed forms and by SciPy's quadrature of the reliability.
    [Theory]
    [InlineData("gumbel", "location=5 scale=3", 0.752318696, 0.153156327, 6.73408844)]
    [InlineData("gumbel-min", "location=5 scale=3", 0.488443580, 0.238843770, 3.80930871)]
    [InlineData("frechet", "scale=5 shape=1.1", 0.721463586, 0.135706694, 52.5293743)]
    [InlineData("frechet-min", "location=10 scale=3 shape=3", 0.882496903, 0.0625, 6.07192126)]
    [InlineData("weibull", "scale=8 shape=0.5", 0.493068691, 0.0883883476, 16)]
    [InlineData("weibull-max", "location=10 scale=3 shape=2", 0.981684361, 0.0248764805, 7.34132568)]
    public void Each_extreme_value_law_is_a_life(string law, string parameters, double reliability, double hazard, double mean)
    {
        var found = Tool.Json(
            ["lifetime", "--distribution", law, "--at", "4", .. parameters.Split(' ').Select(parameter => $"--parameter={parameter}")]);
        Check.Close(reliability, found.Number("times.0.reliability"), 1e-8);
        Check.Close(hazard, found.Number("times.0.hazard_rate"), 1e-8);
        Check.Close(mean, found.Number("mttf"), 1e-8);
    }

    // Two failures in a total time on test of 120 + 500 + 610 + 900 give an MTBF of 1065.
    [Theory]
    [InlineData("status", "Failed", "No failure")]
    [InlineData("status", "Failed", "OK")]
    [InlineData("result", "fracture", "run-out")]
    [InlineData("note", "", "runout")]
    [InlineData("censored", "", "x")]
    [InlineData("right censored", "0", "1")]
    [InlineData("is_failed", "1", "")]
    public void Run_outs_are_found_however_they_are_marked(string name, string failed, string censored)
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("test.csv", $"hours,{name}\n120,{failed}\n500,{censored}\n610,{failed}\n900,{censored}\n");
        Check.Close(1065, Tool.Json("lifetime", path).Number("mtbf"), 1e-12);
    }

    [Theory]
    [InlineData("status", "2", "1", "Every value was taken as exact. If column 'status'")]
    [InlineData("note", "at the weld", "runout", "Every value was taken as exact. If column 'note'")]
    [InlineData("qty", "2", "30", "Each row counted once")]
    public void A_column_that_is_not_understood_is_not_silently_ignored(string name, string first, string second, string expected)
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("test.csv", $"hours,{name}\n120,{first}\n500,{second}\n610,{first}\n");
        Assert.Contains(expected, Tool.Json("lifetime", path, "--column", "hours").At("warnings.0").GetString());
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

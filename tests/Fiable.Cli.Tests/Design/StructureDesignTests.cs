namespace Fiable.Cli.Tests.Design;

/// <summary>
/// The frame of the example has three mechanisms, so it stands while floor &lt; Mp, wind &lt; Mp and floor + wind &lt; 1.5 Mp.
/// The expected values are SciPy's quadrature of that.
/// </summary>
public sealed class StructureDesignTests : IDisposable
{
    private static readonly string Frame = Tool.Example("turkstra-frame.yaml");

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_load_leads_in_turn()
    {
        var json = Tool.Json("sweep", Frame, "--vary", "leading=1,2");

        Check.Close(1.2813e-4, json.Number("runs.0.pf"), 0.03);
        Check.Close(1.4346e-5, json.Number("runs.1.pf"), 0.03);
    }

    [Fact]
    public void The_plastic_moment_is_sized() => Check.Close(155.348, Tool.Json("design", Frame, "--vary", "Mp").Number("value"), 0.002);

    [Fact]
    public void The_fragility_to_wind_integrates_to_the_direct_probability() =>
        Check.Close(1.2813e-4, Tool.Json("sweep", Frame, "--vary", "wind=0:130:10").Number("integral.pf"), 0.03);

    // The margin is the load factor less 1, and the load factor is in proportion to Mp.
    [Fact]
    public void The_far_tail_of_the_collapse_factor_agrees_with_the_sizing()
    {
        var json = Tool.Json("distribution", Frame, "--of", "collapse", "--quantile", "7.2348e-5", "--samples", "5000");

        Check.Close(150 / 155.348, 1 + json.Number("results.0.quantiles.0.value"), 0.004);
    }

    // With both loads renewed and nothing else random, the periods are independent.
    [Fact]
    public void Collapse_accumulates_over_periods()
    {
        var timed = File.ReadAllText(Frame).Replace("constants:", "constants:\n  t: 0");
        var model = folder.Write("model.yaml", timed + "time: {constant: t, until: 150, step: 50, renewed: [floor, wind]}");

        Check.Close(1 - Math.Pow(1 - 1.2813e-4, 3), Tool.Json("service-life", model).Number("steps.2.cumulative"), 0.03);
    }

    [Fact]
    public void Collapse_can_have_a_fuzzy_boundary()
    {
        var model = folder.Write("model.yaml", File.ReadAllText(Frame) + "limit_states: {collapse: {width: 0.4}}");

        Check.Close(0.00036471, Tool.Json("run", model).Number("pf"), 0.03);
    }
}

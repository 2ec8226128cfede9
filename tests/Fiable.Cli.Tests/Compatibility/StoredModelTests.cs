namespace Fiable.Cli.Tests.Compatibility;

/// <summary>The files in Format1 stand for the models that users have kept, and must never be rewritten. All values are by hand.</summary>
public class StoredModelTests
{
    public static string Stored(string name) => Repository.PathOf($"tests/Fiable.Cli.Tests/Compatibility/Format1/{name}");

    [Fact]
    public void Every_kind_of_variable_keeps_its_mean()
    {
        const double Euler = 0.5772156649015329, GammaOfThreeQuarters = 1.2254167024651776;
        var rootOfPi = Math.Sqrt(Math.PI);
        double[] means =
        [
            10, 1 + Math.Exp(0.5), Euler + Math.Log(50), 7, GammaOfThreeQuarters, 3 - GammaOfThreeQuarters, rootOfPi, 5 - rootOfPi,
            1, 3 / 0.75, 2 / 4.0, 6, 7, 4, 2, 1.75, 4, 20, 5, 6.5, 5 + (3 * 2 * 0.5),
        ];
        var result = Tool.Json("analyze", Stored("variables.yaml"));
        Assert.All(means.Index(), mean => Check.Close(mean.Item, result.Number($"variables.{(char)('a' + mean.Index)}"), 1e-5));
        Assert.Equal(10 - 2 - 4, result.Number("formulas.language"));
    }

    // Three independent margins, each three standard deviations from zero.
    [Fact]
    public void A_system_keeps_its_probability_and_its_target()
    {
        var result = Tool.Json("run", Stored("system.yaml"), "--method", "form");
        Check.Close(1 - Math.Pow(1 - 1.349898e-3, 3), result.Number("pf"), 1e-3);
        Check.Close(3.3, result.Number("target.beta"), 1e-9);
    }

    // Two in parallel last 10 / 2 + 10.
    [Fact]
    public void A_lifetime_keeps_its_mean() => Check.Close(15, Tool.Json("lifetime", Stored("lives.yaml")).Number("mttf"), 1e-8);

    // Two cantilevers of Mp = 100 share the push through a link. The margin is 100 (f₁ + f₂) − 4 push.
    [Theory]
    [InlineData("analyze", "formulas.sway", 10 * 64 / (3 * 2e4))]
    [InlineData("analyze", "formulas.lean", 10 * 16 / (3 * 2e4))]
    [InlineData("analyze", "formulas.lift", 8)]
    [InlineData("analyze", "formulas.span", 2 * 64 / 8)]
    [InlineData("analyze", "formulas.fibre", (16 / 1e-3) + 10)]
    [InlineData("analyze", "collapse.load_factor", 200 / 80.0)]
    [InlineData("run", "mechanisms.0.beta", 120 / 24.49490)]
    public void A_frame_keeps_its_responses(string command, string path, double expected) =>
        Check.Close(expected, Tool.Json(command, Stored("frame.yaml")).Number(path), 1e-4);

    // The wave's inertia force is ρ Cm (π/4) D² (H/2) g tanh(kd), and ω² = g k tanh(kd) gives tanh(kd) = 0.80459.
    [Theory]
    [InlineData("earthquake.forces.0", 1000 * 0.32 / 4)]
    [InlineData("wind.force", 0.5 * 1.25 * 400 * ((1.2 * 0.5 * 10) + (2 * 3)))]
    [InlineData("waves.force", -1000 * 2 * Math.PI / 4 * 0.25 * 0.5 * 9.81 * 0.80459)]
    public void Generated_loads_keep_their_size(string path, double expected) =>
        Check.Close(expected, Tool.Json("analyze", Stored("site.yaml")).Number(path), 1e-4);
}

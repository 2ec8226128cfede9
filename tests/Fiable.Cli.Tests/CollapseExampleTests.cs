namespace Fiable.Cli.Tests;

public sealed class CollapseExampleTests
{
    // The beam's value is a closed form. The others are independent recomputations with one linear program a sample.
    [Theory]
    [InlineData("portal.yaml", 1.40625e-6)]
    [InlineData("jacket.yaml", 2.90618e-3)]
    [InlineData("propped-beam.yaml", 3.32894e-4)]
    [InlineData("ten-storey-axial.yaml", 1.98416e-9)]
    public void An_example_gives_its_probability_between_its_bounds(string name, double pf)
    {
        var run = Tool.Json("run", Tool.Example(name), "--bounds");
        Check.Close(pf, run.Number("pf"), 0.04);
        Assert.Equal("converged", run.At("status").GetString());
        Assert.InRange(run.Number("bounds.0"), 0.96 * pf, 1.01 * pf);
        Assert.InRange(run.Number("bounds.1"), pf, 9 * pf);
    }

    // An independent recomputation.
    [Fact]
    public void The_jacket_is_safer_with_independent_members() =>
        Check.Close(1.05296e-3, Tool.Json("run", Tool.Example("jacket.yaml"), "--set", "rho=0").Number("pf"), 0.04);

    // From SciPy's linear programs, with Galambos's rules written out: one at the means, and 12,000 in importance sampling (cov 1.8 %).
    [Fact]
    public void The_portal_is_weaker_with_buckling_and_shear()
    {
        Check.Close(1.4943598, Tool.Json("analyze", Tool.Example("portal-buckling.yaml")).Number("collapse.load_factor"), 1e-6);
        Check.Close(1.525e-4, Tool.Json("run", Tool.Example("portal-buckling.yaml")).Number("pf"), 0.06);
    }

    // Hardening: the short tie breaks with 1.15 + 1.05. Softening: the long one yields with 0.9 + 1. Both variables are lognormal.
    [Theory]
    [InlineData("0.05", 2.2)]
    [InlineData("-0.1", 1.9)]
    public void Ties_that_harden_or_soften_have_the_index_of_their_peak_load(string slope, double peak)
    {
        var beta = Math.Log(peak * 100 / 120 * Math.Sqrt(1.04 / 1.01)) / Math.Sqrt(Math.Log(1.04 * 1.01));
        var run = Tool.Json("run", Tool.Example("hardening-ties.yaml"), "--set", $"slope={slope}", "--method", "form");
        Assert.Equal(beta, run.Number("beta"), 1e-4);
    }

    [Fact]
    public void A_product_of_loads_is_spelt_alike_in_every_margin()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("cantilever.yaml", """
            fiable: 1
            variables:
              p: {distribution: normal, mean: 4, sd: 1}
              area: {distribution: normal, mean: 3, sd: 0.1}
            structure:
              kind: plane-frame
              nodes: {A: [0, 0], B: [0, 5]}
              supports: {A: fixed}
              members: {post: {nodes: [A, B], E: 1, A: 1, I: 1, Mp: 100}}
              loads: [{node: B, fx: p * area}]
            """);
        string[][] commands = [["analyze", path], ["run", path], ["run", path, "--method", "failure-tree"]];
        Assert.All(commands, command => Assert.Contains("Mp(post) - 5*p*area", Tool.Run(command).Output, StringComparison.Ordinal));
    }

    [Fact]
    public void The_portal_names_its_mechanism_in_json_and_in_text()
    {
        // The margin is normal: its mean over its standard deviation.
        var run = Tool.Json("run", Tool.Example("portal.yaml"));
        var deviation = Math.Sqrt((2 * Math.Pow(0.11 * 2925.31, 2)) + Math.Pow(0.22 * 1292.83, 2) + (500 * 500));
        Check.Close(((2 * 2925.31) + (2 * 1292.83) - 5000) / deviation, run.Number("mechanisms.0.beta"), 1e-7);
        Assert.Equal("Mp(left) + 2*Mp(beam) + Mp(right) - 500*H", run.At("mechanisms.0.margin").GetString());
        Assert.Equal("B", run.At("mechanisms.0.hinges.1.node").GetString());
        Assert.Equal(1, run.At("member_risks").EnumerateArray().Sum(risk => risk.Number("share")), 1e-9);
        Assert.Contains(
            "left at A, beam at B, beam at C, right at D", Tool.Run("run", Tool.Example("portal.yaml")).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_space_frame_fails_mostly_by_either_roof_beam()
    {
        // Either fixed beam alone collapses at 16 Mp / L². Sway with them can only add to that.
        using var folder = new TemporaryFolder();
        var beams = folder.Write("beams.yaml", """
            fiable: 1
            variables:
              fy: {distribution: lognormal, mean: 300000, cov: 0.06}
              roof: {distribution: gumbel, mean: 22, cov: 0.2}
              a: {distribution: lognormal, mean: 1, cov: 0.08}
              b: {distribution: lognormal, mean: 1, cov: 0.08}
            limit_states:
              front: 16 * 4.8e-4 * fy * a / 36 - roof
              back: 16 * 4.8e-4 * fy * b / 36 - roof
            """);
        var (run, alone) = (Tool.Json("run", Tool.Example("space-frame.yaml")), Tool.Json("run", beams).Number("pf"));
        Assert.InRange(run.Number("pf"), 0.96 * alone, 1.25 * alone);
        Assert.Equal("converged", run.At("status").GetString());
        Assert.Matches(@"^2\*Mp\((front|back)\) - 4.5\*roof$", run.At("mechanisms.0.margin").GetString());
        Assert.Equal(0.5, run.Number("mechanisms.0.hinges.1.position"), 1e-3);
    }

    [Fact]
    public void A_formula_model_has_the_keys_of_collapse_with_nothing_in_them()
    {
        var run = Tool.Json("run", Tool.Example("two-margins.yaml"));
        string[] keys = ["mechanisms", "member_risks", "mechanism_check", "failure_tree"];
        Assert.Equal(["[]", "[]", "null", "null"], keys.Select(key => run.At(key).GetRawText()));
    }
}

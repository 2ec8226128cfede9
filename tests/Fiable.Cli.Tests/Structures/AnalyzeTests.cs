using System.Text.Json;

namespace Fiable.Cli.Tests.Structures;

/// <summary>
/// The frames' expected values come from a separate NumPy stiffness program, with 4 million (concrete) or 20 million (panel) crude samples.
/// The pole's come from an independent integration of its differential equation.
/// </summary>
public class AnalyzeTests
{
    private const string Portal = """
        fiable: 1
        variables: {H: {distribution: normal, mean: 10, cov: 0.1}}
        structure:
          kind: plane-frame
          nodes: {A: [0, 0], B: [0, 500], C: [1000, 500], D: [1000, 0]}
          supports: {A: fixed, D: fixed}
          sections: {column: {E: 2100, A: 175, I: 9114.58, Mp: 2925.31}}
          members:
            left: {nodes: [A, B], section: column}
            beam: {nodes: [B, C], section: column, A: 104, I: 2998.67, Mp: 1292.83}
            right: {nodes: [D, C], section: column}
          loads: [{node: B, fx: H}]
          scatter: {distribution: normal, cov: 0.11}
        """;

    [Fact]
    public void The_portal_hinges_at_its_published_load_factors()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("portal.yaml", Portal);
        var json = Tool.Json("analyze", path);
        Assert.All(new[] { 1.5544, 1.5571, 1.6871, 1.6873 }.Index(), hinge =>
            Check.Close(hinge.Item, json.Number($"collapse.hinges.{hinge.Index}.load_factor"), 5e-5));
        Check.Close(2 * (2925.31 + 1292.83) / 5000, json.Number("collapse.load_factor"), 1e-8);
        Check.Close(-10, json.Number("reactions.A.fx") + json.Number("reactions.D.fx"), 1e-9);
        Assert.Contains("4: 2*Mp(beam) + Mp(left) + Mp(right) - 500*H", Tool.Run("analyze", path).Output);
    }

    [Fact]
    public void The_portals_failure_tree_brackets_the_probability_of_its_three_sway_mechanisms()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("portal.yaml", Portal);
        var json = Tool.Json("run", path, "--method", "failure-tree");
        Assert.All(["pf", "bounds.0", "bounds.1"], key => Check.Close(1.406e-6, json.Number(key), 0.06));
        Assert.Equal(("left at A", 4),
            (json.At("failure_tree.branches.0.hinge").GetString(), json.At("failure_tree.paths.0.hinges").GetArrayLength()));
        Assert.Contains("right at D", Tool.Run("run", path, "--method", "failure-tree").Output);
    }

    [Fact]
    public void The_pole_deflects_by_30_cm_and_fails_once_in_forty()
    {
        var json = Tool.Json("analyze", Tool.Example("pole.yaml"));
        Check.Close(0.299074, json.Number("displacements.top.x"), 1e-5);
        Check.Close(1125730, json.Number("limit_states.bending"), 1e-5);
        Check.Close(1.97849, Tool.Json("run", Tool.Example("pole.yaml"), "--method", "form").Number("beta"), 1e-3);
    }

    [Fact]
    public void A_pole_that_buckles_has_no_displacements_and_says_why()
    {
        var json = Tool.Json("analyze", Tool.Example("pole.yaml"), "--set", "span=5000");
        Assert.All(["displacements", "limit_states.bending"], key => Assert.Equal(JsonValueKind.Null, json.At(key).ValueKind));
        Assert.Contains("buckles", json.At("warnings.0").GetString());
    }

    [Fact]
    public void The_seventh_storey_drifts_most()
    {
        var path = Tool.Example("ten-storey-drift.yaml");
        Check.Close(0.006 - (4 * 0.2 * 0.004720063591577), Tool.Json("analyze", path).Number("limit_states.storey7"), 1e-9);
        Check.Close(0.042332, Tool.Json("run", path, "--method", "form").Number("pf"), 1e-3);
    }

    [Fact]
    public void The_concrete_frame_fails_at_its_leeward_column()
    {
        var path = Tool.Example("concrete-frame-wind.yaml");
        var json = Tool.Json("analyze", path);
        Check.Close(15.766217210, json.Number("limit_states.columnC"), 1e-9);
        Check.Close(56.762207540, json.Number("limit_states.beamAB"), 1e-9);
        Check.Close(52.450897704, json.Number("limit_states.column_shear"), 1e-9);
        Check.Close(0.011545, Tool.Json("run", path, "--method", "importance", "--cov", "0.02").Number("pf"), 0.07);
    }

    [Theory]
    [InlineData("0.3", 1.183e-3, 200 / 0.65423976608 / 150)]
    [InlineData("1", 3.26e-5, 0.8 * 500 / 150)]
    public void The_panel_is_much_less_safe_with_a_brittle_strut(string kept, double pf, double factor)
    {
        string[] model = [Tool.Example("brittle-truss.yaml"), "--set", $"kept={kept}"];
        Check.Close(factor, Tool.Json(["analyze", .. model]).Number("collapse.load_factor"), 1e-8);
        Check.Close(pf, Tool.Json(["run", .. model, "--cov", "0.02"]).Number("pf"), 0.12);
    }

    [Fact]
    public void A_model_with_no_structure_has_its_formulas_and_limit_states_at_the_means()
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("plain.yaml",
            "{fiable: 1, variables: {R: {distribution: lognormal, mean: 3, sd: 1}}, "
            + "formulas: {twice: 2 * R}, limit_states: {g: twice - 7}}");
        var json = Tool.Json("analyze", path);
        Check.Close(6, json.Number("formulas.twice"), 1e-12);
        Check.Close(-1, json.Number("limit_states.g"), 1e-12);
        Assert.Contains("FAILS", Tool.Run("analyze", path).Output);
    }
}

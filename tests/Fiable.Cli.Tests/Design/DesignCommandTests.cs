using System.Globalization;
using Fiable.Numerics;

namespace Fiable.Cli.Tests.Design;

public sealed class DesignCommandTests : IDisposable
{
    // Its beta is (a + b) / s.
    private const string Linear = """
        fiable: 1
        constants: {a: 3, b: 0, s: 1}
        variables:
          x: {distribution: normal, mean: 0, sd: s}
          idle: {distribution: normal, mean: 0, sd: 1}
        formulas: {twice: 2 * x, unused: idle + 1}
        limit_states: {g: a + b - x}

        """;

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a=3,1,2", new[] { 3.0, 1, 2 })]
    [InlineData("a=1:3", new[] { 1.0, 2, 3 })]
    [InlineData("a=0.1:0.45:0.1,2", new[] { 0.1, 0.2, 0.3, 0.4, 2 })]
    [InlineData("a=0.3:-0.1:0.1", new[] { 0.3, 0.2, 0.1, 0, -0.1 })]
    public void A_sweep_takes_lists_and_ranges(string vary, double[] values)
    {
        var runs = Tool.Json("sweep", Model(), "--vary", vary, "--set", "b=1", "--method", "form").At("runs").EnumerateArray().ToList();

        Assert.Equal(values, runs.Select(run => run.Number("set.a")));
        Assert.All(runs, run => Assert.Equal(run.Number("set.a") + 1, run.Number("beta"), 6));
    }

    [Fact]
    public void A_sweep_of_two_constants_prints_as_CSV_and_as_text()
    {
        string[] sweep = ["sweep", Model("target: {beta: 2.5}"), "--vary", "a=3,6", "--vary", "s=1,2", "--method", "form"];

        var rows = Tool.Run([.. sweep, "--csv"]).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

        Assert.Equal("a,s,pf,pf_low,pf_high,beta,status,target_met", rows[0]);
        Assert.Equal([3, 1.5, 6, 3], rows.Skip(1).Select(row => Math.Round(Number(row.Split(',')[5]), 6)));
        Assert.Equal(["true", "false", "true", "true"], rows.Skip(1).Select(row => row.Split(',')[7]));
        Assert.Matches(@"3 +2 +0\.0668 +1\.500 +approximate +NOT MET", Tool.Run(sweep).Output);
    }

    [Fact]
    public void A_run_with_no_result_has_the_keys_of_the_others()
    {
        var json = Tool.Json("sweep", folder.Write("flat.yaml", Linear.Replace("b - x", "b * x")), "--vary", "b=0,1", "--method", "form");

        Assert.Equal(json.At("runs.1").Keys(), json.At("runs.0").Keys());
        Assert.Equal(("null", "null"), (json.At("runs.0.pf").GetRawText(), json.At("runs.1.error").GetRawText()));
        Assert.Equal($"At b = 0: {json.At("runs.0.error")}", json.At("warnings.0").GetString());
    }

    [Fact]
    public void A_row_left_out_of_a_hazard_curve_is_named()
    {
        var hazard = folder.Write("hazard.csv", "level,rate\n1,0.1\n2,NA\n3,0.001\n4,0.0001\n");

        var json = Tool.Json("sweep", Model(), "--vary", "x=1,4", "--hazard", hazard);

        Assert.Contains("Left out line 3", json.At("warnings").ToString());
    }

    // The one step fails with Φ(−4) = 3.2e-5.
    [Theory]
    [InlineData("1e-4", "true")]
    [InlineData("1e-5", "false")]
    public void A_life_says_whether_its_target_holds_to_the_end(string pf, string met) => Assert.Equal(
        met,
        Tool.Json("service-life", Model("time: {constant: b, until: 1, renewed: [x]}"), "--target-pf", pf).At("target.met").GetRawText());

    [Theory]
    [InlineData("target: {class: rc3, years: 50}", "", 4.3)]
    [InlineData("target: {beta: 4.7, from_years: 1, years: 50}", "", 3.8263)]
    [InlineData("target: {beta: 4.7, years: 1}", "--target-years 50", 3.8263)]
    [InlineData("target: {beta: 3, years: 1}", "--target-class RC1", 4.2)]
    [InlineData("target: {beta: 6 - a}", "--set a=1", 3)]
    [InlineData("", "--target-class RC2 --target-years 1", 4.7)]
    [InlineData("target: {beta: 1}", "--target-beta 5", 5)]
    public void A_design_takes_its_target_from_the_model_or_the_flags(string more, string flags, double beta)
    {
        string[] design = ["design", Model(more), "--vary", "a", "--method", "form"];

        Assert.Equal(beta, Tool.Json([.. design, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Number("value"), 1e-4);
    }

    [Fact]
    public void The_text_of_a_design_leads_with_the_value() =>
        Assert.Matches(
            @"\n  s +0\.75\r?\n  Target +just met here, and met below",
            Tool.Run("design", Model(), "--vary", "s", "--target-beta", "4", "--method", "form").Output);

    [Theory]
    [InlineData("", "sweep --vary c=1,2", 2, "no constant 'c'")]
    [InlineData("", "sweep --vary a", 2, "needs values")]
    [InlineData("", "sweep --vary a=0:1:0", 2, "more than 10000")]
    [InlineData("", "sweep --vary a=0.1:0.5", 2, "only one value")]
    [InlineData("", "sweep --vary a=1,2 --vary a=3", 2, "two different")]
    [InlineData("", "sweep --vary s=1,-1", 2, "With s = -1: 'sd' cannot be negative")]
    [InlineData("", "sweep --vary a=1,2 --csv --json", 2, "not both")]
    [InlineData("", "sweep --vary a=1 --hazard none.csv", 2, "two or more values")]
    [InlineData("", "design --vary a", 2, "no target")]
    [InlineData("", "design --vary x --target-beta 3", 2, "is a variable")]
    [InlineData("", "design --vary a=2:1 --target-beta 3", 2, "LOW:HIGH")]
    [InlineData("", "design --vary a --target-beta 3 --target-pf 0.1", 2, "only one")]
    [InlineData("", "design --vary a --target-class RC2", 2, "--target-years")]
    [InlineData("", "design --vary a --least-cost", 2, "cost: {")]
    [InlineData("", "design --vary a=1:2 --target-beta 3", 1, "No value tried from 1 to 2 meets")]
    [InlineData("", "service-life", 2, "no 'time'")]
    [InlineData("", "distribution --of twise", 2, "Did you mean 'twice'")]
    [InlineData("", "distribution --quantile 5", 2, "0.05 for 5 %")]
    [InlineData("target: {class: RC2}", "check", 2, "needs 'years'")]
    [InlineData("target: {class: RC2, beta: 3}", "check", 2, "one of 'pf', 'beta' and 'class'")]
    [InlineData("cost: {initial: x, failure: 1}", "check", 2, "no variables")]
    [InlineData("time: {constant: a, until: 5}", "check", 2, "'renewed' is missing")]
    [InlineData("time: {constant: a, until: 5, renewed: [z]}", "check", 2, "no variable 'z'")]
    [InlineData("time: {constant: a, until: 5, step: 2, renewed: []}", "check", 2, "whole number of steps")]
    public void What_cannot_be_done_is_said(string more, string line, int status, string message)
    {
        var words = line.Split(' ');

        var (found, output, error) = Tool.Run([words[0], Model(more), .. words[1..]]);

        Assert.Equal((status, ""), (found, output));
        Assert.Contains(message, error);
    }

    [Theory]
    [InlineData("{distribution: normal, mean: 1, sd: 1, fractile: 5}", "0.05 for 5 %")]
    [InlineData("{distribution: normal, mean: 1, sd: 1, fractile: 0.1, characteristic: 1}", "not both")]
    [InlineData("{combination: sum, mean: 1, loads: [{distribution: normal, mean: 1, sd: 1}]}", "belongs to one of the 'loads'")]
    [InlineData("{combination: turkstra, loads: [{distribution: normal, mean: x, sd: 1}]}", "no variables")]
    [InlineData("{combination: turkstra, loads: [{distribution: normal, mean: 1, sd: 1, presence: 25}]}", "up to 1, not 25")]
    [InlineData("{combination: sum, loads: []}", "from 1 to 20 loads")]
    public void A_faulty_variable_is_pointed_at(string variable, string message)
    {
        var error = Tool.Run(
            "check", folder.Write("model.yaml", Linear.Replace("idle: {distribution: normal, mean: 0, sd: 1}", "idle: " + variable))).Error;

        Assert.Contains("model.yaml:5:", error);
        Assert.Contains(message, error);
    }

    [Fact]
    public void A_life_prints_as_text_and_as_CSV()
    {
        var model = Model("time: {constant: b, until: 1, step: 0.25, renewed: [x]}\ntarget: {pf: 0.5}");

        var rows = Tool.Run("service-life", model, "--csv").Output.Trim().Split('\n');

        Assert.Equal(5, rows.Length);
        Check.Close(
            new[] { 3.25, 3.5, 3.75, 4 }.Sum(StandardNormal.Survival),
            Number(rows[^1].Split(',')[Array.IndexOf(rows[0].Split(','), "cumulative")]),
            0.03);
        Assert.Matches("Service life +more than 1", Tool.Run("service-life", model).Output);
    }

    [Fact]
    public void Saved_samples_are_those_behind_a_crude_run()
    {
        var pf = Tool.Json(
            "run", Model(), "--set", "a=1", "--method", "monte-carlo", "--samples", "5000", "--save-samples", folder.PathOf("s.csv"))
            .Number("pf");

        var lines = File.ReadAllLines(folder.PathOf("s.csv"));
        var rows = lines.Skip(1).Select(line => line.Split(',').Select(Number).ToArray()).ToList();
        Assert.Equal(("x,twice,g,failed", 5000), (lines[0], rows.Count));
        Assert.All(rows, row => Assert.Equal([2 * row[0], 1 - row[0], row[0] >= 1 ? 1 : 0], row[1..]));
        Assert.Equal(pf, rows.Average(row => row[3]));
    }

    [Fact]
    public void Saved_samples_are_those_behind_a_distribution_and_their_names_stay_text()
    {
        var json = Tool.Json(
            "distribution", Model(), "--of", "-max(x, idle)", "--samples", "3000", "--save-samples", folder.PathOf("s.csv"));

        var lines = File.ReadAllLines(folder.PathOf("s.csv"));
        Assert.Equal("x,idle,\"'-max(x, idle)\"", lines[0]);
        Check.Close(json.Number("results.0.mean"), lines.Skip(1).Average(line => Number(line.Split(',')[2])), 1e-10);
    }

    [Fact]
    public void A_run_that_fails_leaves_an_older_file_of_samples_as_it_was()
    {
        var (model, older) = (folder.Write("flat.yaml", Linear.Replace("a + b - x", "1 + 0 * x")), folder.Write("s.csv", "older"));

        Assert.Equal(1, Tool.Run("run", model, "--method", "form", "--save-samples", older).Status);

        Assert.Equal("older", File.ReadAllText(older));
        Assert.Equal(2, Directory.GetFiles(folder.Path).Length);
    }

    [Fact]
    public void Samples_never_overwrite_the_model()
    {
        var model = Model();

        Assert.Equal(2, Tool.Run("run", model, "--save-samples", model).Status);

        Assert.Equal(Linear, File.ReadAllText(model));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private string Model(string more = "") => folder.Write("model.yaml", Linear + more);
}

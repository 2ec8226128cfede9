using Fiable.IO.Files;
using Fiable.IO.Models;

namespace Fiable.IO.Tests.Models.Solvers;

public class SolverReaderTests
{
    [Theory]
    [InlineData("[sh, run.sh]", "sh run.sh", "model.yaml:7:12: The command is a list")]
    [InlineData("[sh, run.sh]", "[sh, {{x}}]", "model.yaml:7:")]
    [InlineData("[sh, run.sh]", "[sh, '{{z}}']", "model.yaml:7: There is no variable, constant or formula 'z'.")]
    [InlineData("{run.sh:", "{../run.sh:", "model.yaml:8:15: '../run.sh' is not a file inside the solver's work folder.")]
    [InlineData("{run.sh:", "{stdout:", "model.yaml:8:15: 'stdout' holds what the solver prints.")]
    [InlineData("run.template", "gone", "model.yaml:8:23: There is no file 'gone'.")]
    [InlineData("{pattern:", "{file: /tmp/out, pattern:", "model.yaml:10:15: '/tmp/out' is not a file inside")]
    [InlineData("{pattern:", "{file: a/../../out, pattern:", "is not a file inside")]
    [InlineData(@"(\S+)", @"\S+", "model.yaml:10:18: The pattern needs brackets around the number")]
    [InlineData(@"(\S+)", @"(\S+", "model.yaml:10:18: This is not a regular expression.")]
    [InlineData("{pattern:", "{range: [2, limit], pattern:", "model.yaml:10:16: The low end of the range")]
    [InlineData("    y: {", "    x: {", "'x' is already defined on line 4.")]
    [InlineData("  command", "  timeout: 0\n  command", "model.yaml:7:12: The time-out must be above zero.")]
    [InlineData("  command", "  retries: -1\n  command", "model.yaml:7:12: The number of retries lies from 0 to 100.")]
    [InlineData("  command", "  timout: 5\n  command", "Did you mean 'timeout'?")]
    public void A_fault_in_the_section_is_named_at_its_place(string old, string written, string expected)
    {
        using var model = new ScriptedModel();
        File.WriteAllText(model.Path, File.ReadAllText(model.Path).Replace(old, written));
        Assert.Contains(expected, Assert.Throws<InputException>(() => ModelFile.Load(model.Path).Build()).Message);
    }

    [Fact]
    public void Every_fault_of_a_template_is_named_at_its_place()
    {
        using var model = new ScriptedModel("a {{limt}} {{x:.3q}}\n{{2 * y}}");
        var faults = Assert.Throws<InputException>(() => ModelFile.Load(model.Path).Build()).Faults;
        Assert.Collection(
            faults.Select(fault => fault.ToString()),
            fault => Assert.Contains("run.template:3:5: There is no variable, constant or formula 'limt'. Did you mean 'limit'?", fault),
            fault => Assert.Contains("run.template:3:16: '.3q' is not a number format.", fault),
            fault => Assert.Contains("depends on itself", fault));
    }

    [Fact]
    public void Building_runs_nothing_even_where_a_variable_asks_for_an_output()
    {
        using var model = new ScriptedModel();
        var text = File.ReadAllText(model.Path)
            .Replace("limit_states: {g: limit - y}", "  z: {distribution: normal, mean: y, sd: 1}\nlimit_states: {g: z}");
        var error = Assert.Throws<InputException>(() => ModelFile.Parse(text, model.Path).Build(allowSolver: true));
        Assert.Contains("not on a structure or a solver", error.Message);
        Assert.Empty(model.Calls);
    }

    [Fact]
    public void A_solver_that_gets_no_variable_earns_a_warning()
    {
        using var model = new ScriptedModel();
        model.Folder.Write("run.template", "echo y = {x} {{limit}}");
        Assert.Contains(ModelFile.Load(model.Path).Build().Warnings, warning =>
            warning.Message.StartsWith("No template or argument holds a variable", StringComparison.Ordinal));
    }

    [Fact]
    public void A_coarse_format_sets_the_noise_unless_its_value_is_constant()
    {
        using ScriptedModel coarse = new("# {{x:.2e}}"), constant = new("# {{limit:.2e}}", "digits: 9");
        Assert.Equal(5e-3, ModelFile.Load(coarse.Path).Build().Problem.Program.Noise, 1e-12);
        Assert.Equal(5e-9, ModelFile.Load(constant.Path).Build().Problem.Program.Noise, 1e-18);
    }
}

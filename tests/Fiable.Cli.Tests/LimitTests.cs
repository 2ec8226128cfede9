namespace Fiable.Cli.Tests;

/// <summary>Past a limit, a model is refused at once, in a process whose heap is capped at 512 MB.</summary>
public class LimitTests
{
    private const string CappedHeap = "DOTNET_GCHeapHardLimit=0x20000000";

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));

    private static string Variables(int count) => "variables:\n" + Lines(count, i => $"  x{i}: {{distribution: normal, mean: 1, sd: 1}}");

    private static string ModelPast(string limit) => limit switch
    {
        "file size" => "title: " + new string('a', 17 << 20),
        "nesting" => "title: " + new string('[', 1_000_000),
        "aliases" => "a0: &a0 [1, 1]\n" + Lines(60, i => $"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]"),
        "values" => $"title: [{string.Concat(Enumerable.Repeat("1, ", 3_000_000))}]",
        "formula length" => "limit_states:\n  g: " + string.Concat(Enumerable.Repeat("1+", 600_000)) + "1",
        "formula nesting" => "limit_states:\n  g: " + new string('(', 500_000),
        "formula chain" => "formulas:\n" + Lines(50_000, i => $"  f{i}: f{i + 1} + 1") + "  f50000: 1",
        "system nesting" => "limit_states: {g: 1}\nfailure: " + string.Concat(Enumerable.Repeat("any(", 100_000)),
        "nodes" => "structure:\n  kind: plane-truss\n  nodes:\n" + Lines(5001, i => $"    n{i}: [{i}, 0]"),
        "members" => "structure:\n  kind: plane-truss\n  members:\n" + Lines(5001, i => $"    m{i}: {{nodes: [a, b]}}"),
        _ => Variables(20_001),
    };

    [Theory]
    [InlineData("file size", "16 MB")]
    [InlineData("nesting", "nest 50 deep")]
    [InlineData("aliases", "aliases expanded")]
    [InlineData("values", "values")]
    [InlineData("formula length", "1000000 characters")]
    [InlineData("formula nesting", "nest 200 deep")]
    [InlineData("formula chain", "Define each before its use")]
    [InlineData("system nesting", "nest 50 deep")]
    [InlineData("nodes", "may have 5000 nodes, and this one has 5001")]
    [InlineData("members", "may have 5000 members, and this one has 5001")]
    [InlineData("variables", "20000 variables")]
    public void A_model_past_a_limit_is_refused_clearly(string limit, string words)
    {
        using var folder = new TemporaryFolder();
        var (status, _, error) = ToolProcess.Run(CappedHeap, "check", folder.Write("model.yaml", ModelPast(limit)));
        Assert.Contains(words, error);
        Assert.Equal(2, status);
    }

    [Fact]
    public void Ten_thousand_variables_and_a_doubling_chain_of_formulas_fit_in_the_same_memory()
    {
        // g is 2⁵⁰ (Σx − 9700): normal with beta = 300 / 100. Written out as a tree it would have 10¹⁹ nodes.
        using var folder = new TemporaryFolder();
        var model = Variables(10_000) + $"formulas:\n  f0: {string.Join(" + ", Enumerable.Range(0, 10_000).Select(i => $"x{i}"))} - 9700\n"
            + Lines(50, i => $"  f{i + 1}: f{i} + f{i}") + "limit_states: {g: f50}";
        var (status, output, error) = ToolProcess.Run(CappedHeap, "run", folder.Write("model.yaml", model), "--method", "form", "--json");
        Assert.True(status == 0, error);
        Assert.Equal(3, System.Text.Json.JsonElement.Parse(output).Number("beta"), 1e-6);
    }
}

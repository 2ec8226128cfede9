using System.Text.RegularExpressions;

namespace Fiable.Cli.Tests.Structures;

/// <summary>The variants of the published frames in docs/validation.md. Expected values are the independent recomputations there.</summary>
public class PublishedFrameTests
{
    [Theory]
    [InlineData("portal.yaml", "axial", null, null, 2.56408e-6)]
    [InlineData("portal.yaml", "axial", @"Nc: 442\.75(?<between>[\s\S]*)Nc: 263\.12", "Nc: 377.77${between}Nc: 127.88", 4.00733e-6)]
    [InlineData("portal.yaml", "moment", @"Mp: [\d.]+", "Mp: 2000", 1.10509e-4)]
    [InlineData("ten-storey-axial.yaml", "moment", null, null, 3.42583e-14)]
    public void A_variant_gives_its_recomputed_probability(string example, string interaction, string? from, string? to, double pf)
    {
        using var folder = new TemporaryFolder();
        var model = Regex.Replace(File.ReadAllText(Tool.Example(example)), @"interaction: \w+", $"interaction: {interaction}");
        var run = Tool.Json("run", folder.Write(example, from is null ? model : Regex.Replace(model, from, to!)));

        Check.Close(pf, run.Number("pf"), 0.04);
        Assert.Equal("converged", run.At("status").GetString());
    }
}

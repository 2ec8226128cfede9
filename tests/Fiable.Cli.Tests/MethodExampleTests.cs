namespace Fiable.Cli.Tests;

/// <summary>Expected values are one-dimensional integrals and a scan along the surface, computed with SciPy.</summary>
public class MethodExampleTests
{
    [Theory]
    [InlineData("four-branch.yaml", "auto", 2.2228e-3, 0.04)]
    [InlineData("four-branch.yaml", "sorm", 2.2228e-3, 0.02)]
    [InlineData("eccentric-column.yaml", "auto", 3.15524e-5, 0.04)]
    [InlineData("eccentric-column.yaml", "sorm", 3.15524e-5, 0.01)]
    public void Every_failure_region_counts(string example, string method, double pf, double tolerance)
    {
        var run = Tool.Json("run", Tool.Example(example), "--method", method);

        Check.Close(pf, run.Number("pf"), tolerance);
        Assert.Empty(run.At("warnings").EnumerateArray());
    }

    [Fact]
    public void Sorm_gives_each_formula_and_the_curvature()
    {
        var run = Tool.Json("run", Tool.Example("four-branch.yaml"), "--method", "sorm");

        Assert.Equal(run.Number("pf"), run.Number("sorm.tvedt"));
        Assert.Equal(0.4, run.Number("sorm.curvatures.0"), 1e-5);
    }

    [Fact]
    public void Form_lists_both_design_points_of_the_column_and_warns()
    {
        var run = Tool.Json("run", Tool.Example("eccentric-column.yaml"), "--method", "form");
        var (_, text, _) = Tool.Run("run", Tool.Example("eccentric-column.yaml"), "--method", "form");

        Assert.Equal(4.10047, run.Number("beta"), 1e-5);
        Assert.Equal(4.21314, run.Number("design_points.1.beta"), 1e-5);
        Assert.InRange(run.Number("design_points.1.values.eccentricity"), -70, -50);
        Assert.Contains("There are 2 design points", text);
        Assert.Matches(@"4\.213 +-59\.", text);
    }
}

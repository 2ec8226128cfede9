using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;
using Fiable.Structures.Plastic;
using static Fiable.Structures.Tests.Plastic.Sketch;

namespace Fiable.Structures.Tests.Plastic;

public class FailureTreeTests
{
    [Fact]
    public void A_propped_cantilever_has_one_path_whose_probability_is_that_of_the_load()
    {
        var load = new Variable("q", Gumbel.FromMoments(15, 3));
        var beam = Beam(6, Steel with { PlasticMoment = 100 }, Support.Fixed("A"), Support.Holding("B", Direction.Y),
            new MemberLoad("beam") { Wy = -(Formula)load });
        var result = new Problem([load], beam.Collapse()).Solve(new FailureTree());
        Brackets(load.Distribution!.Survival((6 + (4 * Math.Sqrt(2))) * 100 / 36), result);
        Assert.Equal(["beam at A", "beam at 0.586"], FailureTreeAnalysis.Of(result)!.Paths[0].Hinges);
    }

    [Fact]
    public void A_skewed_load_is_not_hidden_by_another_that_governs()
    {
        Variable[] pulls = [new("a", Lognormal.FromMoments(10, 6)), new("b", Lognormal.FromMoments(10, 6))];
        var (first, second) = (pulls[0].Distribution!.Survival(80), pulls[1].Distribution!.Survival(90));
        Brackets(first + second - (first * second), new Problem(pulls, Ties((80, 80, pulls[0]), (90, 90, pulls[1])).Collapse())
            .Solve(new FailureTree()));
    }

    [Fact]
    public void Two_brittle_bars_fail_as_Daniels_found()
    {
        // Under 14, the bundle fails if one bar is below 7 and the other below 14.
        Variable[] strengths = [Normal("a", 12, 1.5), Normal("b", 12, 1.5)];
        var bundle = YieldLawTests.Bundle(14,
            [.. strengths.Select(strength => Steel with { TensionCapacity = strength, CompressionCapacity = 9, Residual = 0 })]);
        var (half, whole) = (StandardNormal.Cdf(-5 / 1.5), StandardNormal.Cdf(2 / 1.5));
        var result = new Problem(strengths, bundle.Collapse()).Solve(new FailureTree());
        Brackets((2 * half * whole) - (half * half), result);
        Assert.Equal(2, FailureTreeAnalysis.Of(result)!.Paths.Count);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 1)]
    [InlineData(5, 0.5)]
    public void Crude_sampling_falls_between_the_bounds(int seed, double residual)
    {
        var wind = new Variable("wind", Lognormal.FromMoments(1, 0.15));
        Structure At(double factor) => Building(seed, 2 * factor * (Formula)wind, factor) is var plain
            ? plain with
            {
                Members =
                [.. plain.Members.Select(member => member with { Section = member.Section with { Residual = residual } })]
            } : plain;
        var structure = At(0.8 * At(1).Analyze([wind]).Collapse!.LoadFactor) with { Scatter = new Scatter(new Normal(1, 0.1)) };
        var problem = new Problem([wind], structure.Collapse());
        var (tree, crude) = (problem.Solve(new FailureTree()), problem.Solve(new MonteCarlo { Samples = 4000 }));
        var error = 3.5 * crude.Cov!.Value * crude.Pf;
        Assert.InRange(crude.Pf, tree.Bounds!.Value.Low - error, tree.Bounds.Value.High + error);
        Assert.InRange(tree.Pf, (0.8 * crude.Pf) - error, crude.Pf + error);
    }

    [Fact]
    public void What_it_cannot_treat_is_refused()
    {
        var x = Normal("x", 100, 10);
        void Refused(string need, Failure failure) =>
            Assert.Contains(need, Assert.Throws<AnalysisException>(() => new Problem([x], failure).Solve(new FailureTree())).Message);
        var beam = Beam(1, Steel with { PlasticMoment = x, TensionCapacity = 900, CompressionCapacity = 900 }, Support.Fixed("A"), null,
            new NodalLoad("B") { Fx = 9, Fy = 70 });
        Refused("a structure", new LimitState("collapse", (Formula)x - 70));
        Refused("fixed coordinates", (beam with { Nodes = [new("A", 0, 0), new("B", 100 / (Formula)x, 0)] }).Collapse());
        Refused("keep their ratios", (beam with { Interaction = Interaction.Axial }).Collapse());
        Refused("'ductility'", (beam with { Members = [new("beam", "A", "B", Steel with { PlasticMoment = x, Ductility = 3 })] })
            .Collapse());
    }

    // The bounds carry a sampling error of 1 %.
    private static void Brackets(double exact, Result result)
    {
        Assert.Equal(Status.Approximate, result.Status);
        Check.Close(exact, result.Pf, 0.035);
        Assert.InRange(result.Bounds!.Value.Low, 0.94 * exact, 1.015 * exact);
        Assert.InRange(result.Bounds.Value.High, 0.985 * exact, 1.2 * exact);
    }
}

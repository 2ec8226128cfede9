using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;
using Fiable.Structures.Plastic;

namespace Fiable.Structures.Tests.Plastic;

/// <summary>Structures whose probability of collapse has a closed form.</summary>
public sealed class MechanismMethodTests
{
    private static readonly Scatter TenPercent = new(new Normal(1, 0.1));

    [Fact]
    public void A_portal_lists_its_mechanisms_with_their_hinges_margins_and_indices()
    {
        // Sway to either side at |H| = 70, with no load at all at the median; then the beam alone, at |V| = 100.
        var (push, weight) = (Sketch.Normal("H", 0, 20), Sketch.Normal("V", 0, 25));
        var result = Solve(Sketch.Portal(70, 1000, push, 0), push);
        Assert.Equal(2, result.Mechanisms.Count);
        Assert.All(result.Mechanisms, mechanism => Assert.Equal(3.5, mechanism.Beta, 1e-6));
        Assert.Equal(["2*Mp(left) + 2*Mp(right) + 4*H", "2*Mp(left) + 2*Mp(right) - 4*H"],
            result.Mechanisms.Select(mechanism => mechanism.Margin).Order(StringComparer.Ordinal));
        Assert.Equal(["A", "B", "D", "C"], result.Mechanisms[0].Hinges.Select(hinge => hinge.Node));
        Assert.Equal(0.5, result.Mechanisms[0].Share, 0.03);
        Assert.Equal(4, Math.Abs(result.Mechanisms[0].Movements[1].X), 1e-9);
        Assert.Equal([("left", 0.5), ("right", 0.5)], result.MemberRisks.Select(risk => (risk.Member, Math.Round(risk.Share, 9))).Order());
        Agrees(2 * Tail(3.5), result);
        Assert.Equal(4, Solve(Sketch.Portal(1000, 100, 0, weight), weight).Mechanisms[0].Beta, 1e-6);
    }

    [Fact]
    public void A_span_hinge_is_listed_where_it_forms()
    {
        var load = new Variable("q", Gumbel.FromMoments(15, 3));
        var beam = Sketch.Beam(
            6, Sketch.Steel with { PlasticMoment = 100 }, Support.Fixed("A"), Support.Holding("B", Direction.Y),
                new MemberLoad("beam") { Wy = -(Formula)load });
        var result = Solve(beam, load);
        var critical = (6 + (4 * Math.Sqrt(2))) * 100 / 36;
        Agrees(load.Distribution!.Survival(critical), result);
        Assert.Equal(2 - Math.Sqrt(2), result.Mechanisms.Single().Hinges[1].Position!.Value, 3e-4);
        Check.Close(critical, result.DesignPoint!["q"], 1e-6);
    }

    [Fact]
    public void Forty_bars_with_one_load_each_all_count_far_in_the_tail()
    {
        // The bars are independent, each with the index (100 − pull) / 10.
        double[] pulls = [.. Enumerable.Range(0, 40).Select(i => 20 + (0.05 * i))];
        var result = Solve(
            Sketch.Ties([.. pulls.Select(pull => ((Formula)100, (Formula)100, (Formula)pull))]) with { Scatter = TenPercent });
        Agrees(pulls.Sum(pull => Tail((100 - pull) / 10)), result);
        Assert.Equal(40, result.Mechanisms.Count);
        Assert.Equal(1, result.Importance!.Values.Sum(), 1e-12);
    }

    [Fact]
    public void A_mechanism_under_weight_alone_is_found_beside_the_one_that_governs_at_the_mean()
    {
        // The first bar is the weaker at the mean, and the second much the likelier to fail.
        var (wind, strength) = (Sketch.Normal("wind", 90, 1.8), Sketch.Normal("R", 1000, 190));
        var result = Solve(Sketch.Ties((100, 100, wind), (strength, strength, -50)), wind, strength);
        Agrees(Tail(10 / 1.8) + Tail(5), result);
        Assert.Equal(("bar1", -1), (result.Mechanisms[0].Hinges.Single().Member, result.Mechanisms[0].Hinges[0].Extension));
    }

    [Fact]
    public void One_mechanism_can_have_several_design_points()
    {
        var (first, second) = (Sketch.Normal("a", 0, 1), Sketch.Normal("b", 10, 2));
        Agrees(2 * Tail(4), Solve(Sketch.Ties((16, 16, (Formula)first * first)), first));
        var larger = Formula.Parse("max(5 * a, b)");
        Agrees(Tail(4) + Tail(5) - (Tail(4) * Tail(5)), Solve(Sketch.Ties((20, 100, larger)), first, second));
    }

    [Theory]
    [InlineData(105)]
    [InlineData(130)]
    public void Near_certain_collapse_keeps_the_chance_of_survival(double pull)
    {
        var result = Solve(Sketch.Ties((100, 100, pull), (100, 100, 90)) with { Scatter = TenPercent });
        var survival = Tail((pull - 100) / 10) * Tail(-1);
        Assert.Equal(Status.Converged, result.Status);
        Check.Close(survival, 1 - result.Pf, 0.04);
        Assert.True(result.Mechanisms[0].Beta < 0);
    }

    [Fact]
    public void Fully_correlated_scatter_acts_as_one_factor() =>
        Agrees(Tail(5), Solve(Sketch.Portal(100, 100, 50, 5) with { Scatter = TenPercent with { Rho = 1 } }));

    [Fact]
    public void Scatter_for_each_end_gives_each_hinge_its_own_factor()
    {
        // A fixed beam whose far end slides: Mp(A) + Mp(B) = P L.
        var beam = Sketch.Beam(
            2, Sketch.Steel with { PlasticMoment = 100 }, Support.Fixed("A"), Support.Holding("B", Direction.Rz),
                new NodalLoad("B") { Fy = -70 });
        var result = Solve(beam with { Scatter = TenPercent with { Per = ScatterPer.End } });
        Agrees(Tail(60 / Math.Sqrt(200)), result);
        Assert.Equal("Mp(beam, A) + Mp(beam, B) - 140", result.Mechanisms[0].Margin);
    }

    [Fact]
    public void A_capacity_below_zero_fails_nothing_that_carries_no_load()
    {
        var pull = Sketch.Normal("P", 50, 10);
        var idle = Sketch.Normal("R", 10, 10);
        Agrees(Tail(4), Solve(Sketch.Ties((90, 90, pull), (idle, idle, 0)), pull, idle));
    }

    [Fact]
    public void Random_geometry_is_exact_although_margins_are_only_tangents()
    {
        // Mp < P L with three lognormals.
        Variable[] variables = [Lognormal("Mp", 100, 0.1), Lognormal("P", 10, 0.2), Lognormal("L", 3, 0.2)];
        var beam = Sketch.Beam(1, Sketch.Steel with { PlasticMoment = variables[0] }, Support.Fixed("A"), null,
            new NodalLoad("B") { Fy = -(Formula)variables[1] });
        var problem = new Problem(variables, (beam with { Nodes = [beam.Nodes[0], new("B", variables[2], 0)] }).Collapse());
        var result = problem.Solve(options: new() { TargetCov = 0.025 });
        var beta = Math.Log(100.0 / 30) / 0.3;
        Check.Close(Tail(beta), result.Pf, 4 * 0.025);
        Assert.Equal(beta, result.Mechanisms[0].Beta, 1e-4);

        static Variable Lognormal(string name, double median, double logSd) => new(name, new Lognormal(Math.Log(median), logSd));
    }

    [Fact]
    public void A_random_shape_of_the_yield_surface_is_exact_too()
    {
        // With Mp = 1 / a and Nc = 1 / b, the use 20 a + 100 b of the root is normal.
        var (a, b) = (Sketch.Normal("a", 0.015, 0.003), Sketch.Normal("b", 0.003, 0.0008));
        var section = Sketch.Steel
            with
        { PlasticMoment = 1 / Formula.Parse("abs(a)"), TensionCapacity = 500, CompressionCapacity = 1 / Formula.Parse("abs(b)") };
        var beam = Sketch.Beam(2, section, Support.Fixed("A"), null, new NodalLoad("B") { Fx = -100, Fy = -10 })
            with
        { Interaction = Interaction.Axial };
        var result = Solve(beam, a, b);
        Agrees(Tail(4), result);
        Assert.Equal(4, result.Mechanisms[0].Beta, 1e-3);
    }

    [Fact]
    public void A_discrete_load_and_a_load_without_a_value_go_to_the_general_methods()
    {
        var steps = new Variable("P", new Discrete([40, 60, 80], [0.99, 0.0099, 0.0001]));
        Agrees((0.99 * Tail(6)) + (0.0099 * Tail(4)) + (0.0001 * Tail(2)),
            Solve(Sketch.Ties((100, 100, steps)) with { Scatter = TenPercent }, steps));
        var pressure = Sketch.Normal("p", 4, 1);
        var undefined = Solve(Sketch.Ties((Math.Sqrt(8), 1, Formula.Parse("sqrt(p)"))), pressure);
        Agrees(2 * Tail(4), undefined);
        Assert.Contains(undefined.Warnings, warning => warning.Contains("no value", StringComparison.Ordinal));
    }

    [Fact]
    public void Loads_that_cannot_reach_the_capacity_give_no_failure()
    {
        var pull = new Variable("P", new Uniform(10, 90));
        Assert.Equal(0, Solve(Sketch.Ties((100, 100, pull)), pull).Pf);
    }

    [Fact]
    public void Collapse_joins_other_limit_states_in_any_system()
    {
        var (pull, other) = (Sketch.Normal("P", 65, 10), Sketch.Normal("x", 3.2, 1));
        var (collapse, second) = (Sketch.Ties((100, 100, pull)).Collapse(), new LimitState("other", other));
        var either = new Problem([pull, other], Failure.Any(collapse, second)).Solve(new WithBounds(new Auto()));
        var exact = 1 - (Tail(-3.5) * Tail(-3.2));
        Agrees(exact, either);
        Assert.Equal(3.5, either.Mechanisms[0].Beta, 1e-6);
        Assert.Equal(["collapse", "other"], either.LimitStates.Select(state => state.Name));
        Assert.InRange(exact, 0.98 * either.Bounds!.Value.Low, either.Bounds.Value.High);
        Agrees(Tail(3.5) * Tail(3.2), new Problem([pull, other], Failure.All(collapse, second)).Solve());
    }

    [Fact]
    public void Other_methods_start_from_the_mechanisms()
    {
        var (wind, strength) = (Sketch.Normal("wind", 90, 1.8), Sketch.Normal("R", 1000, 190));
        var problem = new Problem([wind, strength], Sketch.Ties((100, 100, wind), (strength, strength, -50)).Collapse());
        Assert.Equal(50, problem.Solve(new Form()).DesignPoint!["R"], 1e-3);
        Agrees(Tail(10 / 1.8) + Tail(5), problem.Solve(new ImportanceSampling()));
    }

    private static double Tail(double beta) => StandardNormal.Survival(beta);

    private static Result Solve(Structure structure, params Variable[] variables) => new Problem(variables, structure.Collapse()).Solve();

    // Four standard errors at the default target.
    private static void Agrees(double exact, Result result)
    {
        Check.Close(exact, result.Pf, 0.04);
        Assert.Equal(Status.Converged, result.Status);
    }
}

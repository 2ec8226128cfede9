using Fiable.Formulas;
using Fiable.Sampling;
using Fiable.Structures.Plastic;

namespace Fiable.Structures.Tests.Plastic;

public sealed class CollapseSolverTests
{
    private static readonly Section Bending = Sketch.Steel with { PlasticMoment = 100 };
    private static readonly Support Roller = Support.Holding("B", Direction.Y);

    // Closed forms of simple plastic theory, as w L² / Mp.
    [Theory]
    [InlineData(false, false, 8)]
    [InlineData(true, false, 11.65685424949238)]
    [InlineData(true, true, 16)]
    public void A_uniform_load_collapses_a_beam_at_the_textbook_value(bool firstFixed, bool secondFixed, double coefficient)
    {
        var beam = Sketch.Beam(
            6, Bending, firstFixed ? Support.Fixed("A") : Support.Pinned("A"), secondFixed ? Support.Fixed("B") : Roller,
                new MemberLoad("beam") { Wy = -15 });
        Check.Close(coefficient * 100 / (15 * 36), Solve(beam).LoadFactor, 1e-7);
    }

    [Fact]
    public void A_span_hinge_forms_where_the_moment_peaks()
    {
        var propped = Solve(Sketch.Beam(6, Bending, Support.Fixed("A"), Roller, new MemberLoad("beam") { Wy = -15 }));
        Assert.Equal(2 - Math.Sqrt(2), propped.Flows.Max(flow => flow.Place.Position), 3e-4);

        // Under a triangular load the largest moment is w L² / (9 √3), at L / √3.
        var triangular = Solve(Sketch.Beam(6, Bending, Support.Pinned("A"), Roller, new MemberLoad("beam") { Wy = 0, EndWy = -15 }));
        Check.Close(100 * 9 * Math.Sqrt(3) / (15 * 36), triangular.LoadFactor, 1e-7);
        Assert.Equal(1 / Math.Sqrt(3), triangular.Flows.Single().Place.Position, 3e-4);
    }

    // The sway, beam and combined mechanisms: 4 Mp / 4 H, 4 Mp / 4 V and 6 Mp / (4 H + 4 V).
    [Theory]
    [InlineData(50, 5, 2)]
    [InlineData(5, 40, 2.5)]
    [InlineData(25, 25, 3)]
    [InlineData(-25, 25, 3)]
    public void A_portal_collapses_by_its_weakest_mechanism(double push, double weight, double expected) =>
        Check.Close(expected, Solve(Sketch.Portal(100, 100, push, weight)).LoadFactor, 1e-9);

    // At the root of a cantilever 2 long: M / Mp + N / Nc + 0.5 V / Vp, with Nt in tension.
    [Theory]
    [InlineData(Interaction.Moment, -30, 0.2)]
    [InlineData(Interaction.Axial, -30, 0.2 + 0.1)]
    [InlineData(Interaction.Axial, 30, 0.2 + 0.05)]
    [InlineData(Interaction.AxialShear, -30, 0.2 + 0.1 + 0.125)]
    public void Forces_share_a_section_as_the_interaction_says(Interaction interaction, double pull, double use)
    {
        var section = Bending with { TensionCapacity = 600, CompressionCapacity = 300, ShearCapacity = 40 };
        var beam = Sketch.Beam(2, section, Support.Fixed("A"), null, new NodalLoad("B") { Fx = pull, Fy = -10 })
            with
        { Interaction = interaction };
        Check.Close(1 / use, Solve(beam).LoadFactor, 1e-9);
    }

    [Fact]
    public void Both_moments_and_the_torque_share_a_section_in_space()
    {
        var section = new Section { ElasticModulus = 2e8, Diameter = 0.1, PlasticMoment = 100, PlasticMomentY = 40, PlasticTorque = 50 };
        var arm = new Structure(StructureKind.SpaceFrame)
        {
            Nodes = [new("A", 0, 0, 0), new("B", 2, 0, 0)],
            Supports = [Support.Fixed("A")],
            Members = [new("arm", "A", "B", section)],
            Loads = [new NodalLoad("B") { Fz = -10, Fy = 3, Mx = 5 }],
        };
        Check.Close(1 / ((20.0 / 100) + (6.0 / 40) + (5.0 / 50)), Solve(arm).LoadFactor, 1e-9);
    }

    [Fact]
    public void A_tapered_cantilever_yields_where_its_diameter_is_one_and_a_half_times_that_at_the_tip()
    {
        // P x / (fy d³ / 6) with d = 0.1 + 0.05 x peaks at x = 1, 3 from the root.
        var section = new Section { ElasticModulus = 2e8, Diameter = 0.3, SecondDiameter = 0.1, YieldStress = 240000 };
        var state = Solve(Sketch.Beam(4, section, Support.Fixed("A"), null, new NodalLoad("B") { Fy = -10 }));
        Check.Close(240000 * Math.Pow(0.15, 3) / 6 / 10, state.LoadFactor, 1e-7);
        Assert.Equal(0.75, state.Flows.Single().Place.Position, 3e-4);
    }

    // The combined mechanism needs 4 H + 4 V = 600, and the beam's V = 100.
    [Theory]
    [InlineData(80, 7)]
    [InlineData(120, 0)]
    public void Held_loads_stay_while_the_others_grow(double weight, double expected)
    {
        var portal = Sketch.Portal(100, 100, 10, 0);
        var values = new StructureValues(
            Layout.Of(portal with { Loads = [.. portal.Loads, new NodalLoad("M") { Fy = -weight, Held = true }] }));
        Check.Close(expected, CollapseSolver.LoadFactor(values), 1e-9);
        Check.Close(expected, new CollapseSolver(values, null, holdsLoads: true).SolveBySimplex().LoadFactor, 1e-7);
    }

    [Fact]
    public void Loads_that_bend_nothing_are_carried_at_any_factor()
    {
        var portal = Sketch.Portal(100, 100, 0, 0);
        Assert.Equal(double.PositiveInfinity, Solve(portal).LoadFactor);
        Assert.Equal(double.PositiveInfinity, Solve(portal with { Loads = [new NodalLoad("B") { Fy = -50 }] }).LoadFactor);
    }

    // With no beam strength the columns are cantilevers, tied together: 2 Mp / 4 H.
    [Theory]
    [InlineData(0, 5)]
    [InlineData(1, 0)]
    public void A_capacity_below_zero_counts_as_zero(double weight, double expected)
    {
        var beam = Sketch.Normal("beam", 100, 10);
        var problem = new Problem([beam], Sketch.Portal(100, beam, 10, weight).Collapse());
        Assert.Equal(expected - 1, problem.Program.Evaluate([-20])[0], 1e-8);
    }

    [Fact]
    public void Redistribution_and_the_simplex_method_agree_and_the_mechanism_balances_its_work()
    {
        for (var seed = 0; seed < 72; seed++)
        {
            var values = new StructureValues(Layout.Of(Sketch.Building(seed, 1, 1)));
            var solver = new CollapseSolver(values);
            var state = solver.Solve();
            Assert.Equal(0, solver.Referrals);
            Check.Close(solver.SolveBySimplex().LoadFactor, state.LoadFactor, 5e-6);
            var normal = new double[Layout.PerNode];
            var dissipation = state.Flows.Sum(
                flow => flow.Amount * YieldSurface.Normal(flow.Place.Member, flow.Place.Position, flow.Place.Face, values, normal));
            Check.Close(state.LoadFactor * state.LoadWork(values), dissipation, 1e-6);
        }
    }

    [Fact]
    public void Turning_renumbering_or_changing_units_changes_nothing()
    {
        Sketch.View[] views = [new(Length: 1000, Force: 1e6), new(Length: 1e-3, Force: 1e-9), new(Angle: 0.7), new(Reversed: true)];
        for (var seed = 0; seed < 24; seed++)
        {
            // Hinges inside the spans of a space frame are closed in on to six digits.
            var expected = Solve(Sketch.Building(seed, 1, 1)).LoadFactor;
            Assert.All(views, view => Check.Close(expected, Solve(Sketch.Building(seed, 1, 1, view)).LoadFactor, 1e-6));
        }
    }

    [Fact]
    public void The_gradient_matches_differences_by_loads_capacities_and_coordinates()
    {
        Variable[] variables =
            [Sketch.Normal("Mp", 100, 10), Sketch.Normal("Nc", 500, 50), Sketch.Normal("q", 12, 2), Sketch.Normal("lean", 0, 0.1)];
        var section = Sketch.Steel with { PlasticMoment = variables[0], TensionCapacity = 600, CompressionCapacity = variables[1] };
        var portal = Sketch.Portal(100, 100, 20, 0);
        portal = portal with
        {
            Interaction = Interaction.Axial,
            Nodes = [.. portal.Nodes.Select(node => node.Name == "B" ? node with { X = variables[3] } : node)],
            Members = [.. portal.Members.Select(member => member with { Section = section })],
            Loads = [.. portal.Loads, new MemberLoad("beam1") { Wy = -(Formula)variables[2] }],
        };
        using var evaluator = new Evaluator(new Problem(variables, portal.Collapse()));
        var gradient = new double[4];
        evaluator.Gradient(new double[4], gradient);
        for (var i = 0; i < gradient.Length; i++)
        {
            double At(double step) => evaluator.Evaluate([.. gradient.Select((_, j) => j == i ? step : 0)]);
            Check.Close((At(0.02) - At(-0.02)) / 0.04, gradient[i], 2e-3);
        }
    }

    private static CollapseState Solve(Structure structure) => new CollapseSolver(new StructureValues(Layout.Of(structure))).Solve();
}

using Fiable.Structures.Elastic;
using Fiable.Structures.Plastic;
using Fiable.Structures.Tests.Loads;
using static Fiable.Structures.Tests.Plastic.Sketch;

namespace Fiable.Structures.Tests.Plastic;

public class HingeAnalysisTests
{
    private const double L = 6, EI = 4e4, Mp = 100;

    private static readonly Section Ductile = Steel with { PlasticMoment = Mp };
    private static readonly MemberLoad Uniform = new("beam") { Wy = -1 };
    private static readonly int Cases = int.Parse(Environment.GetEnvironmentVariable("FIABLE_STRUCTURES") ?? "48", null);

    /// <summary>The analysis on its own, whose load factor owes nothing to limit analysis.</summary>
    internal static CollapseSequence Follow(Structure structure, double x = double.NaN)
    {
        var stresses = new SelfStresses(
            new ElasticSolver(StructureValues.At(Layout.Of(structure), formulas => [.. formulas.Select(formula => formula.At(x))])));
        Assert.True(stresses.Refresh());
        return HingeLog.Follow(stresses);
    }

    [Fact]
    public void A_propped_cantilever_hinges_at_its_root_and_then_at_the_textbook_place()
    {
        var collapse = Follow(Beam(L, Ductile, Support.Fixed("A"), Support.Holding("B", Direction.Y), Uniform with { Wy = -Numbers.X }), 1);
        Assert.Equal([("A", -1), (null, 1)], collapse.Hinges.Select(hinge => (hinge.Node, hinge.Sign)));
        Check.Close(8 * Mp / (L * L), collapse.Hinges[0].LoadFactor, 1e-12);
        Check.Close((6 + (4 * Math.Sqrt(2))) * Mp / (L * L), collapse.LoadFactor, 1e-10);
        Check.Close(2 - Math.Sqrt(2), collapse.Hinges[1].Position!.Value, 1e-6);
        Assert.Equal("Mp(beam) - 4.5*x", collapse.Hinges[0].Margin);
    }

    [Fact]
    public void A_clamped_beam_has_the_textbook_load_displacement_curve()
    {
        var collapse = Follow(new Structure(StructureKind.PlaneFrame)
        {
            Nodes = [new("A", 0, 0), new("M", L / 2, 0), new("B", L, 0)],
            Supports = [Support.Fixed("A"), Support.Fixed("B")],
            Members = [new("one", "A", "M", Ductile), new("two", "M", "B", Ductile)],
            Loads = [Uniform with { Member = "one" }, Uniform with { Member = "two" }],
        });
        Assert.Equal(("M", Direction.Y, 3), (collapse.CurveNode, collapse.CurveDirection, collapse.Curve.Count));
        Assert.All(collapse.Curve.Skip(1).Zip([12, 16.0], [32, 12.0]), point =>
        {
            Check.Close(point.Second * Mp / (L * L), point.First.LoadFactor, 1e-10);
            Check.Close(-Mp * L * L / (point.Third * EI), point.First.Displacement, 1e-10);
        });
    }

    [Fact]
    public void A_hinge_that_forms_inside_a_span_first_travels_to_its_place_in_the_mechanism()
    {
        // A slender second span restrains the loaded one so little that it yields near its middle first; it ends as a propped cantilever.
        var collapse = Follow(new Structure(StructureKind.PlaneFrame)
        {
            Nodes = [new("A", 0, 0), new("B", L, 0), new("C", 5 * L, 0)],
            Supports = [Support.Pinned("A"), Support.Pinned("B"), Support.Pinned("C")],
            Members = [new("beam", "A", "B", Ductile), new("tail", "B", "C", Ductile with { PlasticMoment = 2 * Mp })],
            Loads = [Uniform],
        });
        Check.Close(0.475, collapse.Hinges[0].Position!.Value, 1e-6);
        Assert.Equal(Math.Sqrt(2) - 1, collapse.Hinges[0].FinalPosition!.Value, 2e-3);
        Assert.Equal(2, collapse.Hinges.Count);
        Check.Close((6 + (4 * Math.Sqrt(2))) * Mp / (L * L), collapse.LoadFactor, 2e-5);
    }

    [Fact]
    public void Held_loads_stay_while_the_others_grow()
    {
        // The combined mechanism, by virtual work: 4 H + 4 V = 6 Mp.
        static CollapseSequence Under(double weight) =>
            Follow(Portal(Mp, Mp, 1, 0) with { Loads = [new NodalLoad("B") { Fx = 1 }, new NodalLoad("M") { Fy = -weight, Held = true }] });
        Check.Close(60, Under(90).LoadFactor, 1e-10);
        Assert.Equal(0, Under(90).Hinges[0].LoadFactor);
        Assert.Equal(0, Under(101).LoadFactor);
    }

    [Fact]
    public void A_hinge_made_by_the_held_loads_unloads_when_the_others_act_against_it()
    {
        var collapse = Follow(Beam(L, Ductile, Support.Fixed("A"), Support.Holding("B", Direction.Y),
            Uniform with { Wy = -27, Held = true }, Uniform with { Wy = 1 }));
        Assert.Equal([(-1, 0.0), (1, null), (-1, null)], collapse.Hinges.Select(hinge => (hinge.Sign, hinge.UnloadsAt)));

        // The root goes elastically from −Mp to Mp.
        Check.Close(16 * Mp / (L * L), collapse.Hinges[1].LoadFactor, 1e-10);
        Check.Close(27 + ((6 + (4 * Math.Sqrt(2))) * Mp / (L * L)), collapse.LoadFactor, 1e-10);
    }

    [Fact]
    public void A_tapered_cantilever_hinges_where_its_diameter_is_one_and_a_half_times_the_tip()
    {
        var section = new Section { ElasticModulus = 2e8, Diameter = 0.4, SecondDiameter = 0.2, YieldStress = 6000 };
        var collapse = Follow(Beam(L, section, Support.Fixed("A"), null, new NodalLoad("B") { Fy = 1 }));
        Check.Close(0.5, Assert.Single(collapse.Hinges).Position!.Value, 1e-6);
        Check.Close(27 / (L / 2), collapse.LoadFactor, 1e-10);
    }

    [Fact]
    public void Loads_that_bend_nothing_never_collapse_a_frame_that_yields_only_in_bending() =>
        Assert.Equal(double.PositiveInfinity, Follow(Beam(L, Ductile, Support.Fixed("A"), null, new NodalLoad("B") { Fx = 1 })).LoadFactor);

    [Fact]
    public void A_member_with_no_strength_acts_as_a_pinned_one() => Check.Close(2 * Mp / 4, Follow(Portal(Mp, 0, 1, 0)).LoadFactor, 1e-7);

    [Fact]
    public void The_collapse_factor_is_that_of_limit_analysis() => Assert.All(Enumerable.Range(0, Cases), seed =>
    {
        var structure = Building(seed, 1 + (seed % 3), 1);
        structure = structure with
        {
            Loads =
            [.. structure.Loads.Select(load => load with { Held = seed % 5 == 0 && load is MemberLoad })]
        };
        var limit = CollapseSolver.LoadFactor(new StructureValues(Layout.Of(structure)));

        // The method's stated errors: for hinges that travel in hops, and for a truss that is all but a mechanism.
        Check.Close(limit, Follow(structure).LoadFactor, structure.IsFrame ? 1e-4 : 2e-6);
    });

    [Fact]
    public void The_forces_at_collapse_are_in_equilibrium_and_within_yield() => Assert.All(Enumerable.Range(0, Cases / 2), seed =>
    {
        var structure = Building(seed, 2, 1);
        var (collapse, values) = (Follow(structure), new StructureValues(Layout.Of(structure)));
        var (left, row, forces, normal) = (new double[values.Layout.DofCount], new double[12], new double[6], new double[6]);
        values.LoadVector(collapse.Factors, left);
        foreach (var member in values.Layout.Members)
        {
            foreach (var (k, basic) in member.Basics.Index())
            {
                values.Axes[member.Index].Coefficients(basic, row);
                member.Dofs.Index().Where(dof => dof.Item >= 0).ToList()
                    .ForEach(dof => left[dof.Item] -= row[dof.Index] * collapse.Basics[member.FirstBasic + k]);
            }

            foreach (var position in Enumerable.Range(0, 51).Select(i => i / 50.0))
            {
                values.SectionForces(member, position, collapse.Basics, collapse.Factors, forces);
                var limit = YieldSurface.Normal(member, position, YieldSurface.FaceOf(values.Layout, member, position, forces), values,
                    normal);
                Assert.InRange(YieldSurface.Dot(normal, forces) / limit, 0, 1 + 1e-4);
            }
        }

        Assert.All(left, load => Assert.Equal(0, load, 1e-5));
    });

    [Fact]
    public void Each_margin_is_zero_at_the_load_factor_of_its_hinge() => Assert.All(Enumerable.Range(0, Cases / 4), seed =>
        Assert.All(Follow(Building(seed, 2 * Numbers.X, Numbers.X), 1).Hinges, hinge =>
            Assert.Equal(0, hinge.MarginFormula.At(hinge.LoadFactor), 1e-4 * Math.Abs(hinge.MarginFormula.At(0)))));

    [Fact]
    public void Turning_renumbering_and_other_units_change_no_load_factor() => Assert.All(Enumerable.Range(0, Cases / 2), seed =>
    {
        var (plain, changed) =
            (Follow(Building(seed, 2, 1)), Follow(Building(seed, 2, 1, new View(Length: 1000, Force: 1e-3, Angle: 0.7, Reversed: true))));
        Check.Close(plain.Hinges[0].LoadFactor, changed.Hinges[0].LoadFactor, 1e-8);
        Check.Close(plain.LoadFactor, changed.LoadFactor, 1e-4);
    });
}

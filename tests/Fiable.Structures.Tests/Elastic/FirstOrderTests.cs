using Fiable.Formulas;
using Fiable.Structures.Elastic;
using Fiable.Structures.Tests.Loads;
using static Fiable.Structures.Tests.Plastic.Sketch;

namespace Fiable.Structures.Tests.Elastic;

/// <summary>Expected values are the closed forms of beam theory, as in Roark's tables.</summary>
public class FirstOrderTests
{
    private const double L = 6, EI = 4e4, Exact = 1e-10;

    private static readonly Support Roller = Support.Holding("B", Direction.Y);

    [Fact]
    public void A_propped_cantilever_under_uniform_load()
    {
        var beam = Beam(L, Steel with { SectionModulus = 1e-3 }, Support.Fixed("A"), Roller, new MemberLoad("beam") { Wy = -10 });
        Check.Close(3 * 10 * L / 8, beam.Reaction("B", Direction.Y).At(), Exact);
        Check.Close(10 * L * L / 8, beam.Reaction("A", Direction.Rz).At(), Exact);
        Check.Close(-10 * L * L / 8, beam.Force("beam", SectionForce.Moment, 0).At(), Exact);
        Check.Close(9 * 10 * L * L / 128, beam.Force("beam", SectionForce.Moment, 5.0 / 8).At(), Exact);
        Check.Close(10 * L * L / 8, beam.Force("beam", SectionForce.Moment).At(), Exact);
        Check.Close(10 * L * L / 8 / 1e-3, beam.Stress("beam").At(), Exact);
        Check.Close((39 + (55 * Math.Sqrt(33))) / 65536 * 10 * Math.Pow(L, 4) / EI, beam.Deflection("beam").At(), Exact);
    }

    [Fact]
    public void A_triangular_load_peaks_off_centre_and_has_unequal_fixed_end_moments()
    {
        var load = new MemberLoad("beam") { Wy = 0, EndWy = -10 };
        Check.Close(10 * L * L / (9 * Math.Sqrt(3)), Beam(L, Steel, Support.Pinned("A"), Roller, load).Force("beam", SectionForce.Moment)
            .At(), Exact);
        var clamped = Beam(L, Steel, Support.Fixed("A"), Support.Fixed("B"), load);
        Check.Close(-10 * L * L / 30, clamped.Force("beam", SectionForce.Moment, 0).At(), Exact);
        Check.Close(-10 * L * L / 20, clamped.Force("beam", SectionForce.Moment, 1).At(), Exact);
    }

    [Fact]
    public void A_load_on_half_of_a_clamped_beam()
    {
        var beam = Beam(L, Steel, Support.Fixed("A"), Support.Fixed("B"), new MemberLoad("beam") { Wy = -10, To = 0.5 });
        Check.Close(11 * 10 * L * L / 192, beam.Reaction("A", Direction.Rz).At(), Exact);
        Check.Close(3 * 10 * L / 32, beam.Reaction("B", Direction.Y).At(), Exact);
    }

    [Theory]
    [InlineData("A", 1)]
    [InlineData("B", 0)]
    public void A_hinged_end_carries_no_moment(string hinge, double otherEnd)
    {
        var clamped = Beam(L, Steel, Support.Fixed("A"), Support.Fixed("B"), new MemberLoad("beam") { Wy = -10 });
        var beam = clamped with { Members = [clamped.Members[0] with { Hinged = [hinge] }] };
        Assert.Equal(0, beam.Force("beam", SectionForce.Moment, 1 - otherEnd).At(), 1e-10);
        Check.Close(-10 * L * L / 8, beam.Force("beam", SectionForce.Moment, otherEnd).At(), Exact);
    }

    [Theory]
    [InlineData(0.2, 1e-9)]
    [InlineData(0.08, 1e-7)]
    [InlineData(0.8, 1e-9)]
    public void A_cone_bends_and_stretches_as_the_integrals_say(double tip, double tolerance)
    {
        const double Base = 0.4, E = 1e7;
        var section = new Section { ElasticModulus = E, Diameter = Base, SecondDiameter = tip };
        var cone = Beam(L, section, Support.Fixed("A"), null, new NodalLoad("B") { Fy = 1 }, new MemberLoad("beam") { Wx = 2 });
        Check.Close(64 * L * L * L / (3 * E * Math.PI * Base * Base * Base * tip), cone.Displacement("B", Direction.Y).At(), tolerance);
        var ratio = tip / Base;
        var stretch = 2 * L * L * 4 / (E * Math.PI * Base * Base) * (ratio - 1 - Math.Log(ratio)) / Math.Pow(ratio - 1, 2);
        Check.Close(stretch, cone.Displacement("B", Direction.X).At(), tolerance);
    }

    [Fact]
    public void A_cone_is_stressed_most_where_its_diameter_is_one_and_a_half_times_the_tip()
    {
        var cone = Beam(L, new() { ElasticModulus = 1e7, Diameter = 0.4, SecondDiameter = 0.2 }, Support.Fixed("A"), null,
            new NodalLoad("B") { Fy = 1 });
        Check.Close(L / 2 * 32 / (Math.PI * 0.027), cone.Stress("beam").At(), Exact);
    }

    [Fact]
    public void A_bent_cantilever_in_space_twists_and_bends_about_both_axes()
    {
        var section = Steel with { InertiaY = 5e-5, TorsionConstant = 1e-4, ShearModulus = 8e7 };
        var frame = new Structure(StructureKind.SpaceFrame)
        {
            Nodes = [new("A", 0, 0, 0), new("B", 3, 0, 0), new("C", 3, 2, 0)],
            Supports = [Support.Fixed("A")],
            Members = [new("first", "A", "B", section), new("second", "B", "C", section)],
            Loads = [new NodalLoad("C") { Fz = -1 }, new MemberLoad("first") { Wy = 1 }],
        };
        Check.Close(-(((27 + 8) / (3 * EI)) + (2 * 2 * 3 / 8e3)), frame.Displacement("C", Direction.Z).At(), Exact);
        Check.Close(81 / (8 * 1e4), frame.Displacement("B", Direction.Y).At(), Exact);
        Check.Close(2, frame.Force("first", SectionForce.Torsion).At(), Exact);

        // With local y along global y, the weak axis takes the vertical load.
        var turned = frame with { Members = [frame.Members[0] with { Orientation = (0, 1, 0) }, frame.Members[1]] };
        Check.Close(-27 / (3 * 1e4), turned.Displacement("B", Direction.Z).At(), Exact);
    }

    [Fact]
    public void Random_loads_stiffness_and_coordinates_each_reach_the_response()
    {
        static double Tip(Formula length, Formula modulus, Formula load, double x) =>
            (Beam(1, Steel with { ElasticModulus = modulus }, Support.Fixed("A"), null,
            new NodalLoad("B") { Fy = load }, new NodalLoad("B") { Fy = 1e6 }) with
            { Nodes = [new("A", 0, 0), new("B", length, 0)] })
            .Displacement("B", Direction.Y).At(x);
        var expected = 2e6 * L * L * L / (3 * EI);
        Check.Close(expected, Tip(L, 2e8, Numbers.X, 1e6), 1e-13);
        Check.Close(expected, Tip(L, Numbers.X, 1e6, 2e8), 1e-13);
        Check.Close(expected, Tip(Numbers.X, 2e8, 1e6, L), 1e-13);
        Assert.True(double.IsNaN(Tip(L, Numbers.X, 1, -2e8)));
        Assert.True(double.IsNaN(Tip(Numbers.X, 2e8, 1, 0)));
    }

    [Fact]
    public void The_flexibility_of_a_cantilever_ignores_its_loads()
    {
        var beam = Beam(L, Steel, Support.Fixed("A"), null, new NodalLoad("B") { Fy = Numbers.X });
        Check.Close(L * L * L / (3 * EI), Flexibility.Of(beam, ["B"], Direction.Y)[0][0].Constant!.Value, Exact);
    }
}

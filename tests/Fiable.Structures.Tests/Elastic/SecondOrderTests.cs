using Fiable.Structures.Tests.Loads;
using static Fiable.Structures.Tests.Plastic.Sketch;

namespace Fiable.Structures.Tests.Elastic;

/// <summary>Expected values are the beam-column solutions of Timoshenko and Gere, Theory of Elastic Stability, chapters 1 and 2.</summary>
public class SecondOrderTests
{
    private const double L = 6, EI = 4e4, Euler = Math.PI * Math.PI * EI / (L * L);

    private static readonly NodalLoad Thrust = new("B") { Fx = -Numbers.X };

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.5)]
    [InlineData(0.95)]
    public void A_cantilever_with_a_thrust_and_a_side_load(double part)
    {
        var (thrust, angle) = (part * Euler / 4, Math.PI / 2 * Math.Sqrt(part));
        var column = Beam(L, Steel, Support.Fixed("A"), null, Thrust, new NodalLoad("B") { Fy = 1 }) with { SecondOrder = true };
        Check.Close(L / thrust * ((Math.Tan(angle) / angle) - 1), column.Displacement("B", Direction.Y).At(thrust), 1e-9);
        Check.Close(-L * Math.Tan(angle) / angle, column.Reaction("A", Direction.Rz).At(thrust), 1e-9);
        Check.Close(-1, column.Reaction("A", Direction.Y).At(thrust), 1e-9);
        Check.Close(L * Math.Sin(angle / 2) / (angle * Math.Cos(angle)), column.Force("beam", SectionForce.Moment, 0.5).At(thrust), 1e-7);
    }

    [Theory]
    [InlineData(0.3, false)]
    [InlineData(0.9, true)]
    [InlineData(-4, false)]
    [InlineData(-40, true)]
    public void A_pinned_beam_column_under_uniform_load(double part, bool hinged)
    {
        var beam = Beam(L, Steel, Support.Pinned("A"), Support.Holding("B", Direction.Y), Thrust, new MemberLoad("beam") { Wy = -1 });
        beam = beam with { SecondOrder = true, Members = [beam.Members[0] with { Hinged = hinged ? ["A", "B"] : [] }] };
        var half = Math.PI / 2 * Math.Sqrt(Math.Abs(part));
        var moment = EI / (part * Euler) * ((1 / (part > 0 ? Math.Cos(half) : Math.Cosh(half))) - 1);
        Check.Close(moment, beam.Force("beam", SectionForce.Moment).At(part * Euler), 1e-6);
    }

    [Theory]
    [InlineData(false, 0.25)]
    [InlineData(true, 4)]
    public void There_is_no_value_past_the_buckling_load(bool clamped, double factor)
    {
        var column = Beam(L, Steel, Support.Fixed("A"), clamped ? Support.Holding("B", Direction.Y, Direction.Rz)
            : null, Thrust) with
        { SecondOrder = true };
        var shortening = column.Displacement("B", Direction.X);
        Assert.True(shortening.At(0.99999 * factor * Euler) < 0);
        Assert.All([1.00001, 3, 50], more => Assert.True(double.IsNaN(shortening.At(more * factor * Euler))));
    }

    [Fact]
    public void A_column_buckles_under_its_own_weight_at_Greenhills_load()
    {
        var column = Beam(L, Steel, Support.Fixed("A"), null, new MemberLoad("beam") { Wx = -Numbers.X }) with { SecondOrder = true };
        var (tip, critical) = (column.Displacement("B", Direction.X), 7.83735 * EI / (L * L * L));
        Assert.False(double.IsNaN(tip.At(0.9999 * critical)));
        Assert.True(double.IsNaN(tip.At(1.0001 * critical)));
    }

    [Fact]
    public void A_pinned_cone_buckles_at_the_load_of_the_geometric_mean_of_its_inertias()
    {
        var section = new Section { ElasticModulus = 1e7, Diameter = 0.4, SecondDiameter = 0.2 };
        var cone = Beam(L, section, Support.Pinned("A"), Support.Holding("B", Direction.Y), Thrust) with { SecondOrder = true };
        var (tip, critical) = (cone.Displacement("B", Direction.X), Math.Pow(Math.PI / L, 2) * 1e7 * Math.PI / 64 * 0.16 * 0.04);
        Assert.False(double.IsNaN(tip.At(0.99999 * critical)));
        Assert.True(double.IsNaN(tip.At(1.00001 * critical)));
    }

    [Fact]
    public void A_leaning_column_takes_stiffness_from_the_one_that_holds_it()
    {
        var bar = new Section { ElasticModulus = 2e8, Area = 100 };
        var frame = new Structure(StructureKind.PlaneFrame)
        {
            SecondOrder = true,
            Nodes = [new("A", 0, 0), new("B", 0, L), new("C", 5, L), new("D", 5, 0)],
            Supports = [Support.Fixed("A"), Support.Pinned("D")],
            Members = [new("core", "A", "B", Steel), new("link", "B", "C", bar) { Hinged = ["B", "C"] },
                new("leaner", "D", "C", bar) { Hinged = ["D", "C"] }],
            Loads = [new NodalLoad("B") { Fx = 1 }, new NodalLoad("C") { Fy = -2000 }],
        };
        Check.Close(1 / ((3 * EI / (L * L * L)) - (2000 / L)) / L, frame.Drift("A", "B").At(), 1e-6);
    }

    [Fact]
    public void A_space_column_buckles_about_its_weaker_axis()
    {
        var column = new Structure(StructureKind.SpaceFrame)
        {
            SecondOrder = true,
            Nodes = [new("A", 0, 0, 0), new("B", 0, 0, L)],
            Supports = [Support.Fixed("A")],
            Members = [new("column", "A", "B", Steel with { InertiaY = 5e-5, TorsionConstant = 1e-4 })],
            Loads = [new NodalLoad("B") { Fy = 1, Fz = -Numbers.X }],
        };
        var (thrust, angle) = (Euler / 32, Math.PI / 2 * Math.Sqrt(0.5));
        Check.Close(L / thrust * ((Math.Tan(angle) / angle) - 1), column.Displacement("B", Direction.Y).At(thrust), 1e-9);
        Check.Close(L * Math.Tan(angle) / angle, column.Force("column", SectionForce.MomentY).At(thrust), 1e-9);
        Assert.True(double.IsNaN(column.Displacement("B", Direction.Y).At(1.001 * Euler / 16)));
    }
}

using Fiable.Formulas;
using Fiable.Structures.Loads;

namespace Fiable.Structures.Tests.Loads;

public class StoreyStiffnessTests
{
    // Axially rigid, as the hand rules assume. EI is 600 in a column and 1200 in a beam.
    private static readonly Section Column = new() { ElasticModulus = 200, Area = 1e7, Inertia = 3 };
    private static readonly Section Beam = Column with { Inertia = 6 };

    // Slope-deflection for a portal with h = 4 and k = (I/L of the beam) / (I/h of a column) = 4/3, which Wilbur's formulas meet exactly.
    [Theory]
    [InlineData(false, 24 * 600 / 64.0 * (1 + 8.0) / (4 + 8))]
    [InlineData(true, 6 * 600 / 64.0 / (1 + (3 / 8.0)))]
    public void A_portal_has_its_exact_stiffness(bool pinned, double stiffness)
    {
        Numbers.Close([stiffness], Stiffness(Frame([4], 1, pinned), StoreyStiffness.Wilbur), 1e-12);
        Numbers.Close([stiffness], Stiffness(Frame([4], 1, pinned), StoreyStiffness.Frame), 1e-5);
    }

    // Two bays of 6: ΣEI/L is 450, 600, 600 and 900 in the columns of the storeys, and 400 in the beams of each floor.
    [Fact]
    public void Wilbur_treats_the_first_second_middle_and_top_storeys_apart()
    {
        const double Fixed = 400 + (450 / 12.0);
        var (middle, top) = (48 / (3 * ((12 / 600.0) + (6 / 400.0) + (5 / 400.0))), 48 / (2 * ((8 / 900.0) + (8 / 400.0) + (2 / 400.0))));
        Numbers.Close([48 / (4 * ((16 / 450.0) + (7 / Fixed))), 48 / (3 * ((12 / 600.0) + (7 / Fixed) + (6 / 400.0))), middle, top],
            Stiffness(Frame([4, 3, 3, 2], 2), StoreyStiffness.Wilbur), 1e-12);
        Numbers.Close([24 / (4 * ((32 / 450.0) + (11 / 400.0))), 48 / (3 * ((12 / 600.0) + (11 / 400.0) + (6 / 400.0))), middle, top],
            Stiffness(Frame([4, 3, 3, 2], 2, pinned: true), StoreyStiffness.Wilbur), 1e-12);
    }

    [Fact]
    public void The_second_of_two_storeys_is_also_the_top_one() => Check.Close(
        48 / (3 * ((12 / 600.0) + (11 / 437.5) + (3 / 400.0))), Stiffness(Frame([4, 3], 2), StoreyStiffness.Wilbur)[1].At(), 1e-12);

    [Fact]
    public void Rigid_beams_give_12_or_3_EI_over_the_cube_of_the_height()
    {
        Numbers.Close([3 * 12 * 600 / 64.0, 3 * 12 * 600 / 27.0], Stiffness(Frame([4, 3], 2), StoreyStiffness.RigidBeams), 1e-12);
        Numbers.Close([3 * 3 * 600 / 64.0, 3 * 12 * 600 / 27.0],
            Stiffness(Frame([4, 3], 2, pinned: true), StoreyStiffness.RigidBeams), 1e-12);
    }

    [Theory]
    [InlineData(StoreyStiffness.Wilbur)]
    [InlineData(StoreyStiffness.RigidBeams)]
    [InlineData(StoreyStiffness.Frame)]
    public void Split_reversed_and_overhanging_members_change_nothing(StoreyStiffness rule)
    {
        var whole = Frame([4, 3], 2);
        var split = whole with
        {
            Nodes = [.. whole.Nodes, new("mid", 3, 4), new("half", 0, 2), new("eave", 14, 7)],
            Members =
            [
                .. whole.Members.Where(member => member.Name is not ("b1.1" or "c1.0")),
                new("b", "mid", "n1.0", Beam), new("b'", "mid", "n1.1", Beam),
                new("c", "n1.0", "half", Column), new("c'", "n0.0", "half", Column),
                new("overhang", "n2.2", "eave", Beam),
            ],
        };
        Numbers.Close([.. Stiffness(whole, rule).Select(value => value.At())], Stiffness(split, rule), 1e-6);
    }

    [Theory]
    [InlineData(StoreyStiffness.Wilbur)]
    [InlineData(StoreyStiffness.Frame)]
    public void A_random_modulus_and_height_reach_the_periods(StoreyStiffness rule)
    {
        Numbers.Close([.. Periods(2).Select(period => period.At())], Periods(Numbers.X), 1e-6, 2);

        IEnumerable<Formula> Periods(Formula x)
        {
            var frame = Frame([2 * x, 3], 1);
            var members = frame.Members.Select(member => member with { Section = member.Section with { ElasticModulus = 100 * x } });
            return Respond(frame with { Members = [.. members] }, rule).Modes.Select(mode => mode.Period);
        }
    }

    // A cantilever with masses at L and 2L has the flexibility (L³/6EI) [[2, 5], [5, 16]], whose eigenvalues are 9 ± √74.
    [Fact]
    public void The_frame_itself_keeps_the_bending_that_a_shear_building_lacks() => Numbers.Close(
        [.. new[] { 1, -1 }.Select(sign => 2 * Math.PI * Math.Sqrt(27 / 3600.0 * (9 + (sign * Math.Sqrt(74)))))],
        Respond(Frame([3, 3], 0), StoreyStiffness.Frame).Modes.Select(mode => mode.Period), 1e-10);

    [Fact]
    public void An_irregular_frame_is_refused_with_the_reason()
    {
        var frame = Frame([4, 3], 2);
        Refused("'brace' is neither upright nor level", frame with { Members = [.. frame.Members, new("brace", "n0.0", "n1.1", Column)] });
        Refused("column 'c2.1' stands on a beam", Without("c1.1") with
        {
            Nodes = [.. frame.Nodes.Where(node => node.Name != "n0.1")],
            Supports = [frame.Supports[0], frame.Supports[2]],
        });
        Refused("does not join the columns of storey 1", Without("b1.2"));
        Refused("does not join the columns of storey 1", Frame([3], 0));
        Refused("beam 'b' is hinged",
            Without("b1.1") with { Members = [.. Without("b1.1").Members, new("b", "n1.0", "n1.1", Beam) { Hinged = ["n1.0"] }] });
        Refused("some feet are fixed and others pinned", frame with { Supports = [Support.Pinned("n0.0"), .. frame.Supports.Skip(1)] });
        Refused("neither fixed nor pinned", frame with { Supports = [Support.Holding("n0.0", Direction.Y), .. frame.Supports.Skip(1)] });
        Refused("not all at one level", frame with { Nodes = [new("n0.0", 0, -1), .. frame.Nodes.Skip(1)] });
        Numbers.Refused("lies at no floor", () => Building.OfFrame(frame, [new("n2.0", 1)], StoreyStiffness.RigidBeams));
        Numbers.Refused("bottom to top", () => Building.OfFrame(frame, [new("n2.0", 1), new("n1.0", 1)]));

        Structure Without(string name) => frame with { Members = [.. frame.Members.Where(member => member.Name != name)] };

        static void Refused(string reason, Structure irregular) =>
            Numbers.Refused(reason, () => Respond(irregular, StoreyStiffness.Wilbur));
    }

    private static IReadOnlyList<Formula> Stiffness(Structure frame, StoreyStiffness rule) => Respond(frame, rule).StoreyStiffness;

    private static SeismicResponse Respond(Structure frame, StoreyStiffness rule) =>
        new Earthquake(Spectrum.MexicoCityHistoric(MexicanSoil.I), 10).On(Building.OfFrame(
        frame, [.. frame.Nodes.Where(node => node.Name.EndsWith(".0", StringComparison.Ordinal))
            .Skip(1).Select(node => new Floor(node.Name, 10))], rule));

    private static Structure Frame(Formula[] heights, int bays, bool pinned = false)
    {
        var levels = Sway.RunningSums(heights.Prepend(0));
        var grid = levels.SelectMany((_, floor) => Enumerable.Range(0, bays + 1).Select(line => (Floor: floor, Line: line))).ToList();
        return new(StructureKind.PlaneFrame)
        {
            Nodes = [.. grid.Select(at => new StructureNode($"n{at.Floor}.{at.Line}", 6 * at.Line, levels[at.Floor]))],
            Supports =
                [.. Enumerable.Range(0, bays + 1).Select(line => pinned ? Support.Pinned($"n0.{line}") : Support.Fixed($"n0.{line}"))],
            Members =
            [
                .. grid.Where(at => at.Floor > 0)
                    .Select(at => new Member($"c{at.Floor}.{at.Line}", $"n{at.Floor - 1}.{at.Line}", $"n{at.Floor}.{at.Line}", Column)),
                .. grid.Where(at => at.Floor > 0 && at.Line > 0)
                    .Select(at => new Member($"b{at.Floor}.{at.Line}", $"n{at.Floor}.{at.Line - 1}", $"n{at.Floor}.{at.Line}", Beam)),
            ],
        };
    }
}

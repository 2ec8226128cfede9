using Fiable.Structures.Elastic;
using static Fiable.Structures.Tests.Plastic.Sketch;

namespace Fiable.Structures.Tests.Elastic;

public class ElasticPropertyTests
{
    [Fact]
    public void The_reactions_balance_the_loads_in_force_and_in_moment() => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        var solver = Solved(Building(seed, 1, 1));
        var (values, layout) = (solver.Values, solver.Layout);
        var (force, moment) = (default(Triple), default(Triple));
        void Add(Triple at, Triple push, Triple turn) => (force, moment) = (force + push, moment + turn + at.Cross(push));
        foreach (var node in Enumerable.Range(0, layout.NodeCount))
        {
            double[] held = [.. Enum.GetValues<Direction>().Select(way => layout.IsHeld(node, way) ? solver.Reaction(node, way) : 0)];
            Add(values.Position(node), new(held[0], held[1], held[2]), new(held[3], held[4], held[5]));
        }

        foreach (var load in layout.Structure.Loads.OfType<NodalLoad>())
        {
            Add(values.Position(layout.NodeIndex(load.Node)),
                new(load.Fx.Constant!.Value, load.Fy.Constant!.Value, load.Fz.Constant!.Value), default);
        }

        // Simpson's rule is exact for a linear load and its moment.
        foreach (var load in layout.Structure.Loads.OfType<MemberLoad>())
        {
            var (member, w) =
                (layout.Members[layout.MemberIndex(load.Member)], Array.ConvertAll(load.Components, part => part.Constant!.Value));
            var (first, second) = (values.Position(member.First), values.Position(member.Second));
            foreach (var (t, weight) in new[] { (0, 1 / 6.0), (0.5, 4 / 6.0), (1, 1 / 6.0) })
            {
                var intensity = ((1 - t) * new Triple(w[0], w[1], w[2])) + (t * new Triple(w[3], w[4], w[5]));
                Add(first + (t * (second - first)), weight * (second - first).Length * intensity, default);
            }
        }

        Assert.Equal(0, force.Length + moment.Length, 1e-6);
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Turning_renumbering_and_other_units_change_no_stress(bool secondOrder) => Assert.All(Enumerable.Range(0, 24), seed =>
    {
        var plain = Building(seed, 0.3, 0.3) with { SecondOrder = secondOrder };
        var changed =
            Building(seed, 0.3, 0.3, new View(Length: 1000, Force: 1e-3, Angle: 0.7, Reversed: true)) with { SecondOrder = secondOrder };
        var (before, after) = (new ElasticState(Solved(plain)), new ElasticState(Solved(changed)));
        var largest = before.Members.Values.Max(member => member.Stress!.Value);
        Assert.All(before.Members, member =>
            Assert.Equal(member.Value.Stress!.Value, 1e9 * after.Members[member.Key].Stress!.Value, 1e-7 * largest));
    });

    [Fact]
    public void A_new_sample_allocates_nothing()
    {
        var solver = Solved(Building(2, 0.3, 0.3) with { SecondOrder = true });
        var diagram = new MemberDiagram(solver);
        diagram.Of(3).LargestStress();
        solver.Move();
        var before = GC.GetAllocatedBytesForCurrentThread();
        var solved = solver.Move() && solver.Analyze() && diagram.Of(3).LargestStress() > 0;
        Assert.Equal((true, 0), (solved, GC.GetAllocatedBytesForCurrentThread() - before));
    }

    [Fact]
    public void The_work_on_a_tall_frame_grows_only_with_its_height_however_its_nodes_are_listed()
    {
        static double Work(int storeys)
        {
            var places = Enumerable.Range(0, 4 * (storeys + 1)).ToArray();
            new Random(1).Shuffle(places);
            return Skyline.Work(Layout.Of(new Structure(StructureKind.PlaneFrame)
            {
                Nodes = [.. places.Select(place => new StructureNode($"{place}", place % 4, place / 4))],
                Supports = [.. Enumerable.Range(0, 4).Select(place => Support.Fixed($"{place}"))],
                Members = [.. places.Where(place => place >= 4)
                    .SelectMany(place => new[] { place - 4, place - 1 }.Take(place % 4 == 0 ? 1 : 2)
                    .Select(other => new Member($"{other}-{place}", $"{other}", $"{place}", Steel)))],
            })).Factorise;
        }

        Assert.InRange(Work(150) / Work(15), 9, 13);
    }

    private static ElasticSolver Solved(Structure structure)
    {
        var solver = new ElasticSolver(new StructureValues(Layout.Of(structure)));
        Assert.True(solver.Analyze());
        return solver;
    }
}

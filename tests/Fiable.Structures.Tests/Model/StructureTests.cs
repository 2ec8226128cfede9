using Fiable.Distributions;
using Fiable.Structures.Elastic;
using Fiable.Structures.Tests.Loads;
using static Fiable.Structures.Tests.Plastic.Sketch;

namespace Fiable.Structures.Tests.Model;

public class StructureTests
{
    private static readonly Structure Cantilever = Beam(5, Steel, Support.Fixed("A"), null, new NodalLoad("B") { Fy = 1 });

    [Fact]
    public void Faults_name_the_nodes_and_directions()
    {
        Refused("acts on 'C', which is not a node", Cantilever with { Loads = [new NodalLoad("C") { Fx = 1 }] });
        Refused("'B' cannot be loaded in fz", Cantilever with { Loads = [new NodalLoad("B") { Fz = 1 }] });
        Refused("'beam' has zero length: its nodes 'A' and 'B'", Cantilever with { Nodes = [new("A", 1, 1), new("B", 1, 1)] });
        Refused("no members join node 'C' to a support", Cantilever with { Nodes = [.. Cantilever.Nodes, new("C", 9, 9)] });
        Refused("node 'B' in y", Cantilever with { Supports = [Support.Pinned("A")] });
        Refused("nodes 'A' in x, 'B' in x", Cantilever with { Supports = [Support.Holding("A", Direction.Y, Direction.Rz)] },
            anyOrder: true);
        Refused("node 'B' in rz",
            Cantilever with { Members = [Cantilever.Members[0] with { Hinged = ["B"] }], Loads = [new NodalLoad("B") { Mz = 1 }] });
        Refused("'beam' needs 'I'", Cantilever with { Members = [new("beam", "A", "B", Steel with { Inertia = null })] });
        Refused("needs 'Nt' and 'Nc'",
            Beam(5, Steel with { PlasticMoment = 1 }, Support.Fixed("A"), null) with { Interaction = Interaction.Axial });
        Refused("Give the 'ductility'", Beam(5, Steel with { PlasticMoment = 1, Hardening = 0.1 }, Support.Fixed("A"), null));
    }

    [Fact]
    public void A_structure_past_the_limit_on_size_is_refused() =>
        Refused("may have 5000 members", Cantilever with { Members = [.. Enumerable.Repeat(Cantilever.Members[0], 5001)] });

    [Fact]
    public void Three_hinges_in_a_sloping_line_are_unstable_but_a_shallow_arch_is_not()
    {
        static Structure Arch(double rise) => new(StructureKind.PlaneTruss)
        {
            Nodes = [new("A", 0, 0), new("B", 0.3, 0.7 + rise), new("C", 0.9, 2.1)],
            Supports = [Support.Pinned("A"), Support.Pinned("C")],
            Members = [new("one", "A", "B", Steel), new("two", "B", "C", Steel)],
        };
        Refused("node 'B' in x and y", Arch(0));
        Assert.NotNull(Arch(1e-3).Analyze().Elastic);
    }

    [Fact]
    public void A_mast_of_a_thousand_members_is_stable_until_one_is_hinged()
    {
        static Structure Mast(int hinged) => new(StructureKind.PlaneFrame)
        {
            Nodes = [.. Enumerable.Range(0, 1001).Select(i => new StructureNode($"n{i}", 0.01 * i, 0.1 * i))],
            Supports = [Support.Fixed("n0")],
            Members = [.. Enumerable.Range(0, 1000)
                .Select(i => new Member($"m{i}", $"n{i}", $"n{i + 1}", Steel) { Hinged = i == hinged ? [$"n{i}"] : [] })],
        };
        Stability.Require(Layout.Of(Mast(-1)));
        Numbers.Refused("unstable", () => Mast(500).Displacement("n1", Direction.X));
    }

    // The column of the portal in docs/hinge-analysis.md: A = 175, r = 7.21, fy = 2.53, E = 2100. Its published Nc is 377.77.
    [Theory]
    [InlineData(500, 377.77, 2e-5)]
    [InlineData(2000, Math.PI * Math.PI * 2100 * 175 * 7.21 * 7.21 / 4e6, 1e-12)]
    public void The_compression_capacity_follows_Galambos_and_then_Euler(double length, double expected, double tolerance)
    {
        var section =
            new Section { ElasticModulus = 2100, Area = 175, Inertia = 175 * 7.21 * 7.21, YieldStress = 2.53, EffectiveLengthFactor = 1 };
        Check.Close(expected, Capacities.Of(Capacity.Compression, section, length)!.Value.At(), tolerance);
    }

    [Theory]
    [InlineData(0.2, 0.12)]
    [InlineData(0.9, 0.175)]
    [InlineData(1.6, 0.15)]
    [InlineData(2.5, 0.15)]
    public void The_compression_cov_follows_the_slenderness_and_leaves_tension_alone(double slenderness, double cov)
    {
        var section = Steel with { YieldStress = 2e5, EffectiveLength = slenderness * Math.PI * Math.Sqrt(0.02 * 1000) };
        var layout = Layout.Of(Beam(5, section, Support.Pinned("A"), Support.Holding("B", Direction.Y)) with
        {
            Kind = StructureKind.PlaneTruss,
            Scatter = new Scatter(new Normal(1, 0.11)) { CompressionBySlenderness = true },
        });
        double OneSigmaUp(Capacity capacity) => layout.Members[0].Strength.Factor(capacity, 0).With("scatter.beam", 1.11).At() - 1;
        Check.Close(cov, OneSigmaUp(Capacity.Compression), 1e-12);
        Check.Close(0.11, OneSigmaUp(Capacity.Tension), 1e-12);
    }

    [Fact]
    public void Scatter_brings_a_variable_for_each_member_or_end_and_one_correlation()
    {
        var portal = Portal(100, 80, 10, 10) with { Scatter = new Scatter(new Normal(1, 0.1)) { Rho = 0.5 } };
        var problem = new Problem([], portal.Collapse());
        Assert.Equal(["scatter.left", "scatter.beam1", "scatter.beam2", "scatter.right"], problem.VariableNames);
        Assert.Equal((4, 0.5), (Assert.Single(problem.Correlations).Variables.Count, problem.Correlations[0].Rho));
        Assert.Contains("scatter.left.B",
            new Problem([], (portal with { Scatter = portal.Scatter with { Per = ScatterPer.End } }).Collapse()).VariableNames);
    }

    private static void Refused(string reason, Structure structure, bool anyOrder = false)
    {
        var message = Assert.Throws<ArgumentException>(() => structure.Analyze()).Message;
        Assert.All(anyOrder ? reason.Replace("nodes ", "", StringComparison.Ordinal).Split(", ") : [reason], part =>
            Assert.Contains(part, message));
    }
}

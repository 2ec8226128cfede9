using Fiable.Formulas;
using Fiable.Structures.Tests.Loads;
using static Fiable.Structures.Tests.Plastic.HingeAnalysisTests;
using static Fiable.Structures.Tests.Plastic.Sketch;

namespace Fiable.Structures.Tests.Plastic;

public class YieldLawTests
{
    private const double L = 6, Mp = 100;

    // Bars side by side share one stretch, so the bundle's strength is the peak of the sum of their own curves.
    [Fact]
    public void A_bundle_of_bars_with_any_laws_carries_the_peak_of_their_summed_curves() => Assert.All(Enumerable.Range(0, 400), seed =>
    {
        var random = new Random(seed);
        Bar[] bars = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => Bar.Any(random))];
        var peak = bars.SelectMany(bar => bar.Corners).Max(stretch => bars.Sum(bar => bar.Force(stretch * (1 - 1e-12))));
        Check.Close(peak, Follow(Bundle(1, [.. bars.Select(bar => bar.Section)])).LoadFactor, 1e-7);
    });

    [Fact]
    public void A_residual_in_compression_leaves_tension_ductile()
    {
        var strut = Steel with { TensionCapacity = 10, CompressionCapacity = 10, CompressionResidual = 0.2 };
        var partner = Steel with { TensionCapacity = 30, CompressionCapacity = 30 };
        Check.Close(40, Follow(Bundle(1, strut, partner)).LoadFactor, 1e-9);
        var pushed = Follow(Bundle(-1, strut, partner));
        Check.Close(32, pushed.LoadFactor, 1e-9);
        Check.Close(20, pushed.Hinges[0].BreaksAt!.Value, 1e-9);
        Assert.Equal("Nc(bar1) + 0.2*Nc(bar0) + x", Follow(Bundle(Numbers.X, strut, partner), -1).Hinges[1].Margin);
    }

    // With a moment r Mp left at the root, a propped cantilever carries 2 (1 + √(1 + r))² Mp / L².
    [Theory]
    [InlineData(0.5)]
    [InlineData(0)]
    public void A_beam_whose_root_breaks_carries_on_with_what_is_left(double residual)
    {
        var collapse = Follow(Propped(Steel with { PlasticMoment = Mp, Residual = residual }));
        Check.Close(8 * Mp / (L * L), collapse.Hinges[0].BreaksAt!.Value, 1e-9);
        Check.Close(2 * Math.Pow(1 + Math.Sqrt(1 + residual), 2) * Mp / (L * L), collapse.LoadFactor, 1e-7);
    }

    [Fact]
    public void A_hinge_breaks_when_its_rotation_is_used_up()
    {
        // Past 8 Mp / L² the root turns by q L³ / 24 EI, and it may turn by half of Mp L / 6 EI.
        var collapse = Follow(Propped(Steel with { PlasticMoment = Mp, Ductility = 1.5 }));
        Check.Close(10 * Mp / (L * L), collapse.LoadFactor, 1e-9);
    }

    [Fact]
    public void A_hardening_hinge_inside_a_span_gains_its_share_before_it_breaks()
    {
        var section = Steel with { PlasticMoment = Mp, Hardening = 0.05, Ductility = 5 };
        var collapse = Follow(Beam(L, section, Support.Pinned("A"), Support.Pinned("B"), new MemberLoad("beam") { Wy = -1 }));
        Check.Close(1.2 * 8 * Mp / (L * L), collapse.LoadFactor, 1e-9);
        Assert.Single(collapse.Hinges);
    }

    // The static theorem: the forces at first yield are carried, and none beyond the limit load of the strongest state.
    [Theory]
    [InlineData(0, null, 0.0)]
    [InlineData(0, null, 0.6)]
    [InlineData(-0.1, null, 0.3)]
    [InlineData(0.05, 5.0, 0.2)]
    public void Any_structure_collapses_between_the_limit_loads_of_its_weakest_and_strongest_states(double hardening, double? ductility,
        double residual) =>
        Assert.All(Enumerable.Range(0, 24), seed =>
        {
            var ductile = Building(seed, 2, 1);
            var law = ductile with
            {
                Members = [.. ductile.Members.Select(member => member with
                {
                    Section = member.Section with { Hardening = hardening, Ductility = ductility is { } given ? given
                        : (Formula?)null, Residual = residual },
                })],
            };
            var plain = Follow(ductile);
            var (least, most) =
                (Math.Max(plain.Hinges[0].LoadFactor, residual * plain.LoadFactor), (ductility is null ? 1 : 1.2) * plain.LoadFactor);
            Assert.InRange(Follow(law).LoadFactor, least * (1 - 1e-4), most * (1 + 1e-4));
        });

    [Fact]
    public void The_history_is_the_limit_state_where_members_break()
    {
        // Two brittle bars of strengths 10 and x carry twice the weaker or once the stronger, whichever is more.
        var bar = Steel with { TensionCapacity = 10, CompressionCapacity = 10, Residual = 0 };
        var margin = Bundle(1, bar, bar with { TensionCapacity = Numbers.X }).Collapse().Formula;
        Assert.All([(-1, 10), (3, 10), (8, 16), (15, 20), (25, 25)], pair => Check.Close(pair.Item2, margin.At(pair.Item1) + 1, 1e-7));
    }

    internal static Structure Bundle(Formula pull, params Section[] bars) =>
        Beam(1, Steel, Support.Pinned("A"), Support.Holding("B", Direction.Y)) with
        {
            Kind = StructureKind.PlaneTruss,
            Members = [.. bars.Select((section, i) => new Member($"bar{i}", "A", "B", section))],
            Loads = [new NodalLoad("B") { Fx = pull }],
        };

    private static Structure Propped(Section section) =>
        Beam(L, section, Support.Fixed("A"), Support.Holding("B", Direction.Y), new MemberLoad("beam") { Wy = -1 });

    private sealed record Bar(double Stiffness, double Capacity, double Slope, double Ductility, double Residual)
    {
        public Section Section => new()
        {
            ElasticModulus = Stiffness,
            Area = 1,
            TensionCapacity = Capacity,
            CompressionCapacity = Capacity,
            Hardening = Slope,
            Ductility = Ductility,
            Residual = Residual,
        };

        public double[] Corners => [Capacity / Stiffness, Ductility * Capacity / Stiffness, 1e3];

        public static Bar Any(Random random) => new(
            1 + (3 * random.NextDouble()),
            1 + (3 * random.NextDouble()),
            random.GetItems([0, 0, 0.1, -0.05, -0.5, -3], 1)[0],
            random.GetItems([1, 1.5, 4, 50], 1)[0],
            random.GetItems([0, 0.3, 0.9], 1)[0]);

        public double Force(double stretch) => (stretch * Stiffness / Capacity) switch
        {
            <= 1 and var ratio => Capacity * ratio,
            var ratio when ratio <= Ductility => Capacity * Math.Max(1 + (Slope * (ratio - 1)), Residual),
            _ => Capacity * Residual,
        };
    }
}

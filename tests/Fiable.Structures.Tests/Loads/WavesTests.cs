using Fiable.Structures.Loads;

namespace Fiable.Structures.Tests.Loads;

/// <summary>
/// A pile of 1 m in 20 m of water, under a wave 6 m high and 100 m long. Morison's equation integrates to an inertia force of
/// Cm ρ (π/4) D² g a tanh kd, and a drag force of ½ Cd ρ D g a² n, where n = ½ (1 + 2kd / sinh 2kd).
/// </summary>
public class WavesTests
{
    private const double K = 2 * Math.PI / 100;
    private const double Kd = K * 20;

    private static readonly double Frequency = Math.Sqrt(9.81 * K * Math.Tanh(Kd));
    private static readonly double Inertia = 2 * 1025 * Math.PI / 4 * 9.81 * 3 * Math.Tanh(Kd);
    private static readonly double Drag = 0.5 * 1025 * 9.81 * 9 * 0.5 * (1 + (2 * Kd / Math.Sinh(2 * Kd)));
    private static readonly Waves Sea = new(6, 2 * Math.PI / Frequency, 20, 1025, 9.81) { Members = [new(1, 2)] };
    private static readonly Structure Pile = Stick.Upright(30);

    [Theory]
    [InlineData(0.01)]
    [InlineData(1)]
    [InlineData(1000)]
    public void The_wave_number_solves_the_dispersion_relation_at_any_depth(double kd)
    {
        var wave = new LinearWave(2 * Math.PI / Math.Sqrt(9.81 * K * Math.Tanh(kd)), kd / K, 9.81);
        Numbers.Close([K, 1 / Math.Tanh(kd), 1], [wave.Number, wave.Orbit(kd / K).Horizontal, wave.Orbit(kd / K).Vertical], 1e-10);
    }

    [Fact]
    public void Drag_peaks_under_the_crest_and_inertia_a_quarter_cycle_before()
    {
        var (crest, rising) = ((Sea with { Phase = 0 }).On(Pile), (Sea with { Phase = -90 }).On(Pile));
        var inertiaArm = 20 * (1 - ((Math.Cosh(Kd) - 1) / (Kd * Math.Sinh(Kd))));
        Numbers.Close([Drag, Inertia, Inertia * inertiaArm], [crest.Force, rising.Force, rising.Moment], 1e-7);
        Numbers.Close([Drag, -Inertia * inertiaArm],
            [Pile.Carried(crest.Loads, Direction.X), Pile.Carried(rising.Loads, Direction.Rz)], 1e-7);
        Check.Close(Inertia, (Sea with { Phase = 0 }).On(Stick.Between((25, 30), (25, 0))).Force.At(), 1e-7);
    }

    // ∫ (u + U)² dz adds 2 U ∫ u dz + U² d, and ∫ u dz = a ω / k.
    [Fact]
    public void A_current_adds_to_the_velocity_before_it_is_squared() => Check.Close(
        Drag + (0.5 * 1025 * ((2 * 1.5 * 3 * Frequency / K) + (1.5 * 1.5 * 20))),
            (Sea with { Phase = 0, Current = 1.5 }).On(Pile).Force.At(), 1e-7);

    // D cos²θ + I sin θ peaks at D + I²/4D while I < 2D, and at I beyond.
    // Drag grows with the square of the height, inertia with the height.
    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    [InlineData(12)]
    public void Each_random_height_has_its_own_worst_phase(double height)
    {
        var largest = LargestForce(height);
        Check.Close(largest, (Sea with { Height = Numbers.X }).On(Pile).Force.At(height), 1e-5);
        Check.Close(largest, (Sea with { Height = height }).On(Pile).Force.At(), 1e-5);
    }

    [Fact]
    public void Heights_that_repeat_in_a_block_keep_their_own_phases()
    {
        const int Rows = 64;
        var program = new Formulas.FormulaProgram([(Sea with { Height = Numbers.X }).On(Pile).Force], [Numbers.X.ToString()]);
        using var evaluator = program.CreateEvaluator(Rows);
        var (heights, forces) = (new Numerics.Block(1, Rows), new Numerics.Block(1, Rows));
        foreach (var distinct in new[] { 20, 50 })
        {
            double[] values = [.. Enumerable.Range(0, Rows).Select(row => 1 + (0.2 * (row % distinct)))];
            values.CopyTo(heights.Column(0, Rows));
            evaluator.Evaluate(heights, forces, Rows, TestContext.Current.CancellationToken);
            Assert.All(values, (height, row) => Check.Close(LargestForce(height), forces[0, row], 1e-5));
        }
    }

    // The same velocities act over 23 m of water under the crest, and over 17 m under the trough.
    // The pieces are longer here, as the surface is random.
    [Theory]
    [InlineData(0, 23 / 20.0)]
    [InlineData(180, -17 / 20.0)]
    public void Wheeler_stretches_the_load_to_the_surface(double phase, double share) =>
        Check.Close(share * Drag,
            (Sea with { Height = Numbers.X, Phase = phase, Stretching = Stretching.Wheeler }).On(Pile).Force.At(6), 1e-6);

    // Under the crest the water accelerates downwards by a ω² (sinh kz / sinh kd) cos kx, and the drag of its rise and fall cancels.
    [Fact]
    public void A_level_brace_along_the_wave_is_pushed_only_up_and_down()
    {
        var brace = Stick.Between((-10, 15), (10, 15));
        var loads = (Sea with { Phase = 0 }).On(brace);
        var lift = -2 * 1025 * Math.PI / 4 * 3 * Frequency * Frequency * Math.Sinh(15 * K) / Math.Sinh(Kd) * 2 * Math.Sin(10 * K) / K;
        Check.Close(lift, brace.Carried(loads.Loads, Direction.Y).At(), 1e-7);
        Assert.Equal(0, loads.Force.At());
    }

    // A current of 2 alone, on the 20 m of a bar that stands from 5 m below the seabed to 25 m above: 41000, acting at mid-length.
    // The diagonal crosses 25 m of water on a 3-4-5 slope: ½ × 1025 × 1.6² × 25 along its normal, of which 0.8 is along x.
    [Fact]
    public void A_truss_takes_the_loads_at_its_nodes()
    {
        var truss = new Structure(StructureKind.PlaneTruss)
        {
            Nodes = [new("foot", 0, -35), new("other", 22.5, -35), new("tip", 0, -5)],
            Supports = [Support.Pinned("foot"), Support.Pinned("other")],
            Members = [new("leg", "foot", "tip", Stick.Round), new("diagonal", "other", "tip", Stick.Round)],
        };
        var loads = (Sea with { Height = 0, Current = 2, Seabed = -30 }).On(truss);
        Numbers.Close([41000 + 26240, 672400], [loads.Force, loads.Moment], 1e-9);
        Check.Close((41000 + 26240) / 2.0, loads.Loads.Cast<NodalLoad>().Where(load => load.Node == "tip").Sum(load => load.Fx.At()), 1e-9);
    }

    [Fact]
    public void A_random_period_and_depth_give_what_their_values_would() =>
        Check.Close(Drag, (Sea with { Phase = 0, Depth = 20 * Numbers.X, Period = Sea.Period * Numbers.X }).On(Pile).Force.At(1), 1e-6);

    [Fact]
    public void A_structure_above_the_water_is_refused() =>
        Numbers.Refused("meet no member", () => Sea.On(Stick.Between((0, 21), (0, 30))));

    // The peak of drag × cos |cos| + inertia × sin.
    private static double LargestForce(double height)
    {
        var (drag, inertia) = (Drag * height * height / 36, Inertia * height / 6);
        return inertia < 2 * drag ? drag + (inertia * inertia / (4 * drag)) : inertia;
    }
}

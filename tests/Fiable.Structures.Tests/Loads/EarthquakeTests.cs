using Fiable.Formulas;
using Fiable.Structures.Loads;

namespace Fiable.Structures.Tests.Loads;

public class EarthquakeTests
{
    private static readonly Spectrum Level = Spectrum.FromParameters(0.3, 0.3, 0, 100, 1);
    private static readonly Earthquake ZoneII = new(Spectrum.MexicoCityHistoric(MexicanSoil.II), 981) { Q = 4 };

    // Two unit masses on springs of 100: ω² = 100 (3 ∓ √5) / 2, with shapes (1/φ, 1) and (1, −1/φ) for the golden ratio φ.
    private static readonly Building Pair = Building.OfStoreys(new Storey(10, 3, 100), new Storey(10, 3, 100));
    private static readonly double Golden = (1 + Math.Sqrt(5)) / 2;

    [Fact]
    public void Two_equal_storeys_have_their_closed_form_modes()
    {
        var modes = new Earthquake(Level, 10).On(Pair).Modes;
        Numbers.Close([2 * Math.PI * Golden / 10, 2 * Math.PI / Golden / 10], modes.Select(mode => mode.Period), 1e-12);
        Numbers.Close([1 / Golden, 1, 1, -1 / Golden], modes.SelectMany(mode => mode.Shape), 1e-12);
        Numbers.Close([1.1708204, 0.2763932], modes.Select(mode => mode.Participation), 1e-7);
        Numbers.Close([1 + (2 / Math.Sqrt(5)), 1 - (2 / Math.Sqrt(5))], modes.Select(mode => mode.EffectiveMass), 1e-12);
    }

    // The modal forces are 3 Γφ: (2.17082, 3.51246) and (0.82918, −0.51246).
    // So the modal shears are (5.68328, 3.51246) and (0.31672, −0.51246).
    [Fact]
    public void SRSS_combines_the_shears_or_the_forces()
    {
        var (lower, upper) = (double.Hypot(5.68328, 0.31672), double.Hypot(3.51246, 0.51246));
        var byShears = new Earthquake(Level, 10).On(Pair);
        Numbers.Close([lower, upper], byShears.Shears, 1e-5);
        Numbers.Close([lower - upper, upper], byShears.Forces, 1e-5);
        Numbers.Close([lower / 100 / 3, upper / 100 / 3], byShears.Drifts, 1e-5);
        var byForces = new Earthquake(Level, 10) { Combine = ModalCombination.Forces }.On(Pair);
        Numbers.Close([lower, upper], byForces.Shears, 1e-5);
        Numbers.Close([double.Hypot(2.17082, 0.82918), upper], byForces.Forces, 1e-5);
    }

    // A mass of 0.01 tuned to one of 1: ω² = 100 λ with λ² − 2.01 λ + 1 = 0, so λ = 0.904875 and 1.105125, and their frequency
    // ratio is r = 0.904875.
    // ρ = 8 ζ² (1 + r) r^1.5 / ((1 − r²)² + 4 ζ² r (1 + r)²) = 0.0327929 / (0.0328338 + 0.0328338) = 0.499376.
    // The upper floor moves 1 / (1 − λ) = 10.5125 and −9.51249 times the lower; Γφ there is 5.51872 and −4.51872, and 0.524969
    // and 0.475031 below.
    [Fact]
    public void CQC_sees_that_close_modes_cancel_in_a_tuned_appendage()
    {
        var building = Building.OfStoreys(new Storey(10, 3, 100), new Storey(0.1, 3, 1));
        var (top, bottom) = ((0.03 * 5.51872, 0.03 * -4.51872), ((3 * 0.524969) + (0.03 * 5.51872), (3 * 0.475031) - (0.03 * 4.51872)));
        Numbers.Close([Peak(bottom, 0.499376), Peak(top, 0.499376)],
            new Earthquake(Level, 10) { ModalRule = ModalRule.Cqc }.On(building).Shears, 1e-5);
        Numbers.Close([Peak(bottom, 0), Peak(top, 0)], new Earthquake(Level, 10).On(building).Shears, 1e-5);

        static double Peak((double First, double Second) peaks, double rho) =>
            Math.Sqrt((peaks.First * peaks.First) + (peaks.Second * peaks.Second) + (2 * rho * peaks.First * peaks.Second));
    }

    // Weight × elevation is 160, 280, 400 and 390, and the forces sum to 150 × 0.32 / 4 = 12.
    [Fact]
    public void The_static_forces_follow_weight_times_elevation() => Numbers.Close(
        [12 * 160 / 1230.0, 12 * 280 / 1230.0, 12 * 400 / 1230.0, 12 * 390 / 1230.0],
            (ZoneII with { Method = SeismicMethod.Static }).On(FourStoreys(1)).Forces, 1e-12);

    // Under those forces the floors sway 2.80220, 5.72272, 8.07751 and 9.23999, so Σ W x² = 6795.25 and Σ P x = 86.6859: T = 1.77614 s.
    // Stiffer by s, T falls by √s. Past Tb, q = (1.5 / T)^(2/3) = 0.893463, k1 = q (1 − (2/3)(1 − q)) = 0.830005 and k2 = q (1
    // − q) = 0.095187.
    // Below Ta, at 0.177614 s, a = 0.08 + 0.24 T / 0.3 = 0.222091 and Q′ = 1 + 3 T / 0.3 = 2.77614. At 17.8 s, q stops at 1/4.
    [Theory]
    [InlineData(1, 0.08 * 0.830005, 0.08 * 0.095187)]
    [InlineData(4, 0.08, 0)]
    [InlineData(100, 0.222091 / 2.77614, 0)]
    [InlineData(0.01, 0.08 * 0.125, 0.08 * 0.1875)]
    public void The_period_estimate_picks_the_branch(double stiffer, double linear, double quadratic)
    {
        var earthquake = ZoneII with { Method = SeismicMethod.StaticPeriod };
        double[] forces = [.. new[] { (40, 4), (40, 7), (40, 10), (30, 13) }.Select(floor =>
            150.0 * floor.Item1 * ((linear * floor.Item2 / 1230) + (quadratic * floor.Item2 * floor.Item2 / 11670)))];
        Check.Close(1.77614 / Math.Sqrt(stiffer), earthquake.On(FourStoreys(stiffer)).EstimatedPeriod!.At(), 2e-5);
        Numbers.Close(forces, earthquake.On(FourStoreys(stiffer)).Forces, 2e-5);
        Numbers.Close(forces, earthquake.On(FourStoreys(Numbers.X)).Forces, 2e-5, stiffer);
    }

    // One storey, with T = 0.15 s on the rising branch: a = 0.2 and Q′ = 2.5.
    [Fact]
    public void A_short_mode_is_reduced_by_less_than_Q() => Check.Close(
        981 * 0.2 / 2.5, ZoneII.On(Building.OfStoreys(new Storey(981, 300, Math.Pow(2 * Math.PI / 0.15, 2)))).Shears[0].At(), 1e-12);

    [Fact]
    public void With_a_fixed_building_each_force_is_a_number_times_the_factor() =>
        Assert.All((ZoneII with { Factor = Numbers.X }).On(FourStoreys(1)).Forces, force => Assert.Equal(3, Formula.Nodes(force).Count));

    [Fact]
    public void Random_weights_spectrum_and_Q_give_what_their_values_would()
    {
        Numbers.Close([.. Respond(1.7).Select(value => value.At())], Respond(Numbers.X), 1e-11, 1.7);
        Assert.All(Respond(Numbers.X), value => Assert.True(double.IsNaN(value.At(-1))));

        static Formula[] Respond(Formula x)
        {
            var earthquake =
                new Earthquake(Spectrum.FromParameters(0.1, 0.2 * x, 0.3 * x, 0.4 * x, 1), 10) { Q = 2 * x, ModalRule = ModalRule.Cqc };
            var response = earthquake.On(Building.OfStoreys(new Storey(10 * x, 3, 200), new Storey(10, 3, 100 * x), new Storey(5, 3, 50)));
            return [.. response.Forces, .. response.Drifts, response.Modes[2].Period];
        }
    }

    [Fact]
    public void Impossible_buildings_are_refused()
    {
        Numbers.Refused("weight of floor 2 must be above zero", () => Building.OfStoreys(new Storey(1, 3, 1), new Storey(0, 3, 1)));
        Numbers.Refused("stiffness of storey 2 is missing", () => Building.OfStoreys(new Storey(1, 3, 1), new Storey(1, 3)));
        Numbers.Refused("needs a stiffness", () => ZoneII.On(Building.OfStoreys(new Storey(1, 3))));
        Numbers.Refused("Q must be 1 or more", () => (ZoneII with { Q = 0.25 }).On(Pair));
    }

    private static Building FourStoreys(Formula stiffer) => Building.OfStoreys(
        new Storey(40, 400, 4.28235 * stiffer), new(40, 300, 3.57438 * stiffer), new(40, 300, 3.27306 * stiffer),
            new(30, 300, 3.27306 * stiffer));
}

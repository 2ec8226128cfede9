using Fiable.Structures.Loads;

namespace Fiable.Structures.Tests.Loads;

public class SpectrumTests
{
    // By hand, from a0 = 0.08, c = 0.32, Ta = 0.3, Tb = 1.5 and r = 2/3. At 12 s, (1.5 / 12)^(2/3) = 1/4.
    [Theory]
    [InlineData(0, 0.08, 1)]
    [InlineData(0.1, 0.16, 2)]
    [InlineData(0.3, 0.32, 4)]
    [InlineData(1.5, 0.32, 4)]
    [InlineData(12, 0.08, 4)]
    public void Mexico_City_zone_II_has_its_three_branches(double period, double acceleration, double reduction)
    {
        var spectrum = Spectrum.MexicoCityHistoric(MexicanSoil.II);
        Check.Close(acceleration, spectrum.At(period).At(), 1e-12);
        Check.Close(acceleration, spectrum.At(Numbers.X).At(period), 1e-12);
        Check.Close(reduction, spectrum.Reduction(period, 4).At(), 1e-12);
        Check.Close(1.3 * acceleration, Spectrum.MexicoCityHistoric(MexicanSoil.II, groupA: true).At(period).At(), 1e-12);
    }

    [Fact]
    public void A_coastal_CFE_spectrum_starts_on_its_plateau()
    {
        var spectrum = Spectrum.CfeHistoric(CfeZone.D, MexicanSoil.III);
        Numbers.Close([0.86, 0.86, 0.43], [spectrum.At(0), spectrum.At(1.7), spectrum.At(3.4)], 1e-12);
        Assert.Equal(4, spectrum.Reduction(0.01, 4).At());
    }

    // Ground C, type 1: S = 1.15, TB = 0.2, TC = 0.6, TD = 2, so ag S = 0.23 and the plateau is 0.575.
    [Theory]
    [InlineData(0, 0.23)]
    [InlineData(0.1, 0.4025)]
    [InlineData(0.5, 0.575)]
    [InlineData(1.2, 0.2875)]
    [InlineData(4, 0.575 * 0.6 * 2 / 16)]
    public void Eurocode_8_has_its_four_branches(double period, double acceleration) =>
        Check.Close(acceleration, Spectrum.Eurocode8(0.2, EurocodeGround.C).At(period).At(), 1e-12);

    [Fact]
    public void Damping_scales_the_Eurocode_plateau_down_to_its_floor()
    {
        Check.Close(2.5 * Math.Sqrt(10.0 / 7), Spectrum.Eurocode8(1, EurocodeGround.A, damping: 0.02).At(0.3).At(), 1e-12);
        Check.Close(2.5 * 0.55, Spectrum.Eurocode8(1, EurocodeGround.A, type: 2, damping: 0.4).At(0.2).At(), 1e-12);
    }

    [Fact]
    public void A_table_is_straight_between_its_points_and_level_beyond()
    {
        var spectrum = Spectrum.FromTable([(0.1, 0.2), (0.5, 0.6), (1, 0.6), (3, 0.1)]);
        Numbers.Close([0.2, 0.3, 0.6, 0.35, 0.1], new[] { 0, 0.2, 0.7, 2, 9 }.Select(period => spectrum.At(period)), 1e-12);
        Numbers.Close([0.6, 2], [spectrum.Peak, spectrum.Reduction(0.25, 3)], 1e-12);
    }

    [Fact]
    public void Impossible_spectra_are_refused()
    {
        Numbers.Refused("must rise", () => Spectrum.FromTable([(1, 0.2), (1, 0.3)]));
        Numbers.Refused("shorter than Ta", () => Spectrum.FromParameters(0.1, 0.4, 2, 1, 1));
        Numbers.Refused("type 1 or 2", () => Spectrum.Eurocode8(0.2, EurocodeGround.A, type: 3));
        Numbers.Refused("0.05 is 5 %", () => Spectrum.Eurocode8(0.2, EurocodeGround.A, damping: 5));
    }
}

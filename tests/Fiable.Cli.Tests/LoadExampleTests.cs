using System.Text.Json;

namespace Fiable.Cli.Tests;

public class LoadExampleTests
{
    // Stiffnesses as printed in the study; the rest from an independent modal analysis, times the mean intensity of 0.5.
    [Fact]
    public void The_four_storey_frame_has_its_published_stiffnesses_and_periods()
    {
        var analysis = Analyze("four-storey-earthquake.yaml");
        Close([4.28236, 3.57438, 3.27306, 3.27306], analysis, "earthquake.storey_stiffness", 1e-5);
        Close([1.77644, 0.639477, 0.42735, 0.360976], analysis, "earthquake.periods", 1e-5);
        Check.Close(0.5 * 9.41259, analysis.Number("earthquake.shears.0"), 1e-5);
        Check.Close(-0.5 * 9.41259, analysis.Number("reactions.L0.fx") + analysis.Number("reactions.R0.fx"), 1e-5);
    }

    // From an independent modal analysis and an independent sampling of the collapse factor.
    [Fact]
    public void The_ten_storey_frame_collapses_under_its_generated_forces()
    {
        var analysis = Analyze("ten-storey-earthquake.yaml");
        Check.Close(1.96616, analysis.Number("earthquake.periods.0"), 1e-5);
        Check.Close(1.30719, analysis.Number("earthquake.forces.0"), 1e-5);
        Check.Close(28.5447, analysis.Number("earthquake.shears.0"), 1e-5);
        Check.Close(3.00891e-3, Run("ten-storey-earthquake.yaml", "--cov", "0.03").Number("pf"), 0.1);
    }

    // Each storey has k = 24 EI / h³ = 10.5. Forces of 1 and 2 sway the floors by 3/k and 5/k, which gives Rayleigh's period.
    // That lies past Tb = 0.6 s, so the forces have a linear and a quadratic part; c = 1.3 × 0.14, and Q = 2.
    [Fact]
    public void The_school_takes_the_static_forces_of_its_estimated_period()
    {
        var analysis = Analyze("static-earthquake.yaml");
        var period = 2 * Math.PI * Math.Sqrt(40 * (9 + 25) / (981 * 10.5 * (3 + 10)));
        var q = Math.Sqrt(0.6 / period);
        var (linear, quadratic, whole) = (q * (1 - ((1 - q) / 2)), 0.75 * q * (1 - q), 80 * 1.3 * 0.14 / 2);
        Close([10.5, 10.5], analysis, "earthquake.storey_stiffness", 1e-9);
        Check.Close(period, analysis.Number("earthquake.estimated_period"), 1e-9);
        double[] forces = [whole * ((linear / 3) + (quadratic / 5)), whole * ((2 * linear / 3) + (4 * quadratic / 5))];
        Close(forces, analysis, "earthquake.forces", 1e-9);
    }

    // From SciPy's eigensolver, and quadrature over the weight of the closed-form lognormal probability.
    [Fact]
    public void The_shear_building_shares_its_shear_with_torsion()
    {
        Check.Close(263.887267, Analyze("shear-building.yaml").Number("earthquake.torsion.0.frames.C.design"), 1e-8);
        Check.Close(1.35098e-4, Run("shear-building.yaml").Number("pf"), 0.04);
    }

    // The values of the same pole with its loads written out by hand.
    [Fact]
    public void The_pole_agrees_with_its_hand_written_loads()
    {
        var analysis = Analyze("pole-wind.yaml");
        Check.Close(0.299074, analysis.Number("displacements.top.x"), 1e-4);
        Check.Close(1125730, analysis.Number("limit_states.bending"), 1e-4);
        Assert.Equal(1.97849, Run("pole-wind.yaml", "--method", "form").Number("beta"), 1e-3);
    }

    // The moment about the footing's underside, for 1 km/h, with the pressure 0.0055 × 1.3 × (z/10)^(4/9) above 10 m.
    [Fact]
    public void The_billboard_overturns_at_the_speed_that_its_geometry_gives()
    {
        var moment = 0.0055 * 1.3 * ((0.7 * 0.91 * (75 + Band(10, 15))) + (1.3 * 12 * Band(15, 19)));
        var speed = Math.Sqrt(90320 / moment) / 3.6;
        Check.Close(1 - Math.Exp(-Math.Exp((12.214 - speed) / 2.4326)), Run("billboard-wind.yaml", "--method", "form").Number("pf"), 1e-5);

        static double Band(double from, double to) => Primitive(to / 10) - Primitive(from / 10);

        static double Primitive(double z) => (100 * 9 / 22.0 * Math.Pow(z, 22 / 9.0)) + (25 * 9 / 13.0 * Math.Pow(z, 13 / 9.0));
    }

    // From Morison's equation summed over 200,000 slices of each member in NumPy.
    [Fact]
    public void The_jacket_carries_the_wave_to_its_feet()
    {
        var analysis = Analyze("jacket-waves.yaml");
        Check.Close(224.51555, analysis.Number("waves.wavelength"), 1e-7);
        Check.Close(44996.9, analysis.Number("waves.moment"), 5e-4);
        Check.Close(-1406.33, analysis.Number("reactions.L0.fx") + analysis.Number("reactions.R0.fx"), 5e-4);
    }

    [Theory]
    [InlineData("shear-building.yaml", @"1 +C +211\.86 +47\.229 +16 +263\.89")]
    [InlineData("four-storey-earthquake.yaml", @"Mexico City, historic edition, zone II[\s\S]*1 +1\.7764 +1\.272 +87\.1 %")]
    [InlineData("pole-wind.yaml", @"node top +492\.8 +-815\.69")]
    public void The_text_shows_the_generated_loads(string example, string pattern) =>
        Assert.Matches(pattern, Tool.Run("analyze", Tool.Example(example)).Output);

    private static JsonElement Analyze(string example) => Tool.Json("analyze", Tool.Example(example));

    private static JsonElement Run(string example, params string[] flags) => Tool.Json(["run", Tool.Example(example), .. flags]);

    private static void Close(double[] expected, JsonElement analysis, string path, double relative) =>
        Assert.All(expected, (value, i) => Check.Close(value, analysis.Number($"{path}.{i}"), relative));
}

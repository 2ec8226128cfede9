using Fiable.Structures.Loads;

namespace Fiable.Structures.Tests.Loads;

public class WindTests
{
    // ½ × 1.25 × 40² = 1000.
    private static readonly Wind Gale = new(40, 1.25) { Members = [new(1.2)] };

    // A pressure of 1000 (z/10)^0.4 above 10 m, and 1000 below.
    private static readonly WindProfile Suburb = WindProfile.PowerLaw(0.2, 10, lowest: 10);

    // The width falls from 0.4 to 0.2 over 10 m: an area of 3, with its centroid at 10 (0.4 + 2 × 0.2) / (3 × 0.6).
    [Fact]
    public void A_uniform_wind_follows_the_taper()
    {
        var pole = Stick.Upright(10, Stick.Round with { Diameter = 0.4, SecondDiameter = 0.2 });
        var wind = Gale.On(pole);
        Numbers.Close([3600, 16000, 3600, -16000],
            [wind.Force, wind.Moment, pole.Carried(wind.Loads, Direction.X), pole.Carried(wind.Loads, Direction.Rz)], 1e-9);
    }

    [Fact]
    public void The_power_law_integrates_to_its_closed_form()
    {
        var (force, moment) = (1200 * (10 + (10 / 1.4 * (Math.Pow(3, 1.4) - 1))), 1200 * (50 + (100 / 2.4 * (Math.Pow(3, 2.4) - 1))));
        var wind = (Gale with { Profile = Suburb }).On(Stick.Upright(30));
        Numbers.Close([force, moment, -moment], [wind.Force, wind.Moment, Stick.Upright(30).Carried(wind.Loads, Direction.Rz)], 1e-8);

        // A random height hides where the profile's corner falls.
        var random = (Gale with { Profile = Suburb }).On(Stick.Upright(Numbers.X));
        Numbers.Close([force, moment], [random.Force, random.Moment], 1e-3, 30);
    }

    // ∫ ln²(z/z0) dz = z (ln² − 2 ln + 2), from 2 m up, with the pressure at 2 m below that.
    [Fact]
    public void The_logarithmic_law_integrates_to_its_closed_form()
    {
        var wind = (Gale with { Profile = WindProfile.Logarithmic(0.05, 10, lowest: 2) }).On(Stick.Upright(20));
        Check.Close(1200 * (Integral(20) - Integral(2) + (2 * Math.Pow(Math.Log(40), 2))) / Math.Pow(Math.Log(200), 2),
            wind.Force.At(), 1e-5);

        static double Integral(double z) => z * (Math.Pow(Math.Log(z / 0.05), 2) - (2 * Math.Log(z / 0.05)) + 2);
    }

    [Fact]
    public void Only_what_is_above_the_ground_is_loaded_whichever_way_it_is_drawn()
    {
        var wind = (Gale with { Ground = 4, Direction = 180, Factor = 2 }).On(Stick.Between((0, 10), (0, 0)));
        Numbers.Close([14400, 43200, -14400],
            [wind.Force, wind.Moment, Stick.Between((0, 10), (0, 0)).Carried(wind.Loads, Direction.X)], 1e-9);
    }

    // On a 3-4-5 slope the wind across the member is 0.8 of the whole: 1200 × 0.64 × 5 = 3840, along the normal (0.8, −0.6).
    [Fact]
    public void A_sloping_member_feels_only_the_wind_across_it()
    {
        var rafter = Stick.Between((0, 0), (3, 4));
        Numbers.Close([3072, -2304],
            [rafter.Carried(Gale.On(rafter).Loads, Direction.X), rafter.Carried(Gale.On(rafter).Loads, Direction.Y)], 1e-9);
    }

    [Fact]
    public void A_panel_brings_its_moment_to_one_node_and_a_couple_to_two()
    {
        var (force, moment) =
            (13000 * 10 / 1.4 * (Math.Pow(2, 1.4) - Math.Pow(1.5, 1.4)), 13000 * 100 / 2.4 * (Math.Pow(2, 2.4) - Math.Pow(1.5, 2.4)));
        foreach (var nodes in new string[][] { ["tip"], ["foot", "tip"] })
        {
            var sign = Panel.Between(nodes, 1.3, width: 10, bottom: 15, top: 20);
            var wind = new Wind(40, 1.25) { Profile = Suburb, Panels = [sign] }.On(Stick.Upright(15));
            Numbers.Close([force, moment, -moment], [wind.Force, wind.Moment, Stick.Upright(15).Carried(wind.Loads, Direction.Rz)], 1e-9);
        }
    }

    // 150 m of wire, 45 mm thick with its ice: a drag of 1000 × 1.2 × 6.75. The sleeve's area is π (0.045² − 0.025²) / 4.
    [Fact]
    public void Ice_adds_to_the_drag_and_the_weight_of_conductors()
    {
        var weight = 150 * (40 + (9000 * Math.PI * 0.0014 / 4));
        var wires = new Conductors("tip", 50, 0.025, 40, 1.2) { Count = 3, Ice = (Numbers.X, 9000), Offset = 0.5 };
        var wind = new Wind(40, 1.25) { Conductors = [wires] }.On(Stick.Upright(10));
        var carried = new[] { Direction.X, Direction.Y, Direction.Rz }.Select(direction =>
            Stick.Upright(10).Carried(wind.Loads, direction)).ToList();
        Numbers.Close([8100, -weight, -81000 - (0.5 * weight)], carried, 1e-9, 0.01);
        Numbers.Close([4500, -6000, -48000], carried, 1e-9, -0.01);
    }

    [Fact]
    public void In_space_the_wind_blows_where_it_is_aimed()
    {
        var mast = Stick.Upright(1) with { Kind = StructureKind.SpaceFrame, Nodes = [new("foot", 0, 0, 0), new("tip", 0, 0, 10)] };
        mast = mast with { Members = [mast.Members[0] with { Section = Stick.Round with { ShearModulus = 8e10 } }] };
        var loads = (Gale with { Direction = 30 }).On(mast).Loads;
        Numbers.Close([6000 * Math.Sqrt(3), 6000, -30000],
            [mast.Carried(loads, Direction.X), mast.Carried(loads, Direction.Y), mast.Carried(loads, Direction.Rx)], 1e-9);
    }

    [Fact]
    public void A_wind_that_cannot_be_meant_is_refused()
    {
        Numbers.Refused("meets nothing", () => Gale.On(Stick.Between((0, 5), (9, 5))));
        Numbers.Refused("twice", () => (Gale with { Members = [new(1), new(2) { Names = ["stick"] }] }).On(Stick.Upright(5)));
        Numbers.Refused("0 (along x) or 180", () => (Gale with { Direction = 45 }).On(Stick.Upright(5)));
        Numbers.Refused("'width' must be given", () => Gale.On(Stick.Upright(5, new() { ElasticModulus = 1, Area = 1, Inertia = 1 })));
    }
}

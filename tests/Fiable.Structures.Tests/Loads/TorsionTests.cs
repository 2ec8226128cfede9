using Fiable.Structures.Loads;

namespace Fiable.Structures.Tests.Loads;

/// <summary>
/// A 20 by 10 floor of weight 1000, so that the static shear is 100 either way.
/// Frames A (300, at y = 0) and B (100, at y = 10) lie along x;
/// 1 (100, at x = 0) and 2 (300, at x = 20) along y. The centre of torsion is (15, 2.5), and J = 1875 + 5625 + 22500 + 7500 = 37500.
/// </summary>
public class TorsionTests
{
    private static readonly Earthquake Static = new(Spectrum.FromParameters(0.1, 0.1, 0, 1, 1), 9.81) { Method = SeismicMethod.Static };
    private static readonly Building OneStorey = Building.OfStoreys(new Storey(1000, 3));

    private static readonly Plan Uneven = new(
        [PlanFrame.AlongX("A", 0, [300]), PlanFrame.AlongX("B", 10, [100]), PlanFrame.AlongY("1", 0, [100]),
            PlanFrame.AlongY("2", 20, [300])], [(10, 5)]);

    // The moments are 100 × 2.5 and 100 × −5, and k × arm / J is −0.02, 0.02, −0.04 and 0.04.
    [Theory]
    [InlineData("A", 75, -5, 10, 70 + 3)]
    [InlineData("B", 25, 5, 10, 30 + 3)]
    [InlineData("1", 25, 20, 10, 45 + 3)]
    [InlineData("2", 75, -20, 10, 55 + 3)]
    public void Each_frame_takes_its_direct_and_torsional_shears(string frame, double direct,
        double torsional, double orthogonal, double design)
    {
        var storey = Static.On(OneStorey, Uneven).Torsion[0];
        var share = storey.Frames[frame];
        Numbers.Close([15, 2.5, -5, 2.5], [storey.Centre.X, storey.Centre.Y, storey.Eccentricity.X, storey.Eccentricity.Y], 1e-12);
        Numbers.Close([direct, torsional, orthogonal, design], [share.Direct, share.Torsional, share.Orthogonal, share.Design], 1e-12);
    }

    // With 1.5 e + 0.1 b or e − 0.1 b, the eccentricities are 4.75 or 1.5 along y, and −9.5 or −3 along x.
    [Fact]
    public void Design_eccentricities_take_the_worse_side_for_each_frame()
    {
        var frames = (Static with { Factor = 2 })
            .On(OneStorey, Uneven with { EccentricityFactor = 1.5, AccidentalEccentricity = (2, 1) }).Torsion[0].Frames;
        Numbers.Close([2 * (75 - 3 + (0.3 * 19)), 2 * (25 + 9.5 + (0.3 * 19)), 2 * (25 + 38 + (0.3 * 19)), 2 * (75 - 12 + (0.3 * 19))],
            frames.Values.Select(share => share.Design), 1e-12);
    }

    // With the mass at (−15, 2.5), the earthquake along y twists B by 100 × 30 × 0.02 = 60, and that along x gives it 25.
    [Fact]
    public void The_earthquake_across_a_frame_can_govern() =>
        Check.Close(60 + (0.3 * 25),
            Static.On(OneStorey, Uneven with { MassCentres = [(-15, 2.5)] }).Torsion[0].Frames["B"].Design.At(), 1e-12);

    // Forces of 100 at y = 5 and 200 at y = 8 put the lower shear on y = 7. Four like frames have J = 50 k + 200 k about (10, 5).
    // So B takes 300 (1/2 + 2 × 5 / 250) = 162 below, and 200 (1/2 + 3 × 5 / 250) = 112 above.
    [Fact]
    public void The_modelled_frame_is_loaded_with_its_share_of_the_shear_on_its_line_of_action()
    {
        var plan = new Plan([PlanFrame.AlongX("A", 0), PlanFrame.AlongX("B", 10), PlanFrame.AlongY("1", 0), PlanFrame.AlongY("2", 20)],
            [(10, 5), (10, 8)]);
        var response = Static.On(Building.OfStoreys(new Storey(1500, 3, 70), new Storey(1500, 3, 50)), plan with { Modelled = "B" });
        Numbers.Close([50, 112], response.Forces, 1e-12);
        Numbers.Close([300, 200, 140, 100], [.. response.Shears, .. response.StoreyStiffness], 1e-12);
    }

    [Fact]
    public void Plans_that_cannot_stand_are_refused()
    {
        Numbers.Refused("one along y", () => Static.On(OneStorey, Uneven with { Frames = [Uneven.Frames[0], Uneven.Frames[1]] }));
        Numbers.Refused("nothing resists torsion", () =>
            Static.On(OneStorey, Uneven with { Frames = [Uneven.Frames[1], Uneven.Frames[3]] }));
        Numbers.Refused("must lie along x", () => Static.On(OneStorey, Uneven with { Modelled = "1" }));
        Numbers.Refused("would go unused", () => Static.On(Building.OfStoreys(new Storey(1000, 3, 5)), Uneven));
        Numbers.Refused("each of the 2 storeys", () => Static.On(Building.OfStoreys(new Storey(1, 3), new Storey(1, 3)), Uneven));
    }
}

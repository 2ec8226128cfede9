using Fiable.IO.Files;
using Fiable.IO.Models;

namespace Fiable.IO.Tests.Models.Structures.Loads;

public class GeneratedLoadsTests
{
    private const string Portal = """
        fiable: 1
        structure:
          kind: plane-frame
          nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
          supports: {A: fixed, D: fixed}
          sections: {bar: {E: 3.0e+7, diameter: 0.4}}
          members:
            left: {nodes: [A, B], section: bar}
            beam: {nodes: [B, C], section: bar}
            right: {nodes: [D, C], section: bar}
          earthquake:
            method: static
            stiffness: wilbur
            gravity: 9.81
            spectrum: {a0: 0.1, c: 0.4, Ta: 0.6, Tb: 3.9, r: 1}
            Q: 2
            floors:
              - {node: B, weight: 100}
          wind:
            speed: 20
            air_density: 0.00125
            members:
              - {names: [left, right], drag: 1}
          waves:
            height: 0
            current: 1
            period: 8
            depth: 2
            water_density: 1
            gravity: 9.81
            members:
              - {drag: 1, inertia: 2}
        formulas:
          answer: reaction(A, fx) + reaction(D, fx)
        """;

    private const string Spectrum = "{a0: 0.1, c: 0.4, Ta: 0.6, Tb: 3.9, r: 1}";
    private const string Answer = "reaction(A, fx) + reaction(D, fx)";

    // The earthquake gives 100 × 0.4 / 2, the wind 0.25 × 0.4 × 8, and the current 0.5 × 0.4 × 4.
    [Theory]
    [InlineData(Answer, -(20 + 0.8 + 0.8))]
    [InlineData("storey_shear(1) + storey_force(1)", 40)]
    [InlineData("storey_drift(1) * storey_stiffness(1)", 20 / 4.0)]
    [InlineData("period(1)^2 * storey_stiffness(1) / (2 * pi)^2", 100 / 9.81)]
    [InlineData("wind_force() + 10 * wind_moment()", 0.8 + 16)]
    [InlineData("wave_force() + 10 * wave_moment()", 0.8 + 8)]
    public void The_loads_reach_the_structure_and_formulas(string formula, double expected) =>
        Check.Close(expected, Value(Changed(Answer, formula)), 1e-9);

    [Theory]
    [InlineData("{code: mexico-city-historic, zone: I, group: A}", 0.16 * 1.3)]
    [InlineData("{code: cfe-historic, zone: C, soil: II}", 0.64)]
    [InlineData("{code: eurocode-8-2004, ag: 0.2, ground: D, type: 2}", 0.2 * 1.8 * 2.5)]
    [InlineData("{code: eurocode-8-2004, ag: 0.2, S: 1.1, TB: 0.1, TC: 0.5, TD: 2.5}", 0.2 * 1.1 * 2.5)]
    [InlineData("{table: [[0, 0.1], [0.4, 0.5], [2, 0.2]]}", 0.5)]
    public void Each_kind_of_spectrum_gives_the_static_method_its_peak(string spectrum, double peak) =>
        Check.Close(100 * peak / 2, Value(Changed(Spectrum, spectrum).Replace(Answer, "storey_shear(1)")), 1e-12);

    // Four like frames about the centre of mass: the modelled one takes half.
    [Fact]
    public void With_a_plan_the_frame_takes_only_its_share() => Check.Close(-(10 + 0.8 + 0.8), Value(Changed("    Q: 2", """
            Q: 2
            plan:
              centre: [3, 2]
              modelled: front
              frames: {front: {along: x, at: 0}, back: {along: x, at: 4}, 1: {along: y, at: 0}, 2: {along: y, at: 6}}
        """)), 1e-9);

    [Theory]
    [InlineData("D: fixed", "D: pinned", 13, "some feet are fixed and others pinned")]
    [InlineData("    gravity: 9.81\n    spectrum", "    spectrum", 12, "'gravity' is missing")]
    [InlineData("Q: 2", "Q: 0.5", 16, "'Q' must be 1 or more")]
    [InlineData("node: B", "node: BB", 18, "no node 'BB'")]
    [InlineData("node: B", "node: A", 13, "not above the lowest support")]
    [InlineData("weight: 100", "weight: 100, height: 4", 18, "'height' is for a building with no members")]
    [InlineData("weight: 100", "weight: 100, stiffness: 4", 13, "here the floors give it")]
    [InlineData(Spectrum, "{code: mexico-city, zone: I}", 15, "mexico-city-historic")]
    [InlineData(Spectrum, "{code: eurocode-8-2004, ag: 0.2}", 15, "'ground' is missing")]
    [InlineData("[left, right]", "[left, rigth]", 23, "'right'")]
    [InlineData("speed: 20", "speed: 20\n    profile: {exponent: 7, reference_height: 10}", 21, "between 0 and 1")]
    [InlineData("depth: 2", "depth: -2", 28, "'depth' must be above zero")]
    [InlineData(Answer, "storey_shear(2)", 34, "from 1 to 1")]
    [InlineData(Answer, "frame_shear(A, 1)", 34, "needs a 'plan'")]
    public void A_mistake_is_named_at_its_line(string from, string to, int line, string cause)
    {
        var fault = Assert.Single(Faults(Changed(from, to)));
        Assert.Contains(cause, fault.Message);
        Assert.Equal(line, fault.Line);
    }

    [Fact]
    public void All_mistakes_are_reported_at_once() =>
        Assert.Equal([16, 18, 20, 32],
            Faults(Changed("Q: 2", "Q: 0").Replace("weight: 100", "weight: 0").Replace("speed: 20", "speed: V").Replace(", inertia: 2", ""))
            .Select(fault => fault.Line).Order());

    [Fact]
    public void A_spectrum_that_is_not_in_fractions_of_gravity_is_questioned() =>
        Assert.Contains("fractions of gravity", Assert.Single(ModelFile.Parse(Changed("c: 0.4", "c: 392")).Build().Warnings).Message);

    [Fact]
    public void So_is_a_structure_that_does_not_stand_at_level_zero() => Assert.Collection(
        ModelFile.Parse(Changed("A: [0, 0]", "A: [0, -1]").Replace("D: [6, 0]", "D: [6, -1]")).Build().Warnings,
        warning => Assert.Contains("'ground' is taken as level 0", warning.Message),
        warning => Assert.Contains("'seabed' is taken as level 0", warning.Message));

    private static string Changed(string from, string to)
    {
        Assert.Contains(from, Portal);
        return Portal.Replace(from, to);
    }

    private static double Value(string text) => ModelFile.Parse(text).Build().Formulas["answer"].Evaluate();

    private static IReadOnlyList<Fault> Faults(string text) => Assert.Throws<InputException>(() => ModelFile.Parse(text).Build()).Faults;
}

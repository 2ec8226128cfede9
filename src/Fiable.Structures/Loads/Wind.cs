using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>A steady wind, whose pressure is ½ × air density × speed². Any number may be a formula of variables.</summary>
/// <param name="Speed">The speed at the profile's reference height.</param>
/// <param name="AirDensity">The mass of a unit volume of air, in the model's units: 1.25 in newtons and metres.</param>
public sealed record Wind(Formula Speed, Formula AirDensity)
{
    /// <summary>The pieces into which a member is cut where the pressure varies.</summary>
    private const int Pieces = 4;

    /// <summary>How the speed grows with height; not at all by default.</summary>
    public WindProfile Profile { get; init; } = WindProfile.Uniform;

    /// <summary>Where it blows to, in degrees from x, anticlockwise from above; 0 by default.</summary>
    public Formula Direction { get; init; } = 0;

    /// <summary>The level of the ground, below which there is no wind; 0 by default.</summary>
    public Formula Ground { get; init; } = 0;

    /// <summary>Multiplies the pressure, for gusts, topography or model error; 1 by default.</summary>
    public Formula Factor { get; init; } = 1;

    /// <summary>The members that it meets.</summary>
    public IReadOnlyList<WindMembers> Members { get; init; } = [];

    /// <summary>The panels that it meets.</summary>
    public IReadOnlyList<Panel> Panels { get; init; } = [];

    /// <summary>The conductors that it meets.</summary>
    public IReadOnlyList<Conductors> Conductors { get; init; } = [];

    /// <summary>The loads on a structure.</summary>
    /// <exception cref="ArgumentException">A name is unknown, a number is out of range, or the wind meets nothing.</exception>
    public FlowLoads On(Structure structure)
    {
        var site = new Site(structure);
        var heading = site.Heading(Direction, "wind");
        var pressure = Times(Require.Finite(Factor, "The factor"), 0.5 * Require.Positive(AirDensity, "The air density"))
            * Square(Require.NotNegative(Speed, "The wind speed"));
        var loads =
            new FlowLoads("wind", site, heading, Require.Finite(Ground, "The ground level")) { Facts = { ["pressure"] = pressure } };
        site.RefuseRepeats(Members.Select(group => group.Names), "wind");
        foreach (var group in Members)
        {
            foreach (var line in site.Lines(group.Names))
            {
                loads.Add(line, OnMember(line, group, heading), pressure);
            }
        }

        foreach (var (node, area, arm) in Panels.SelectMany(panel => OnPanel(site, panel)))
        {
            loads.Add(node, heading * (area * pressure), site.Up * arm);
        }

        foreach (var line in Conductors)
        {
            var (area, weight) = OnConductors(line);
            loads.Add(line.Node, heading * (area * Exposure(site.Level(line.Node)) * pressure), Spatial.Zero);
            loads.Add(line.Node, site.Up * -weight, heading * Require.Finite(line.Offset, "The offset"));
        }

        return loads.Loads.Count > 0 ? loads
            : throw new ArgumentException("The wind meets nothing. Give it members that stand across it, panels or conductors.");
    }

    private static (Formula Area, Formula Weight) OnConductors(Conductors line)
    {
        var length = Require.Positive(line.Count, "The count of conductors") * Require.Positive(line.Span, "The span");
        var (diameter, ice) = (Require.Positive(line.Diameter, "The diameter"), Max(Require.NotNegative(line.Ice.Thickness, "The ice"), 0));
        var sleeve = Times(Math.PI * Require.NotNegative(line.Ice.UnitWeight, "The unit weight of ice"), Times(ice, diameter + ice));
        return (length * Require.NotNegative(line.Drag, "The drag coefficient") * Sum(diameter, Times(2, ice)),
            length * Sum(Require.NotNegative(line.Weight, "The weight"), sleeve));
    }

    /// <summary>The pressure at a level, over that at the reference height.</summary>
    private Formula Exposure(Formula level) => Square(Profile.SpeedRatio(level - Ground));

    private IEnumerable<LinearPiece> OnMember(MemberLine line, WindMembers group, Spatial heading)
    {
        var (width, across, up) = (line.Width(group.Width, "width"), heading.Across(line.Axis), line.Site.Up);
        var push = across * (across.Length * Require.Finite(group.Drag, "The drag coefficient"));
        return line.Rise.Constant == 0
            ? line.Fit(position => Intensity(position) * IfLess(line.Start.Dot(up), Ground, 0, 1), (0, 1), pieces: 1)
            : line.Fit(Intensity, (line.Crossing(Ground), IfLess(0, line.Rise, 1, 0)), Profile == WindProfile.Uniform ? 1 : Pieces,
                line.Crossing(Ground + Profile.Lowest).Constant);

        Spatial Intensity(Formula position) => push * Times(Exposure(line.At(position).Dot(up)), width(position));
    }

    /// <summary>For each node, its drag area at the reference pressure, and how far above the node that acts.</summary>
    private IEnumerable<(string Node, Formula Area, Formula Arm)> OnPanel(Site site, Panel panel)
    {
        var (count, area) = (panel.Nodes.Length, panel.Drag * panel.Area);
        if (panel.Levels is not var (bottom, top))
        {
            return panel.Nodes.Select(node => (node, area / count * Exposure(site.Level(node)), (Formula)0));
        }

        var corner = Clamp(Ground + Profile.Lowest, bottom, top);
        List<(Formula Level, Formula Share)> strips =
            [.. Quadrature.Over(bottom, corner, Pieces).Concat(Quadrature.Over(corner, top, Pieces))
            .Select(strip => (strip.Position, Times(strip.Weight / (top - bottom), Exposure(strip.Position))))];
        var force = Sum(strips.Select(strip => strip.Share));
        var centre = Sum(strips.Select(strip => Times(strip.Share, strip.Level))) / force;
        var middle = Sum(panel.Nodes.Select(site.Level)) / count;
        Formula[] offsets = [.. panel.Nodes.Select(node => site.Level(node) - middle)];
        var spread = Sum(offsets.Select(Square));

        // Nodes at different levels take the moment as a couple.
        var arm = Abs((centre - middle) / (top - bottom)).Constant < 1e-9 ? 0 : centre - middle;
        return count == 1 || spread.Constant <= 1e-18 * Square(top - bottom).Constant
            ? panel.Nodes.Select(node => (node, area * force / count, arm))
            : panel.Nodes.Select((node, i) => (node, area * force * ((1.0 / count) + (arm * offsets[i] / spread)), (Formula)0));
    }
}

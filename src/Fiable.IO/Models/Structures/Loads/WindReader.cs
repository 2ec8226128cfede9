using Fiable.IO.Yaml;
using Fiable.Structures;
using Fiable.Structures.Loads;

namespace Fiable.IO.Models.Structures.Loads;

/// <summary>Reads the wind on a structure.</summary>
internal static class WindReader
{
    private static readonly Key Drag = new("drag", Shape.Formula, "The drag coefficient.");

    private static readonly ObjectShape ProfileShape = new(
        "a wind profile",
        new("exponent", Shape.Formula, "The power of the height with which the speed grows."),
        new("roughness", Shape.Formula, "The roughness length, for a speed that grows with the logarithm of the height."),
        new("reference_height", Shape.Formula, "The height at which the speed is given."),
        new("lowest", Shape.Formula, "The height below which the speed falls no further."));

    private static readonly ObjectShape MembersShape = new(
        "a group of members in the wind",
        new("names", Entry.Names, "The members. Default: all."),
        Drag,
        new("width", Shape.Formula, "The width that each shows to the wind. Default: its diameter."));

    private static readonly ObjectShape PanelShape = new(
        "a panel",
        new("nodes", Entry.Names, "The node or nodes on which it hangs."),
        Drag,
        new("area", Shape.Formula, "Its area, if it is small enough to take the pressure at its nodes."),
        new("width", Shape.Formula, "Its width across the wind, with 'bottom' and 'top'."),
        new("bottom", Shape.Formula, "The level of its lower edge."),
        new("top", Shape.Formula, "The level of its upper edge."));

    private static readonly ObjectShape ConductorsShape = new(
        "a group of conductors",
        new("node", Shape.Text, "The node from which they hang."),
        new("count", Shape.Formula, "How many there are. Default: 1."),
        new("span", Shape.Formula, "The length of each that the node carries."),
        new("diameter", Shape.Formula, "The diameter without ice."),
        new("weight", Shape.Formula, "The weight of a unit length without ice."),
        Drag,
        new("ice", Shape.Formula, "The thickness of the sleeve of ice. Default: none."),
        new("ice_unit_weight", Shape.Formula, "The weight of a unit volume of ice."),
        new("offset", Shape.Formula, "How far downwind of the node their weight acts. Default: 0."));

    public static ObjectShape WindShape { get; } = new(
        "the wind",
        new("speed", Shape.Formula, "The speed at the profile's reference height."),
        new("air_density", Shape.Formula, "The mass of a unit volume of air in the model's units: 1.25 in N and m, 0.00125 in kN and m."),
        new("profile", ProfileShape, "How the speed grows with height. Default: not at all."),
        new("direction", Shape.Formula, "Where it blows to, in degrees from x. Default: 0."),
        new("ground", Shape.Formula, "The level of the ground. Default: 0."),
        new("factor", Shape.Formula, "Multiplies the pressure. Default: 1."),
        new("members", Shape.List(MembersShape), "The members that it meets."),
        new("panels", Shape.List(PanelShape), "The signs, walls and equipment that it meets."),
        new("conductors", Shape.List(ConductorsShape), "The conductors that it meets."));

    public static FlowLoads Read(Node node, Structure structure, Scope scope)
    {
        var entry = new Entry(node, WindShape, scope);
        var wind = new Wind(entry.NotNegative("speed"), entry.Positive("air_density"))
        {
            Profile = entry.Read("profile", profile => ReadProfile(new(profile, ProfileShape, scope)), WindProfile.Uniform),
            Direction = entry.Any("direction", 0),
            Ground = entry.BaseLevel("ground", structure),
            Factor = entry.Any("factor", 1),
            Members = entry.List("members", MembersShape, group => new WindMembers(group.Any("drag"))
            {
                Names = group.MemberNames(structure),
                Width = group.Optional("width", group.Positive),
            }),
            Panels = entry.List("panels", PanelShape, panel => ReadPanel(panel, structure)),
            Conductors = entry.List("conductors", ConductorsShape, line => ReadConductors(line, structure)),
        };
        return entry.Build(() => wind.On(structure));
    }

    private static WindProfile ReadProfile(Entry entry)
    {
        var logarithmic = entry.Has("roughness");
        entry.Refuse("belongs to a power law, and 'roughness' to a logarithmic profile. Keep one.", logarithmic ? ["exponent"] : []);
        var shape = logarithmic ? entry.Positive("roughness") : entry.NotNegative("exponent");
        var (reference, lowest) = (entry.Positive("reference_height"), entry.Optional("lowest", entry.NotNegative));
        return entry.Build(() =>
            logarithmic ? WindProfile.Logarithmic(shape, reference, lowest) : WindProfile.PowerLaw(shape, reference, lowest));
    }

    private static Panel ReadPanel(Entry entry, Structure structure)
    {
        var (nodes, drag) = (entry.NameList("nodes", Layout.Of(structure).NodeIndex), entry.Any("drag"));
        if (entry.Has("area"))
        {
            var area = entry.Positive("area");
            entry.Refuse("does not go with 'area'. Give either an area, or a width, a bottom and a top.", "width", "bottom", "top");
            return entry.Build(() => Panel.OfArea(nodes, drag, area));
        }

        var (width, bottom, top) = (entry.Positive("width"), entry.Any("bottom"), entry.Any("top"));
        return entry.Build(() => Panel.Between(nodes, drag, width, bottom, top));
    }

    private static Conductors ReadConductors(Entry entry, Structure structure) =>
        new(entry.NodeName("node", structure), entry.Positive("span"), entry.Positive("diameter"),
            entry.NotNegative("weight"), entry.NotNegative("drag"))
        {
            Count = entry.Positive("count", 1),
            Ice = entry.Has("ice") || entry.Has("ice_unit_weight")
                ? (entry.NotNegative("ice"), entry.NotNegative("ice_unit_weight")) : (0, 0),
            Offset = entry.Any("offset", 0),
        };
}

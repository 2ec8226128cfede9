using Fiable.Formulas;
using Fiable.IO.Yaml;
using Fiable.Structures;
using Fiable.Structures.Loads;

namespace Fiable.IO.Models.Structures.Loads;

/// <summary>Reads the earthquake of a structure, or of a bare shear building.</summary>
internal static class EarthquakeReader
{
    /// <summary>In the order of <see cref="SeismicMethod"/>.</summary>
    public static readonly string[] Methods = ["modal", "static", "static-period"];

    private static readonly string[] Stiffnesses = ["frame", "wilbur", "rigid-beams"];
    private static readonly string[] Combinations = ["shears", "forces"];
    private static readonly string[] Rules = ["srss", "cqc"];

    private static readonly ObjectShape FloorShape = new(
        "a floor",
        new("node", Shape.Text, "The node at which its horizontal mass and its force stand."),
        new("weight", Shape.Formula, "Its weight."),
        new("height", Shape.Formula, "In a building with no members, the height of the storey under it."),
        new("stiffness", Shape.Formula, "The shear over the drift of the storey under it, if that is not to come from the members."),
        new("centre", Shape.List(Shape.Formula), "Its centre of mass [x, y], if that is not the plan's."));

    public static ObjectShape EarthquakeShape { get; } = new(
        "an earthquake",
        new("method", Shape.Choice(Methods), "How the forces are found. Default: modal."),
        new("stiffness", Shape.Choice(Stiffnesses), "Where the stiffness against sway comes from. Default: frame."),
        new("combine", Shape.Choice(Combinations), "What a modal analysis combines to get its forces. Default: shears."),
        new("modal_rule", Shape.Choice(Rules), "How a modal analysis adds its modes. Default: srss."),
        new("damping", Shape.Formula, "The damping ratio in cqc and in the Eurocode spectrum. Default: 0.05."),
        new("gravity", Shape.Formula, "The acceleration of gravity in the model's units: 9.81 in metres, 981 in centimetres."),
        new("spectrum", SpectrumReader.SpectrumShape, "The site's spectrum."),
        new("Q", Shape.Formula, "The behaviour factor that reduces the forces. Default: 1."),
        new("factor", Shape.Formula, "Multiplies the forces, shears and drifts. Default: 1."),
        new("floors", Shape.List(FloorShape), "The floors, bottom to top."),
        new("plan", PlanReader.PlanShape, "The parallel frames that share the shears, with torsion."));

    public static SeismicResponse Read(Node node, Structure? structure, Scope scope)
    {
        var entry = new Entry(node, EarthquakeShape, scope);
        var damping = entry.Read("damping", value => Require.Damping(scope.Formula(value)), 0.05);
        var earthquake =
            new Earthquake(entry.Read("spectrum", value => SpectrumReader.Read(value, scope, damping ?? 0.05)), entry.Positive("gravity"))
            {
                Method = entry.Choice<SeismicMethod>("method", Methods, SeismicMethod.Modal),
                Combine = entry.Choice<ModalCombination>("combine", Combinations, ModalCombination.Shears),
                ModalRule = entry.Choice<ModalRule>("modal_rule", Rules, ModalRule.Srss),
                Damping = damping,
                Q = entry.Read("Q", value => Require.That(scope.Formula(value), q => q >= 1, "'Q'", "be 1 or more"), 1),
                Factor = entry.Any("factor", 1),
            };
        var stiffness = entry.Choice<StoreyStiffness>("stiffness", Stiffnesses, StoreyStiffness.Frame);
        var floors = entry.List("floors", FloorShape, floor => ReadFloor(floor, structure, entry.Has("plan")));
        if (structure is null || floors.Exists(floor => floor.Stiffness is not null))
        {
            entry.Refuse("says how to get the stiffness from members, but here the floors give it.", "stiffness");
        }

        var blamed = stiffness == StoreyStiffness.Frame || floors.Count == 0 ? "floors" : "stiffness";
        var building = entry.Build(() => entry.Read(blamed, _ => BuildingOf(structure, floors, stiffness)));
        var response = entry.Build(() => !entry.Has("plan") ? earthquake.On(building)
            : entry.Read("plan", plan => earthquake.On(building, PlanReader.Read(plan, [.. floors.Select(floor => floor.Centre)], scope))));
        return entry.Build(() => response);
    }

    private static FloorEntry ReadFloor(Entry entry, Structure? structure, bool hasPlan)
    {
        entry.Refuse(structure is null ? "needs a structure with nodes and members. Without them, give each floor a height and a stiffness."
            : "is for a building with no members: here the floor's node fixes it.", structure is null ? "node" : "height");
        entry.Refuse("needs a 'plan' in the earthquake.", hasPlan ? [] : ["centre"]);
        return new(
            structure is null ? null : entry.NodeName("node", structure),
            entry.Positive("weight"),
            structure is null ? entry.Positive("height") : null,
            structure is null && !hasPlan ? entry.Positive("stiffness") : entry.Optional("stiffness", entry.Positive),
            entry.Read<(Formula, Formula)?>("centre", centre => entry.Point(centre), null));
    }

    private static Building BuildingOf(Structure? structure, List<FloorEntry> floors, StoreyStiffness stiffness)
    {
        if (structure is null)
        {
            return Building.OfStoreys([.. floors.Select(floor => new Storey(floor.Weight, floor.Height!, floor.Stiffness))]);
        }

        List<Floor> placed = [.. floors.Select(floor => new Floor(floor.Node!, floor.Weight))];
        return floors.TrueForAll(floor => floor.Stiffness is null) ? Building.OfFrame(structure, placed, stiffness)
            : Building.OfFrame(structure, placed, [.. floors.Select(floor => floor.Stiffness!)]);
    }

    private sealed record FloorEntry(string? Node, Formula Weight, Formula? Height, Formula? Stiffness, (Formula X, Formula Y)? Centre);
}

using Fiable.Formulas;
using Fiable.IO.Yaml;
using Fiable.Structures.Loads;

namespace Fiable.IO.Models.Structures.Loads;

/// <summary>Reads the plan of a building: the frames that share an earthquake's shears.</summary>
internal static class PlanReader
{
    private static readonly ObjectShape FrameShape = new(
        "a frame of the plan",
        new("along", Shape.Choice("x", "y"), "The direction in which it resists."),
        new("at", Shape.Formula, "Where it stands: its y if it lies along x, its x if along y."),
        new("stiffness", Shape.Either(Shape.Formula, Shape.List(Shape.Formula)),
            "Of every storey, or of each. Default: that of the structure."));

    public static ObjectShape PlanShape { get; } = new(
        "a plan",
        new("frames", Shape.Named(FrameShape), "The frames and walls, by name."),
        new("modelled", Shape.Text, "The frame along x that the structure stands for."),
        new("centre", Shape.List(Shape.Formula), "The centre of mass [x, y] of each floor that gives none."),
        new("eccentricity_factor", Shape.Formula, "Multiplies the static eccentricity where that is the worse. Default: 1."),
        new("accidental_eccentricity", Shape.List(Shape.Formula), "The distances [x, y] by which the shears may be off. Default: none."));

    public static Plan Read(Node node, List<(Formula X, Formula Y)?> floorCentres, Scope scope)
    {
        var entry = new Entry(node, PlanShape, scope);
        var frames = entry.Read("frames", named => named.Entries()
            .Select(frame => entry.At(frame.Value, () =>
                ReadFrame(frame.Key.Text(), new(frame.Value, FrameShape, scope), floorCentres.Count))).ToList());
        var common = floorCentres.Contains(null) ? entry.Read("centre", entry.Point) : default;
        var areAlike = floorCentres.TrueForAll(centre => centre is null);
        var plan = new Plan(frames, areAlike ? [common] : [.. floorCentres.Select(centre => centre ?? common)])
        {
            Modelled = entry.Read<string?>("modelled", name => name.Text(), null),
            EccentricityFactor = entry.Positive("eccentricity_factor", 1),
            AccidentalEccentricity = entry.Read("accidental_eccentricity", entry.Point, (0, 0)),
        };
        return entry.Build(() => plan);
    }

    private static PlanFrame ReadFrame(string name, Entry entry, int storeys)
    {
        var (alongX, position) = (entry.Read("along", axis => axis.Choice("x", "y") == "x"), entry.Any("at"));
        var stiffness = entry.Read<List<Formula>?>("stiffness", value =>
            value.Sequence is { } each ? [.. each.Select(entry.Scope.Formula)]
                : [.. Enumerable.Repeat(entry.Scope.Formula(value), storeys)], null);
        return entry.Build(() => alongX ? PlanFrame.AlongX(name, position, stiffness) : PlanFrame.AlongY(name, position, stiffness));
    }
}

using Fiable.IO.Yaml;
using Fiable.Structures;
using Fiable.Structures.Loads;

namespace Fiable.IO.Models.Structures.Loads;

/// <summary>Reads the waves on a structure.</summary>
internal static class WavesReader
{
    private static readonly string[] Stretchings = ["none", "wheeler"];

    private static readonly ObjectShape MembersShape = new(
        "a group of members in the sea",
        new("names", Entry.Names, "The members. Default: all."),
        new("diameter", Shape.Formula, "The outer diameter, with any marine growth. Default: the member's own."),
        new("drag", Shape.Formula, "Morison's drag coefficient."),
        new("inertia", Shape.Formula, "Morison's inertia coefficient: 1 plus that of added mass."));

    public static ObjectShape WavesShape { get; } = new(
        "the waves",
        new("height", Shape.Formula, "From trough to crest."),
        new("period", Shape.Formula, "In seconds."),
        new("depth", Shape.Formula, "From the seabed to the still-water level."),
        new("water_density", Shape.Formula, "The mass of a unit volume of water in the model's units: 1025 in N and m, 1.025 in kN and m."),
        new("gravity", Shape.Formula, "The acceleration of gravity in the model's units."),
        new("current", Shape.Formula, "The speed of a uniform current along the waves. Default: 0."),
        new("direction", Shape.Formula, "Where they travel to, in degrees from x. Default: 0."),
        new("seabed", Shape.Formula, "The level of the seabed. Default: 0."),
        new("phase", Shape.Formula, "The degrees of a cycle since the crest passed the origin. Default: those of the largest base shear."),
        new("stretching", Shape.Choice(Stretchings),
            "How the wave is carried up to its crest. Default: none, so loads end at still water."),
        new("factor", Shape.Formula, "Multiplies the loads. Default: 1."),
        new("members", Shape.List(MembersShape), "The members that they meet."));

    public static FlowLoads Read(Node node, Structure structure, Scope scope)
    {
        var entry = new Entry(node, WavesShape, scope);
        var waves = new Waves(
            entry.NotNegative("height"), entry.Positive("period"), entry.Positive("depth"),
                entry.Positive("water_density"), entry.Positive("gravity"))
        {
            Current = entry.Any("current", 0),
            Direction = entry.Any("direction", 0),
            Seabed = entry.BaseLevel("seabed", structure),
            Phase = entry.Optional("phase", entry.Any),
            Stretching = entry.Choice<Stretching>("stretching", Stretchings, Stretching.None),
            Factor = entry.Any("factor", 1),
            Members = entry.List("members", MembersShape, group => new WaveMembers(group.NotNegative("drag"), group.NotNegative("inertia"))
            {
                Names = group.MemberNames(structure),
                Diameter = group.Optional("diameter", group.Positive),
            }),
        };
        return entry.Build(() => waves.On(structure));
    }
}

using Fiable.Formulas;

namespace Fiable.Structures.Tests.Loads;

/// <summary>One member from "foot", where it is fixed, to "tip".</summary>
internal static class Stick
{
    public static Section Round { get; } = new() { ElasticModulus = 2e11, Diameter = 1 };

    public static Structure Between((Formula X, Formula Y) foot, (Formula X, Formula Y) tip, Section? section = null) =>
        new(StructureKind.PlaneFrame)
        {
            Nodes = [new("foot", foot.X, foot.Y), new("tip", tip.X, tip.Y)],
            Supports = [Support.Fixed("foot")],
            Members = [new("stick", "foot", "tip", section ?? Round)],
        };

    public static Structure Upright(Formula height, Section? section = null) => Between((0, 0), (0, height), section);

    /// <summary>What the loads put on the support, by the elastic analysis.</summary>
    public static Formula Carried(this Structure structure, IReadOnlyList<Load> loads, Direction direction) =>
        -(structure with { Loads = loads }).Reaction("foot", direction);
}

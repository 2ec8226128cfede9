using System.Globalization;
using Fiable.Formulas;
using Fiable.IO.Yaml;
using Fiable.Structures;

namespace Fiable.IO.Models.Structures;

/// <summary>The functions by which formulas use a structure's elastic responses.</summary>
internal static class ResponseFunctions
{
    public static void Declare(Scope scope, Func<Structure?> read)
    {
        Define("stress", "stress(MEMBER)", (structure, words) => words is [var member] ? structure.Stress(member) : null);
        Define("deflection", "deflection(MEMBER)", (structure, words) => words is [var member] ? structure.Deflection(member) : null);
        Define("displacement", "displacement(NODE, x)", (structure, words) =>
            words is [var node, var way] ? structure.Displacement(node, DirectionOf(way, structure, StructureWords.Word)) : null);
        Define("reaction", "reaction(NODE, fy)", (structure, words) =>
            words is [var node, var way] ? structure.Reaction(node, DirectionOf(way, structure, StructureWords.ForceWord)) : null);
        Define("drift", "drift(MEMBER), drift(NODE, NODE) or drift(NODE, NODE, x)", (structure, words) => words switch
        {
            [var name] when MemberOf(structure, name) is var member =>
                structure.Drift(member.First, member.Second).Labelled($"drift({name})"),
            [var lower, var upper] => structure.Drift(lower, upper),
            [var lower, var upper, var way] => structure.Drift(lower, upper, DirectionOf(way, structure, StructureWords.Word)),
            _ => null,
        });
        foreach (var force in Enum.GetValues<SectionForce>())
        {
            Define(force.Word(), $"{force.Word()}(MEMBER) or {force.Word()}(MEMBER, NODE)", (structure, words) => words switch
            {
                [var member] => structure.Force(member, force),
                [var member, var place] => structure.Force(member, force, PositionOf(MemberOf(structure, member), place)),
                _ => null,
            });
        }

        void Define(string name, string usage, Func<Structure, IReadOnlyList<string>, Formula?> call) => scope.DefineFunction(name, words =>
            call(read() ?? throw new ArgumentException($"'{name}' needs a structure with nodes and members."), words)
            ?? throw new ArgumentException($"Write {usage}."));
    }

    private static Member MemberOf(Structure structure, string name) => structure.Members[Layout.Of(structure).MemberIndex(name)];

    private static Direction DirectionOf(string written, Structure structure, Func<Direction, string> word)
    {
        List<string> words = [.. structure.Directions.Select(word)];
        return Keywords.Match(written, words) is { } found ? structure.Directions[words.IndexOf(found)]
            : throw new ArgumentException($"'{written}' is not a direction here. The choices are: {string.Join(", ", words)}.");
    }

    // A whole number is never read as a fraction: where nodes are numbered, a wrong "1" would silently mean the second end.
    private static double PositionOf(Member member, string place) => place == member.First ? 0 : place == member.Second ? 1
        : place.Contains('.') && double.TryParse(place, NumberStyles.Float, CultureInfo.InvariantCulture, out var fraction) ? fraction
        : throw new ArgumentException($"'{place}' is not a place on member '{member.Name}'. "
            + $"Write '{member.First}', '{member.Second}', or a fraction of its length such as 0.5.");
}

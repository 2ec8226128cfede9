using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Structures;

/// <summary>The structure of a model, and the limit states that come with it.</summary>
internal sealed record StructureSection(IReadOnlyList<LimitState> LimitStates);

/// <summary>Reads the structure of a model.</summary>
internal static class StructureReader
{
    public static ObjectShape StructureShape { get; } = new("a structure");

    /// <summary>Declares the response functions, and gives the means to read the structure when it is first needed.</summary>
    public static Func<StructureSection> Declare(Node node, Scope scope) => scope.Once<StructureSection>(node, "structure", () => throw new NotImplementedException());
}

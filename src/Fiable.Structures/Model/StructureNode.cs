using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>A named point of a structure.</summary>
/// <param name="Name">The name by which members, supports and loads know it.</param>
/// <param name="X">To the right.</param>
/// <param name="Y">Up, in a plane structure.</param>
/// <param name="Z">Up, in a space structure; null in a plane one.</param>
public sealed record StructureNode(string Name, Formula X, Formula Y, Formula? Z = null);

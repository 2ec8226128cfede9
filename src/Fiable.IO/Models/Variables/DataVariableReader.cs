using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Variables;

/// <summary>Reads a variable that takes its distribution from a data file.</summary>
internal static class DataVariableReader
{
    public static IReadOnlyList<Key> Keys { get; } = [new("data", Shape.Text, "A data file, relative to the model.")];

    public static Variable Read(string name, Fields fields, Scope scope) => throw new NotImplementedException();
}

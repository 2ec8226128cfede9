using Fiable.IO.Files;

namespace Fiable.IO.Yaml;

/// <summary>A mapping read against its shape. Unknown and repeated keys are reported, and the rest stay usable.</summary>
internal sealed class Fields
{
    private readonly ObjectShape shape;
    private readonly Dictionary<string, Node> values = [];
    private readonly bool hasUnknownKey;

    public Fields(Node node, ObjectShape shape, Action<Fault> report)
    {
        Node = node;
        this.shape = shape;
        List<string> names = [.. shape.Keys.Select(key => key.Name)];
        foreach (var (key, value) in node.Entries(example: names[0]))
        {
            if (Keywords.Match(key.Text(), names) is not { } name)
            {
                hasUnknownKey = true;
                report(key.At($"'{key.Text()}' is not a key of {shape.What}." + (value.IsEmpty && key.Text().Contains(':')
                    ? " Write a space after the colon." : Keywords.Hint(key.Text(), names))));
            }
            else if (!values.TryAdd(name, value))
            {
                report(key.At($"'{name}' is given twice, first on line {values[name].Line}. Keep one."));
            }
        }
    }

    public Node Node { get; }

    /// <summary>The keys that are given, as the shape spells them.</summary>
    public IReadOnlyCollection<string> Given => values.Keys;

    /// <summary>The value of an optional key, or null.</summary>
    public Node? this[string key] => values.TryGetValue(key, out var value) ? value
        : shape.Keys.Any(known => known.Name == key) ? null
        : throw new InvalidOperationException($"The shape of {shape.What} lacks the key '{key}'.");

    public Node Require(string key) => this[key] ?? throw Missing($"'{key}' is missing from {shape.What}.");

    /// <summary>An error for something that is not given. It is silent if a key was misspelt, which is then the likely cause.</summary>
    public InputException Missing(string message) => hasUnknownKey ? new InputException() : Node.Error(message);
}

using Fiable.IO.Files;

namespace Fiable.IO.Yaml;

/// <summary>
/// A value in a YAML file, with its place. Asking for the wrong kind throws an <see cref="InputException"/> that points at it.
/// </summary>
internal sealed class Node(string file, int line, int column)
{
    public int Line => line;

    /// <summary>The text of a single value; null for a list or a mapping.</summary>
    public string? Scalar { get; init; }

    /// <summary>The items of a list; null otherwise.</summary>
    public IReadOnlyList<Node>? Sequence { get; init; }

    /// <summary>The entries of a mapping, with merges applied; null otherwise.</summary>
    public IReadOnlyList<(Node Key, Node Value)>? Mapping { get; init; }

    /// <summary>The line and column of a character of <see cref="Scalar"/>.</summary>
    public Func<int, (int Line, int Column)>? Locate { get; init; }

    /// <summary>Whether nothing was written here.</summary>
    public bool IsEmpty => Scalar is "";

    public Fault At(string message, int? position = null)
    {
        var (faultLine, faultColumn) = position is { } index && Locate is not null ? Locate(index) : (line, column);
        return new Fault(file, faultLine, faultColumn, message);
    }

    public InputException Error(string message, int? position = null) => new(At(message, position));

    public string Text() =>
        Scalar?.Trim() ?? throw Error($"A single value must stand here, not {Kind()}. If this is text, put it in quotes.");

    public IReadOnlyList<Node> Items() => Sequence ?? (IsEmpty ? [] : throw Error($"A list such as [a, b] must stand here, not {Kind()}."));

    /// <summary>The items of a list that must have just so many.</summary>
    public IReadOnlyList<Node> Items(int count, string example) => Sequence?.Count == count ? Sequence
        : throw Error(
            $"A list of {count} must stand here, as in {example}.{(Sequence?.Count > count ? " Write decimals with a point." : "")}");

    /// <summary>The entries of a mapping. The error for anything else shows <paramref name="example"/> as a key.</summary>
    public IReadOnlyList<(Node Key, Node Value)> Entries(string example = "name") =>
        Mapping ?? (IsEmpty ? [] : throw Error($"Entries such as '{example}: value' must stand here, not {Kind()}.{ColonHint()}"));

    /// <summary>The one of <paramref name="words"/> that is written here, in any letter case.</summary>
    public string Choice(params IReadOnlyList<string> words) =>
        Keywords.Match(Text(), words) ?? throw Error($"'{Text()}' is not known here.{Keywords.Hint(Text(), words)}");

    public bool Flag() => Choice("true", "false", "yes", "no", "on", "off") is "true" or "yes" or "on";

    private string Kind() =>
        Sequence is not null ? "a list" : Mapping is not null ? "'name: value' entries" : IsEmpty ? "nothing" : $"'{Shortened()}'";

    private string Shortened() => Scalar!.Length > 40 ? Scalar[..40] + "…" : Scalar;

    private string ColonHint() => Scalar?.IndexOfAny([':', '=']) >= 0 ? " After a name, write a colon and a space." : "";
}

using Fiable.Formulas;
using Fiable.IO.Yaml;

namespace Fiable.IO.Solvers;

/// <summary>What stands between double braces: a formula, and how to write its value.</summary>
internal sealed record Placeholder(string Text, Formula Formula, NumberFormat Format);

/// <summary>The distinct placeholders of a solver's templates and arguments, which are its inputs.</summary>
/// <param name="read">Runs the reading of one placeholder, and may keep its faults for later.</param>
/// <param name="resolve">Gives the formula at a place.</param>
internal sealed class Placeholders(Action<Node, Action> read, Func<Node, Formula> resolve)
{
    private readonly OrderedDictionary<string, Placeholder> known = [];

    public IReadOnlyList<Placeholder> All => known.Values;

    /// <summary>
    /// The number of the input that <paramref name="text"/> names. It starts at <paramref name="column"/>, or 0 if unknown.
    /// </summary>
    public int Add(string text, string file, int line, int column)
    {
        var parts = text.Split(':', 2);
        var node = new Node(file, line, column) { Scalar = parts[0], Locate = index => (line, column == 0 ? 0 : column + index) };
        if (!known.ContainsKey(text))
        {
            read(node, () =>
            {
                var format = parts.Length == 1 ? NumberFormat.Plain : NumberFormat.Parse(parts[1].Trim()) ?? throw node.Error(
                    $"'{parts[1]}' is not a number format. Write one such as .6e, 12.4f, .8g or 5d.", parts[0].Length + 1);
                known[text] = new Placeholder(text.Trim(), resolve(node), format);
            });
        }

        return known.IndexOf(text);
    }
}

using System.Globalization;
using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models;

/// <summary>Reads a system such as <c>any(a, all(b, c), at_least(2, d, e, f))</c>.</summary>
internal sealed class FailureParser(Node node, string text, Func<string, LimitState> find)
{
    private static readonly string[] Gates = ["any", "all", "at_least"];

    private int index;

    /// <param name="node">The text.</param>
    /// <param name="find">Gives a limit state by name, or throws an <see cref="ArgumentException"/>.</param>
    public static Failure Parse(Node node, Func<string, LimitState> find)
    {
        var parser = new FailureParser(node, node.Text(), find);
        var failure = parser.ReadPart(0);
        return parser.index == node.Text().Length ? failure
            : throw node.Error("Nothing may follow here. To combine parts, write any(a, b) or all(a, b).", parser.index);
    }

    private Failure ReadPart(int depth)
    {
        var (word, start) = ReadWord();
        try
        {
            if (!Take('('))
            {
                return word.Length > 0 ? find(word) : throw new ArgumentException("The name of a limit state must stand here.");
            }

            var gate = Keywords.Match(word, Gates)
                ?? throw new ArgumentException($"'{word}' does not combine limit states.{Spelling.Hint(word, Gates)}");
            if (depth > YamlReader.MaxDepth)
            {
                throw new ArgumentException($"A system may nest {YamlReader.MaxDepth} deep.");
            }

            var needed = 1;
            if (gate == "at_least" && !(int.TryParse(ReadWord().Word, CultureInfo.InvariantCulture, out needed) && Take(',')))
            {
                throw new ArgumentException("at_least starts with a whole number, as in at_least(2, a, b, c).");
            }

            List<Failure> parts = [ReadPart(depth + 1)];
            while (Take(','))
            {
                parts.Add(ReadPart(depth + 1));
            }

            return Take(')') ? Failure.AtLeast(gate == "all" ? parts.Count : needed, parts)
                : throw new ArgumentException("This '(' is never closed: add ')'.");
        }
        catch (ArgumentException error)
        {
            throw node.Error(Messages.Of(error), start);
        }
    }

    private (string Word, int Start) ReadWord()
    {
        var start = index;
        index = text.IndexOfAny(['(', ')', ','], start) is var end and >= 0 ? end : text.Length;
        return (text[start..index].Trim(), start);
    }

    private bool Take(char symbol)
    {
        if (index == text.Length || text[index] != symbol)
        {
            return false;
        }

        index = text.Length - text.AsSpan(index + 1).TrimStart().Length;
        return true;
    }
}

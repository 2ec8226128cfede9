using System.Text.RegularExpressions;
using Fiable.IO.Files;
using YamlDotNet.Core;

namespace Fiable.IO.Yaml;

/// <summary>Finds the slip behind a YAML syntax error, as the parser's own message names neither its place nor its mend.</summary>
internal static partial class YamlDiagnosis
{
    public static IReadOnlyList<Fault> Explain(YamlSource source, Exception error, Mark lastRead)
    {
        List<Fault> faults = [.. Slips(source).Take(20)];
        if (faults.Count > 0)
        {
            return faults;
        }

        var mark = error is YamlException { End.Line: > 0 } located ? located.End : lastRead;
        var line = source.LineText((int)mark.Line);
        var message = line.Length > 0 && !line.Contains(": ") && !line.TrimEnd().EndsWith(':') && !line.TrimStart().StartsWith('-')
            ? "An entry is written 'name: value', with a colon and a space after the name."
            : "This is not valid YAML. Check that entries of one level are indented alike and that commas part the items inside brackets; "
                + "put text in quotes if it starts with '- ', | or >, or has any of : # [ ] { } * & ! % @.";
        return [new Fault(source.File, (int)mark.Line, (int)mark.Column, message)];
    }

    private static IEnumerable<Fault> Slips(YamlSource source)
    {
        var open = new Stack<(char Bracket, int Line, int Column, int Indent)>();
        var (number, blockIndent) = (0, int.MaxValue);
        foreach (var whole in source.Text.Split('\n'))
        {
            number++;
            var line = QuotedOrComment().Replace(
                whole, match => new string(match.Value.Contains('#') && match.Value[0] is not ('"' or '\'') ? ' ' : 'x', match.Length));
            var indent = line.Length - line.TrimStart().Length;
            if (indent == line.Length || indent > blockIndent)
            {
                continue;
            }

            blockIndent = BlockText().IsMatch(line) ? indent : int.MaxValue;
            while (open.TryPeek(out var unclosed) && indent <= unclosed.Indent && line[indent] is not (']' or '}')
                && !whole.TrimStart().StartsWith('"'))
            {
                yield return Unclosed(source, open.Pop());
            }

            if (open.Count == 0 && line.AsSpan(0, indent).IndexOf('\t') is var tab and >= 0)
            {
                yield return new Fault(source.File, number, tab + 1, "YAML cannot indent with a tab. Use spaces.");
            }

            if (line.AsSpan(indent).StartsWith("```"))
            {
                yield return new Fault(source.File, number, indent + 1, "This is a Markdown fence, not part of a model. Delete the line.");
            }

            if (line.FirstOrDefault(letter => char.IsControl(letter) && letter != '\t', ' ') is var control and not ' ')
            {
                yield return new Fault(source.File, number, line.IndexOf(control) + 1,
                    $"The control character U+{(int)control:X4} has no place in a model. Is this a text file?");
                yield break;
            }

            if (open.Count == 0 && PlainValue().Match(line) is { Success: true } entry)
            {
                var value = entry.Groups[1];
                if (SecondColon().Match(value.Value) is { Success: true } colon)
                {
                    yield return new Fault(
                        source.File, number, value.Index + colon.Index + 1, "A value cannot hold a colon as it is. Put it in quotes.");
                }
                else if (value.Value[0] is '"' or '\'')
                {
                    yield return new Fault(source.File, number, value.Index + 1, "This quote is not closed on its line.");
                }

                continue;
            }

            for (var i = 0; i < line.Length; i++)
            {
                if (line[i] is '[' or '{')
                {
                    open.Push((line[i], number, i + 1, indent));
                }
                else if (line[i] is ']' or '}' && !open.TryPop(out _))
                {
                    yield return new Fault(source.File, number, i + 1, $"This '{line[i]}' closes nothing.");
                }
                else if (i + 1 < line.Length && open.TryPeek(out var inner) && line[i + 1] == (inner.Bracket == '[' ? '}' : ']'))
                {
                    yield return Unclosed(source, open.Count > 1 ? open.Pop() : inner);
                }
            }
        }

        foreach (var unclosed in open)
        {
            yield return Unclosed(source, unclosed);
        }
    }

    private static Fault Unclosed(YamlSource source, (char Bracket, int Line, int Column, int Indent) open) =>
        new(source.File, open.Line, open.Column, $"This '{open.Bracket}' is never closed: add '{(open.Bracket == '[' ? ']' : '}')}'.");

    [GeneratedRegex("""(?<![^\s\[{,:])("[^"]*"|'[^']*')|(?<!\S)#.*""")]
    private static partial Regex QuotedOrComment();

    [GeneratedRegex(@":\s[|>][-+0-9]*\s*$")]
    private static partial Regex BlockText();

    [GeneratedRegex(@"^(?>[\s-]*)(?>[^\[{:]+):(?>\s+)([^\[{&\s].*)$")]
    private static partial Regex PlainValue();

    [GeneratedRegex(@":(\s|$)")]
    private static partial Regex SecondColon();
}

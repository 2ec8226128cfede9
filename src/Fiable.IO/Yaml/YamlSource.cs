using YamlDotNet.Core.Events;

namespace Fiable.IO.Yaml;

/// <summary>
/// The text of a YAML file, with line ends and exotic spaces made plain, and what its characters tell beyond the parser's events.
/// </summary>
internal sealed class YamlSource
{
    private readonly List<int> lineStarts = [0];

    public YamlSource(string file, string text)
    {
        File = file;
        var plain = text.TrimStart('\uFEFF').TrimEnd('\u001A').ReplaceLineEndings("\n").Replace("\u200B", "").ToCharArray();
        for (var i = 0; i < plain.Length; i++)
        {
            if (plain[i] == '\n')
            {
                lineStarts.Add(i + 1);
            }
            else if (plain[i] > 127 && char.IsWhiteSpace(plain[i]))
            {
                plain[i] = ' ';
            }
        }

        Text = new string(plain);
    }

    public string File { get; }

    public string Text { get; }

    public (int Line, int Column) PlaceOf(int index)
    {
        var found = lineStarts.BinarySearch(index);
        var line = found >= 0 ? found : ~found - 1;
        return (line + 1, index - lineStarts[line] + 1);
    }

    /// <summary>The text of a line, counted from 1.</summary>
    public string LineText(int line) => line < 1 || line > lineStarts.Count ? ""
        : Text[lineStarts[line - 1]..(line < lineStarts.Count ? lineStarts[line] - 1 : Text.Length)];

    /// <summary>
    /// The place of a character of a scalar, whose quotes and folded lines make it differ from the text between its ends.
    /// </summary>
    public (int Line, int Column) Locate(int first, int end, string value, int position)
    {
        var (index, last) = (first, first);
        for (var i = 0; i <= position && i < value.Length; i++)
        {
            if (!char.IsWhiteSpace(value[i])
                && Text.IndexOf(value[i], index, Math.Max(0, Math.Min(end, Text.Length) - index)) is var found and >= 0)
            {
                (last, index) = (found, found + 1);
            }
        }

        return PlaceOf(position >= value.Length ? index : last);
    }

    /// <summary>
    /// Whether only a comma lies between <paramref name="end"/> and the scalar, and it is not a key with a value of its own.
    /// </summary>
    public bool IsPieceAfterComma(int end, Scalar next) =>
        next.Start.Index > end && Text.AsSpan(end, (int)next.Start.Index - end).Trim() is ","
            && !Text.AsSpan((int)next.End.Index).TrimStart().StartsWith(':');

    public bool FollowsDecimalComma(int index) =>
        index >= 2 && index < Text.Length && char.IsAsciiDigit(Text[index]) && Text[index - 1] == ',' && char.IsAsciiDigit(Text[index - 2]);

    public bool FollowsSpacedComma(int index) =>
        index >= 2 && index <= Text.Length && Text[index - 1] == ' ' && Text[index - 2] is ',' or ';';
}

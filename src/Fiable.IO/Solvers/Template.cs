using System.Text;
using System.Text.RegularExpressions;
using Fiable.IO.Files;

namespace Fiable.IO.Solvers;

/// <summary>Text with placeholders. All else is kept byte for byte, whatever its encoding and line ends.</summary>
internal sealed partial class Template
{
    private readonly byte[] bytes;
    private readonly List<(int Start, int End, int Input)> holes = [];

    /// <param name="bytes">The text.</param>
    /// <param name="inputOf">The number of the input, from what stands between the braces and its line and column.</param>
    public Template(byte[] bytes, Func<string, int, int, int> inputOf)
    {
        this.bytes = bytes;
        var (line, lineStart, counted) = (1, 0, 0);

        // Latin-1 has one character for each byte, so places in the text are places in the bytes.
        foreach (Match match in Braces().Matches(Encoding.Latin1.GetString(bytes)))
        {
            var passed = bytes.AsSpan(counted..match.Index);
            lineStart = passed.LastIndexOf((byte)'\n') is var last and >= 0 ? counted + last + 1 : lineStart;
            (line, counted) = (line + passed.Count((byte)'\n'), match.Index);
            var text = InputFile.Decode(bytes.AsSpan(match.Index + 2, match.Length - 4));
            holes.Add((match.Index, match.Index + match.Length, inputOf(text, line, match.Index - lineStart + 3)));
        }
    }

    /// <summary>The text with each placeholder replaced by the text of its input.</summary>
    public byte[] Fill(IReadOnlyList<string> inputs)
    {
        using var filled = new MemoryStream(bytes.Length);
        var done = 0;
        foreach (var (start, end, input) in holes)
        {
            filled.Write(bytes.AsSpan(done..start));
            filled.Write(Encoding.ASCII.GetBytes(inputs[input]));
            done = end;
        }

        filled.Write(bytes.AsSpan(done));
        return filled.ToArray();
    }

    [GeneratedRegex(@"\{\{[^{}\r\n]*\}\}")]
    private static partial Regex Braces();
}

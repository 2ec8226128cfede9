namespace Fiable.IO.Text;

/// <summary>Keeps users' titles and names as text wherever they are written.</summary>
internal static class UserText
{
    /// <summary>The text with control and direction characters spelt out, so that it cannot steer a terminal.</summary>
    public static string Printable(string text) => !text.Any(Steers) ? text
        : string.Concat(text.Select(letter => !Steers(letter) ? letter.ToString() : letter is '\n' or '\t' ? " " : $"\\u{(int)letter:x4}"));

    /// <summary>A CSV cell that a spreadsheet will not take for a formula.</summary>
    public static string CsvCell(string text)
    {
        var safe = Printable(text);
        safe = safe.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + safe : safe;
        return safe.AsSpan().ContainsAny(',', '"', ';') ? $"\"{safe.Replace("\"", "\"\"")}\"" : safe;
    }

    private static bool Steers(char letter) =>
        char.IsControl(letter) || letter is >= '\u202A' and <= '\u202E' or >= '\u2066' and <= '\u2069';
}

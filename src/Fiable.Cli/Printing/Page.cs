using Fiable.IO.Text;

namespace Fiable.Cli.Printing;

internal enum Tone
{
    Plain = 0,
    Strong = 1,
    Bad = 31,
    Good = 32,
    Caution = 33,
}

/// <summary>Readable output. Everything written through it stays text, so users' names cannot steer the terminal.</summary>
internal sealed class Page(Terminal terminal)
{
    private const int LabelWidth = 21;

    public void Line(string text = "", Tone tone = Tone.Plain) => terminal.Output.WriteLine(Paint(text, tone));

    public void Heading(string text)
    {
        Line();
        Line(text, Tone.Strong);
    }

    public void Fact(string label, string value, Tone tone = Tone.Plain) =>
        terminal.Output.WriteLine($"  {UserText.Printable(label),-LabelWidth} {Paint(value, tone)}");

    public void Warnings(IEnumerable<string> warnings)
    {
        foreach (var (index, warning) in warnings.Index())
        {
            terminal.Output.Write(index == 0 ? terminal.Output.NewLine : "");
            Line($"Warning: {warning}", Tone.Caution);
        }
    }

    /// <summary>A table whose columns of numbers are set to the right, and the others to the left.</summary>
    public void Table(IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
    {
        List<string[]> cells = [.. rows.Prepend(headers).Select(row => row.Select(UserText.Printable).ToArray())];
        var columns = headers.Select((_, column) => (
            Width: cells.Max(row => row[column].Length),
            Right: column > 0 && cells.Skip(1).All(row => LooksNumeric(row[column])))).ToList();
        foreach (var row in cells)
        {
            var padded = row.Zip(columns, (cell, column) => column.Right ? cell.PadLeft(column.Width) : cell.PadRight(column.Width));
            terminal.Output.WriteLine(("  " + string.Join("  ", padded)).TrimEnd());
        }
    }

    private static bool LooksNumeric(string cell) => cell is "" or "none" or "inf" or "-inf" || cell.All(letter => char.IsAsciiDigit(letter) || "+-.,e %".Contains(letter));

    private string Paint(string text, Tone tone) =>
        terminal.HasColour && tone != Tone.Plain ? $"\e[{(int)tone}m{UserText.Printable(text)}\e[0m" : UserText.Printable(text);
}

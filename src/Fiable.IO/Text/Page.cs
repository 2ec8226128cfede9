namespace Fiable.IO.Text;

internal enum Tone
{
    Plain,
    Strong,
    Bad,
    Good,
    Caution,
}

/// <summary>Readable output, in a terminal or in a report. Everything written through it stays text.</summary>
internal abstract class Page
{
    public abstract void Line(string text = "", Tone tone = Tone.Plain);

    public abstract void Heading(string text);

    public abstract void Fact(string label, string value, Tone tone = Tone.Plain);

    public abstract void Warnings(IEnumerable<string> warnings);

    /// <summary>A table whose columns of numbers are set to the right, and the others to the left.</summary>
    public void Table(IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
    {
        List<string[]> cells = [.. rows.Prepend(headers).Select(row => row.Select(UserText.Printable).ToArray())];
        WriteTable(cells, [.. headers.Select((_, column) => column > 0 && cells.Skip(1).All(row => LooksNumeric(row[column])))]);
    }

    /// <param name="cells">The headers, then the rows.</param>
    /// <param name="isNumeric">For each column.</param>
    protected abstract void WriteTable(IReadOnlyList<string[]> cells, IReadOnlyList<bool> isNumeric);

    private static bool LooksNumeric(string cell) =>
        cell is "" or "none" or "inf" or "-inf" || cell.All(letter => char.IsAsciiDigit(letter) || "+-.,e %".Contains(letter));
}

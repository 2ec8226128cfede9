using Fiable.IO.Text;

namespace Fiable.Cli.Printing;

/// <summary>A page on standard output, on which users' names cannot steer the terminal.</summary>
internal sealed class TerminalPage(Terminal terminal) : Page
{
    private const int LabelWidth = 21;

    public override void Line(string text = "", Tone tone = Tone.Plain) => terminal.Output.WriteLine(Paint(text, tone));

    public override void Heading(string text)
    {
        Line();
        Line(text, Tone.Strong);
    }

    public override void Fact(string label, string value, Tone tone = Tone.Plain) =>
        terminal.Output.WriteLine($"  {UserText.Printable(label),-LabelWidth} {Paint(value, tone)}");

    public override void Warnings(IEnumerable<string> warnings)
    {
        foreach (var (index, warning) in warnings.Index())
        {
            terminal.Output.Write(index == 0 ? terminal.Output.NewLine : "");
            Line($"Warning: {warning}", Tone.Caution);
        }
    }

    protected override void WriteTable(IReadOnlyList<string[]> cells, IReadOnlyList<bool> isNumeric)
    {
        int[] widths = [.. isNumeric.Select((_, column) => cells.Max(row => row[column].Length))];
        foreach (var row in cells)
        {
            var padded = widths.Select((width, column) => isNumeric[column] ? row[column].PadLeft(width) : row[column].PadRight(width));
            terminal.Output.WriteLine(("  " + string.Join("  ", padded)).TrimEnd());
        }
    }

    private string Paint(string text, Tone tone) => !terminal.HasColour || tone == Tone.Plain ? UserText.Printable(text)
        : $"\e[{tone switch { Tone.Bad => 31, Tone.Good => 32, Tone.Caution => 33, _ => 1 }}m{UserText.Printable(text)}\e[0m";
}

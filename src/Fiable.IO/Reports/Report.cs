using Fiable.IO.Reports.Drawing;
using Fiable.IO.Text;

namespace Fiable.IO.Reports;

/// <summary>A page as one self-contained HTML file: the same words as in the terminal, with figures among them.</summary>
internal sealed class Report(string title) : Page
{
    private const int LongCell = 32;

    private readonly List<Section> sections = [new("")];
    private readonly List<Markup> leads = [];
    private readonly List<Markup> warnings = [];
    private int verdictBlocks = -1;

    public override void Line(string text = "", Tone tone = Tone.Plain)
    {
        if (text.Length > 0)
        {
            Add($"<p class=\"{(text.StartsWith("    ", StringComparison.Ordinal) ? "inner" : ClassOf(tone))}\">{text.Trim()}</p>");
        }
    }

    public override void Heading(string text) => sections.Add(new(text));

    public override void Fact(string label, string value, Tone tone = Tone.Plain) =>
        Add(FactOf(label, value, tone));

    /// <summary>Puts a fact at the head of the verdict, where the text itself does not lead with it.</summary>
    public void Lead(string label, string value, Tone tone = Tone.Strong) => leads.Add(FactOf(label, value, tone));

    /// <summary>Wherever they are written, warnings stand with the verdict.</summary>
    public override void Warnings(IEnumerable<string> warnings) =>
        this.warnings.AddRange(warnings.Select(warning => Markup.Of($"<p class=\"warning\"><b>Warning:</b> {warning}</p>")));

    public void Listing(string text) =>
        Add($"<pre>{text.ReplaceLineEndings("\n").TrimEnd().Split('\n').Select(line => Markup.Of($"{line}\n"))}</pre>");

    /// <summary>Puts figures at the top of the section whose heading starts so, or else into a new section.</summary>
    public void Figures(string heading, params IEnumerable<Figure?> figures)
    {
        List<Figure> drawn = [.. figures.OfType<Figure>()];
        if (drawn.Count > 0 && sections.FindIndex(section => section.Heading.StartsWith(heading, StringComparison.Ordinal)) is var found)
        {
            if (found < 0)
            {
                Heading(heading);
            }

            sections[found < 0 ? ^1 : found].Figures.AddRange(drawn);
        }
    }

    /// <summary>Moves the last section up to follow the verdict, if it has this heading.</summary>
    public void PutFirst(string heading)
    {
        if (sections[^1].Heading == heading)
        {
            sections.Insert(1, sections[^1]);
            sections.RemoveAt(sections.Count - 1);
        }
    }

    public override string ToString()
    {
        using var style = new StreamReader(typeof(Report).Assembly.GetManifestResourceStream("report.css")!);
        var opening = sections[0].Blocks;
        var split = verdictBlocks < 0 ? opening.Count : verdictBlocks;
        var verdict = leads.Count + split + warnings.Count == 0 ? default
            : Markup.Of($"<div class=\"verdict\">{leads}{opening[..split]}{warnings}</div>\n");
        var rest = sections.Skip(1).Select(section => Markup.Of($"<section><h2>{section.Heading}</h2>\n{Body(section)}</section>\n"));

        // The policy makes the browser itself refuse any script or request.
        return $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">{Markup.Of($"<title>{title}</title>")}
            <style>
            {style.ReadToEnd()}</style></head>
            <body>{Markup.Of($"<h1>{title}</h1>\n{verdict}{opening[split..]}{rest}")}</body></html>

            """;
    }

    protected override void WriteTable(IReadOnlyList<string[]> cells, IReadOnlyList<bool> isNumeric)
    {
        verdictBlocks = sections.Count == 1 && verdictBlocks < 0 ? sections[0].Blocks.Count : verdictBlocks;
        var head = cells[0].Zip(isNumeric, (cell, numeric) => Markup.Of($"<th{Class(numeric, cell)}>{cell}</th>"));
        var rows = cells.Skip(1).Select(
            row => Markup.Of($"<tr>{row.Zip(isNumeric, (cell, numeric) => Markup.Of($"<td{Class(numeric, cell)}>{cell}</td>"))}</tr>\n"));
        Add($"<div class=\"table\"><table><thead><tr>{head}</tr></thead><tbody>\n{rows}</tbody></table></div>");

        static Markup Class(bool numeric, string cell) =>
            cell.Length > LongCell ? Markup.Of($" class=\"long\"") : numeric ? Markup.Of($" class=\"number\"") : default;
    }

    // A lone figure leaves room beside it for the words.
    private static Markup Body(Section section) => section.Figures is [{ IsSmall: false } only]
        ? Markup.Of($"<div class=\"figures\">{Frame(only)}<div>{section.Blocks}</div></div>")
        : Markup.Of($"{section.Figures.GroupBy(figure => figure.IsSmall).Select(Grid)}{section.Blocks}");

    private static Markup Grid(IGrouping<bool, Figure> size) =>
        $"<div class=\"figures{(size.Key ? " small" : "")}\">{size.Select(Frame)}</div>";

    private static Markup FactOf(string label, string value, Tone tone) =>
        $"<div class=\"fact\"><span>{label}</span><span class=\"{ClassOf(tone)}\">{value}</span></div>";

    private static string ClassOf(Tone tone) => tone.ToString().ToLowerInvariant();

    private static Markup Frame(Figure figure) =>
        $"<figure><b>{figure.Title}</b>{figure.Picture}<figcaption>{figure.Caption}</figcaption></figure>\n";

    private void Add(Markup block) => sections[^1].Blocks.Add($"{block}\n");

    private sealed record Section(string Heading)
    {
        public List<Figure> Figures { get; } = [];

        public List<Markup> Blocks { get; } = [];
    }
}

using System.CommandLine;
using Fiable.Cli.Printing;
using Fiable.IO.Files;
using Fiable.IO.Json;
using Fiable.IO.Reports;

namespace Fiable.Cli.Options;

/// <summary>A command's result, in each form that it can take. Only those asked for are worked out.</summary>
internal sealed record Presentation(string Title, Func<JsonMap> Json, Action<Page> Text)
{
    /// <summary>The lines of a table as CSV, and the warnings that go with it.</summary>
    public Func<(IEnumerable<string> Lines, IEnumerable<string> Warnings)>? Csv { get; init; }

    /// <summary>Adds the figures to a report that already holds the text.</summary>
    public Action<Report> Figures { get; init; } = _ => { };

    public Provenance Provenance { get; init; } = new();
}

/// <summary>The options that choose the form of a command's result.</summary>
internal sealed class OutputOptions
{
    private const int JsonVersion = 1;

    private readonly Option<bool> json = new("--json") { Description = "Prints the result as one JSON object." };
    private readonly Option<bool> csv = new("--csv") { Description = "Prints the table as CSV. Warnings go to standard error." };
    private readonly Option<string?> report = Flags.Parsed<string?>(
        "--report", "Also writes a self-contained report with figures.", "FILE.html", Writable);

    public OutputOptions(Command command, bool hasReport = true, bool hasCsv = false)
    {
        foreach (var option in (Option?[])[json, hasCsv ? csv : null, hasReport ? report : null])
        {
            if (option is not null)
            {
                command.Add(option);
            }
        }

        command.Validators.Add(result =>
        {
            if (result.GetResult(csv) is { Implicit: false } && result.GetResult(json) is { Implicit: false })
            {
                result.AddError("Give --csv or --json, not both.");
            }
        });
    }

    public void Print(ParseResult parsed, Terminal terminal, Presentation result)
    {
        if (parsed.GetValue(json))
        {
            terminal.Output.WriteLine(new JsonMap { ["fiable"] = JsonVersion }.With(result.Json()));
        }
        else if (parsed.GetValue(csv) && result.Csv!() is var (lines, warnings))
        {
            lines.ToList().ForEach(terminal.Output.WriteLine);
            warnings.ToList().ForEach(warning => terminal.Tell($"Warning: {warning}"));
        }
        else
        {
            var page = new TerminalPage(terminal);
            page.Line(result.Title, Tone.Strong);
            page.Line();
            result.Text(page);
        }

        // The result is out before the report is begun, so that nothing in the report can cost it.
        terminal.Output.Flush();
        if (parsed.GetValue(report) is { } path)
        {
            WriteReport(parsed, result, path);
        }
    }

    private static void WriteReport(ParseResult parsed, Presentation result, string path)
    {
        var page = new Report(result.Title);
        result.Text(page);
        result.Figures(page);
        result.Provenance.Write(page, string.Join(' ', parsed.Tokens.Select(token => Quoted(token.Value)).Prepend("fiable")));
        OutputFile.Write(path, page.ToString());
    }

    private static string Quoted(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_./=:,+".Contains(letter))
            ? word : $"'{word.Replace("'", "'\\''")}'";

    // Tried now, and not after a long run. The ending keeps a slip from writing over the model or the data.
    private static string Writable(string path)
    {
        if (Path.GetExtension(path).ToUpperInvariant() is not (".HTML" or ".HTM"))
        {
            throw new UsageException($"The name of a report ends in .html, unlike '{path}'.");
        }

        try
        {
            new OutputFile(path).Dispose();
            return path;
        }
        catch (InputException error)
        {
            throw new UsageException(error.Message);
        }
    }
}

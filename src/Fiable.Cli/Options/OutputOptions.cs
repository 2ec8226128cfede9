using System.CommandLine;
using Fiable.Cli.Printing;
using Fiable.IO.Json;

namespace Fiable.Cli.Options;

/// <summary>The options that choose the form of a command's result.</summary>
internal sealed class OutputOptions
{
    private const int JsonVersion = 1;

    private readonly Option<bool> json = new("--json") { Description = "Prints the result as one JSON object." };

    public OutputOptions(Command command) => command.Add(json);

    /// <summary>Prints the result as JSON, or as text under <paramref name="title"/>.</summary>
    public void Print(ParseResult parsed, Terminal terminal, string title, Func<JsonMap> asJson, Action<Page> asText)
    {
        if (parsed.GetValue(json))
        {
            terminal.Output.WriteLine(new JsonMap { ["fiable"] = JsonVersion }.With(asJson()));
            return;
        }

        var page = new Page(terminal);
        page.Line(title, Tone.Strong);
        page.Line();
        asText(page);
    }
}

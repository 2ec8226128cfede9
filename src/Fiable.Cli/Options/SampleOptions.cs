using System.CommandLine;
using Fiable.IO.Csv;

namespace Fiable.Cli.Options;

/// <summary>The option that saves samples.</summary>
internal sealed class SampleOptions
{
    private readonly Option<string?> path = new("--save-samples") { Description = "Writes crude samples of the inputs and results to a CSV file.", HelpName = "FILE.csv" };

    public SampleOptions(Command command) => command.Add(path);

    /// <summary>The file, opened before the work so that a path that cannot be written wastes none; null if none is asked for.</summary>
    public SampleFile? Open(ParseResult parsed) => parsed.GetValue(path) is { } name ? new SampleFile(name) : null;
}

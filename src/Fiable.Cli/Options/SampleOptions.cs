using System.CommandLine;
using Fiable.IO.Csv;
using Fiable.IO.Models;

namespace Fiable.Cli.Options;

/// <summary>The option that saves samples.</summary>
internal sealed class SampleOptions
{
    private readonly Option<string?> path =
        new("--save-samples") { Description = "Writes crude samples of the inputs and results to a CSV file.", HelpName = "FILE.csv" };

    public SampleOptions(Command command) => command.Add(path);

    /// <summary>The file, opened before the work so that a path that cannot be written wastes none; null if none is asked for.</summary>
    public SampleFile? Open(ParseResult parsed, Model model) => parsed.GetValue(path) is not { } name ? null
        : name.Length > 0 && model.File.NamedFiles.Append(model.File.Path).Any(input => Path.GetFullPath(input) == Path.GetFullPath(name))
            ? throw new UsageException($"--save-samples would overwrite '{name}', which the model is read from. Choose another name.")
        : new SampleFile(name);
}

using System.CommandLine;
using System.Text;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Json;
using Fiable.IO.Yaml;

namespace Fiable.Cli.Commands;

internal static class NewCommand
{
    private const string Starter = "starter";

    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("model") { Description = "The file to write.", DefaultValueFactory = _ => "model.yaml" };
        var example = new Option<string>(
            "--example")
        { Description = "The bundled example to start from.", DefaultValueFactory = _ => Starter, HelpName = "name" };
        var list = new Option<bool>("--list") { Description = "Lists the bundled examples, and writes nothing." };
        var command = new ExplainedCommand(
            "new", "Writes a commented model to start from. It never replaces a file.", "fiable new beam.yaml",
            "fiable new --list", "fiable new frame.yaml --example portal")
        {
            path, example, list,
        };
        var output = new OutputOptions(command, hasReport: false);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(list))
            {
                var titles = BundledExamples.Names.Select(name => new[] { name, TitleOf(name) }).ToList();
                output.Print(parsed, terminal, new(
                    "Bundled examples",
                    () => new JsonMap { ["examples"] = titles.Select(row => new JsonMap { ["name"] = row[0], ["title"] = row[1] }) },
                    page => page.Table(["name", "title"], titles)));
                return;
            }

            var written = Write(parsed.GetRequiredValue(path), Find(parsed.GetRequiredValue(example)));
            output.Print(parsed, terminal, new(
                $"Wrote {string.Join(", ", written)}", () => new JsonMap { ["files"] = written },
                page => page.Line($"Edit it, then: fiable check {written[0]}, and fiable run {written[0]}")));
        });
        return command;
    }

    private static string Find(string name) => Keywords.Match(name, [.. BundledExamples.Names])
        ?? throw new UsageException(
            $"There is no example '{name}'.{Spelling.Hint(name, BundledExamples.Names)} 'fiable new --list' shows them.");

    private static string TitleOf(string name) =>
        YamlReader.Read(name, BundledExamples.Model(name), []).Entries()
            .FirstOrDefault(entry => entry.Key.Text() == "title").Value?.Text() ?? "";

    private static List<string> Write(string path, string example)
    {
        var folder = Path.GetDirectoryName(path) ?? "";
        List<(string Path, byte[] Content)> files =
        [
            (path, Encoding.UTF8.GetBytes(BundledExamples.Model(example))),
            .. BundledExamples.FilesOf(example).Select(name => (Path: Path.Combine(folder, name), Content: BundledExamples.Read(name)))
                .Where(file => !File.Exists(file.Path) || !File.ReadAllBytes(file.Path).SequenceEqual(file.Content)),
        ];
        if (files.Find(file => Path.Exists(file.Path)).Path is { } taken)
        {
            throw new InputException(taken, "This exists already, and is left as it is. Choose another name or folder.");
        }

        foreach (var (index, (name, content)) in files.Index())
        {
            if (index > 0)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(name))!);
            }

            using var file = new OutputFile(name);
            file.Stream.Write(content);
            file.Commit();
        }

        return [.. files.Select(file => file.Path)];
    }
}

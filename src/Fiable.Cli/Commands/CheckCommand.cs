using System.CommandLine;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.IO.Json;

namespace Fiable.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "check", "Validates a model, and prints what Fiable understood. It never runs a solver.", "fiable check tie.yaml");
        var (models, output) = (new ModelOptions(command, evaluates: false), new OutputOptions(command, hasReport: false));
        command.SetAction(parsed =>
        {
            var model = models.Build(parsed);
            output.Print(parsed, terminal, new(model.Title, () => ModelJson.Of(model), page => ModelText.Write(page, model)));
        });
        return command;
    }
}

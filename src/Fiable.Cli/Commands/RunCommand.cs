using System.CommandLine;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.IO.Json;

namespace Fiable.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "run",
            "Computes the failure probability of a model.",
            "fiable run tie.yaml",
            "fiable run tie.yaml --set nominal_area=1100 --report tie.html",
            "fiable run portal.yaml --method form --json");
        var (models, methods, execution, output) = (new ModelOptions(command), new MethodOptions(command), new ExecutionOptions(command), new OutputOptions(command));
        command.SetAction(parsed =>
        {
            var model = models.Build(parsed);
            Result result;
            using (var progress = methods.Progress(parsed, terminal))
            {
                result = execution.Solve(parsed, terminal, model, methods.Method(parsed), methods.Options(parsed, progress));
            }

            output.Print(parsed, terminal, model.Title, () => RunJson.Of(model, result, model.Target), page => RunText.Write(page, model, result, model.Target));
        });
        return command;
    }
}

using System.CommandLine;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.IO.Json;
using Fiable.IO.Reports.Figures;
using Fiable.IO.Text;
using Fiable.Methods;

namespace Fiable.Cli.Commands;

internal static class RunCommand
{
    private const int SeparateSamples = 10_000;

    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "run",
            "Computes the failure probability of a model.",
            "fiable run tie.yaml",
            "fiable run tie.yaml --set nominal_area=1100 --report tie.html",
            "fiable run portal.yaml --method form --json");
        var (models, methods, execution, output) =
            (new ModelOptions(command), new MethodOptions(command), new ExecutionOptions(command), new OutputOptions(command));
        var (targets, saving) = (new TargetOptions(command), new SampleOptions(command));
        command.SetAction(parsed =>
        {
            var model = models.Build(parsed);
            var (method, target) = (methods.Method(parsed), targets.Of(parsed, model));
            using var samples = saving.Open(parsed, model);
            if (samples is not null && model.Problem.IsCostly)
            {
                throw new UsageException(
                    "--save-samples would run this costly model all over again. 'fiable distribution --save-samples' runs it once.");
            }

            Result result;
            using (var progress = methods.Progress(parsed, terminal))
            {
                result = execution.Solve(parsed, terminal, model, method, methods.Options(parsed, progress));
            }

            output.Print(parsed, terminal,
                new(model.Title, () => RunJson.Of(model, result, target), page => RunText.Write(page, model, result, target))
                {
                    Figures = report => RunFigures.Add(report, model, result, target, terminal.Interrupt),
                    Provenance = new(model.File, Method: result.Method, Seed: result.Seed),
                });
            if (samples is not null)
            {
                var areOwn = method is MonteCarlo { Samples: not null };
                var count = areOwn ? result.Evaluations : methods.Samples(parsed) ?? SeparateSamples;
                samples.Save(model, count, methods.Options(parsed), terminal.Interrupt);
                terminal.Tell(areOwn ? $"Saved the {Digits.Count(count)} samples of this run."
                    : $"Saved {Digits.Count(count)} crude samples, drawn apart from the run. "
                        + "With --method monte-carlo --samples N they are the run's own.");
            }
        });
        return command;
    }
}

using System.CommandLine;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.Design;
using Fiable.IO.Csv;
using Fiable.IO.Files;
using Fiable.IO.Json;
using Fiable.IO.Reports.Figures;

namespace Fiable.Cli.Commands;

internal static class ServiceLifeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "service-life",
            "Follows a model through its 'time': pf at each instant and up to it, the hazard rate, and when the target is reached.",
            "fiable service-life corrosion.yaml",
            "fiable service-life fatigue.yaml --target-beta 2.3 --csv");
        var (models, methods) = (new ModelOptions(command), new MethodOptions(command, hasBounds: false));
        var (targets, output) = (new TargetOptions(command), new OutputOptions(command, hasCsv: true));
        command.SetAction(parsed =>
        {
            var file = models.Load(parsed);
            var model = models.Build(parsed, file, []);
            var time = model.Time ?? throw new InputException(
                file.Path, "The model has no 'time'. Add it, as in 'time: {constant: t, until: 50, renewed: [load]}'.");
            var target = targets.Of(parsed, model);
            Ageing ageing;
            using (var progress = methods.Progress(parsed, terminal))
            {
                var (method, options) = (methods.Method(parsed), methods.Options(parsed, progress));
                ageing = Ageing.Run(ProblemAt, time.Until, time.Step, time.Renewed, method, options, terminal.Interrupt);
            }

            var warnings = model.Warnings.Select(warning => warning.ToString()).Concat(ageing.Warnings);
            output.Print(parsed, terminal,
                new(model.Title, () => DesignJson.Of(model, ageing, target), page => ServiceLifeText.Write(page, model, ageing, target))
                {
                    Csv = () => (DesignCsv.Of(ageing), warnings),
                    Figures = report => StudyFigures.Add(report, model, ageing, target),
                    Provenance = methods.Provenance(parsed, model),
                });

            Problem ProblemAt(double value) => models.Build(parsed, file, [new(time.Constant, value)]).Problem;
        });
        return command;
    }
}

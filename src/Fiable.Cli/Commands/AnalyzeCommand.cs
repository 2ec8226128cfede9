using System.CommandLine;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.IO.Json;
using Fiable.IO.Models;
using Fiable.IO.Reports.Figures;

namespace Fiable.Cli.Commands;

internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "analyze",
            "Prints the deterministic results of a model, with every variable at its mean.",
            "fiable analyze portal.yaml",
            "fiable analyze pole.yaml --set span=60 --json");
        var (models, output) = (new ModelOptions(command), new OutputOptions(command));
        command.SetAction(parsed =>
        {
            var analysis = new ModelAnalysis(models.Build(parsed), terminal.Interrupt);
            output.Print(parsed, terminal,
                new(analysis.Model.Title, () => AnalysisJson.Of(analysis), page => AnalysisText.Write(page, analysis))
                {
                    Figures = report => StructureFigures.AddToAnalysis(report, analysis, terminal.Interrupt),
                    Provenance = new(analysis.Model.File),
                });
        });
        return command;
    }
}

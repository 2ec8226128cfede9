using System.CommandLine;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.Design;
using Fiable.IO.Csv;
using Fiable.IO.Files;
using Fiable.IO.Json;
using Fiable.IO.Reports.Figures;
using Fiable.IO.Tables;

namespace Fiable.Cli.Commands;

internal static class SweepCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "sweep",
            "Runs a model for each value of one or two constants. Varying a variable gives its fragility curve, and the integral of that.",
            "fiable sweep tie.yaml --vary nominal_area=950,1000,1100",
            "fiable sweep jacket.yaml --vary gamma=0.5:1.5:0.25 --vary rho=0,0.8 --csv",
            "fiable sweep fragility.yaml --vary intensity=0.1:2:0.1 --hazard data/hazard.csv");
        var vary = new Option<string[]>("--vary")
        {
            Description = "A constant or variable and its values: a list, or a range FROM:TO:STEP. Once or twice.",
            HelpName = "NAME=1,2,5",
            Required = true,
        };
        var hazardPath = new Option<string?>("--hazard")
        {
            Description = "Integrates over a hazard curve: a table of intensity and yearly rate of exceedance.",
            HelpName = "FILE.csv",
        };
        command.Add(vary);
        command.Add(hazardPath);
        var (models, methods, targets) = (new ModelOptions(command), new MethodOptions(command), new TargetOptions(command));
        var output = new OutputOptions(command, hasCsv: true);
        command.SetAction(parsed =>
        {
            var file = models.Load(parsed);
            var model = models.Build(parsed, file, []);
            List<Variation> variations = [.. parsed.GetRequiredValue(vary).Select(Variation.Parse)];
            var plan = new SweepPlan(variations, model, constants => models.Build(parsed, file, constants));
            var (hazard, doubts) = parsed.GetValue(hazardPath) is not { } path ? default((HazardCurve?, List<string>?))
                : plan.IsCurve ? ReadHazard(path)
                : throw new UsageException("--hazard needs one --vary, with two or more values of the intensity.");

            // Faulty target flags are refused before the work, not after it.
            targets.Of(parsed, model);
            var sweep = plan.Run(methods.Method(parsed), methods.Options(parsed), terminal);
            var study = plan.Study(sweep, hazard, built => targets.Of(parsed, built));
            study = study with { Notes = [.. study.Notes, .. doubts ?? []] };
            output.Print(parsed, terminal, new(model.Title, () => DesignJson.Of(study), page => SweepText.Write(page, study))
            {
                Csv = () => (DesignCsv.Of(study), study.Warnings),
                Figures = report => StudyFigures.Add(report, study),
                Provenance = methods.Provenance(parsed, model) with { Data = parsed.GetValue(hazardPath) },
            });
        });
        return command;
    }

    private static (HazardCurve Curve, List<string> Warnings) ReadHazard(string path)
    {
        var table = DataFile.Load(path).Numbers("1", "2");
        var warnings = table.Warnings.Concat(table.DataLeftOut.Select(rows => $"Left out {rows}."));
        try
        {
            return (new HazardCurve(table.Columns[0], table.Columns[1]), [.. warnings.Select(warning => $"{path}: {warning}")]);
        }
        catch (ArgumentException error)
        {
            throw new InputException(path, Messages.Of(error));
        }
    }
}

using System.CommandLine;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.Design;
using Fiable.IO.Csv;
using Fiable.IO.Files;
using Fiable.IO.Json;
using Fiable.IO.Models;
using Fiable.IO.Tables;
using Fiable.IO.Text;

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
            "fiable sweep fragility.yaml --vary intensity=0.1:2:0.1 --hazard hazard.csv");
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
        var (output, csv) = (new OutputOptions(command), new CsvOptions(command));
        command.SetAction(parsed =>
        {
            List<Variation> variations = [.. parsed.GetRequiredValue(vary).Select(Variation.Parse)];
            var (axes, file) = (Axes(variations), models.Load(parsed));
            var model = models.Build(parsed, file, []);
            var held = variations.ConvertAll(variation => model.Variables.FirstOrDefault(variable => variable.Name == variation.Name));
            variations.Where((_, i) => held[i] is null).ToList().ForEach(variation => variation.ValueIn(model));
            var isCurve = axes is [var only] && only.Distinct().Count() > 1;
            var hazard = parsed.GetValue(hazardPath) is not { } path ? null
                : isCurve ? ReadHazard(path, terminal) : throw new UsageException("--hazard needs one --vary, with two or more values of the intensity.");

            // Every model is built before any is run, so that a bad value wastes no work.
            var cases = Sweep.Grid(axes).Select(Build).ToList();
            Sweep sweep;
            using (var progress = new StepLine(terminal))
            {
                var started = 0;
                sweep = Sweep.Over(_ => Start(started++), axes, methods.Method(parsed), methods.Options(parsed), terminal.Interrupt);

                Problem Start(int index)
                {
                    progress.Show($"run {index + 1} of {cases.Count}");
                    return cases[index].Problem;
                }
            }

            var canIntegrate = isCurve && sweep.Runs.Where(run => run.Result is not null).DistinctBy(run => run.Value).Count() > 1;
            var study = new SweepStudy(
                [.. variations.Select(variation => variation.Name)],
                [.. sweep.Runs.Zip(cases, (run, known) => new SweptRun(run, known.Model, known.Target))],
                !canIntegrate ? null : hazard is not null ? sweep.Integrate(hazard) : held[0] is { } intensity ? sweep.Integrate(intensity.Distribution!) : null,
                hazard);
            if (!csv.TryPrint(parsed, terminal, DesignCsv.Of(study), study.Warnings))
            {
                output.Print(parsed, terminal, model.Title, () => DesignJson.Of(study), page => SweepText.Write(page, study));
            }

            (Model Model, Problem Problem, Target? Target) Build(double[] values)
            {
                var settings = variations.Zip(values, (variation, value) => KeyValuePair.Create(variation.Name, value)).ToList();
                var built = BuildAt([.. settings.Where((_, i) => held[i] is null)]);
                var problem = settings.Where((_, i) => held[i] is not null).Aggregate(built.Problem, (kept, setting) =>
                    Sweep.Holding(kept, kept.Variables.First(variable => variable.Name == setting.Key), setting.Value));

                // A target is for the whole probability, not for that at a given intensity.
                return (built, problem, hazard is null && held.TrueForAll(variable => variable is null) ? targets.Of(parsed, built) : null);
            }

            Model BuildAt(List<KeyValuePair<string, double>> constants)
            {
                try
                {
                    return constants.Count == 0 ? model : models.Build(parsed, file, constants);
                }
                catch (InputException error)
                {
                    var place = string.Join(", ", constants.Select(constant => $"{constant.Key} = {Digits.Of(constant.Value, 8)}"));
                    throw new InputException([.. error.Faults.Select(fault => fault with { Message = $"With {place}: {fault.Message}" })]);
                }
            }
        });
        return command;
    }

    private static List<List<double>> Axes(List<Variation> variations)
    {
        var axes = variations.ConvertAll(variation => variation.Values());
        return axes.Count > 2 || variations.DistinctBy(variation => variation.Name).Count() < axes.Count
            ? throw new UsageException("A sweep varies one name, or two different ones.")
            : axes.Aggregate(1L, (runs, axis) => runs * axis.Count) > Variation.MostRuns ? throw new UsageException($"A sweep may have {Variation.MostRuns} runs.")
            : axes;
    }

    private static HazardCurve ReadHazard(string path, Terminal terminal)
    {
        var table = DataFile.Load(path).Numbers("1", "2");
        table.Warnings.ToList().ForEach(warning => terminal.Tell($"Warning: {warning}"));
        try
        {
            return new HazardCurve(table.Columns[0], table.Columns[1]);
        }
        catch (ArgumentException error)
        {
            throw new InputException(path, Messages.Of(error));
        }
    }
}

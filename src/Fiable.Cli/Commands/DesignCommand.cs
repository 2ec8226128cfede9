using System.CommandLine;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.Design;
using Fiable.IO.Files;
using Fiable.IO.Json;
using Fiable.IO.Models;
using Fiable.IO.Reports.Figures;
using Fiable.IO.Text;

namespace Fiable.Cli.Commands;

internal static class DesignCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "design",
            "Finds the value of a constant that just meets the target, or that has the least expected cost.",
            "fiable design tie.yaml --vary nominal_area",
            "fiable design tie.yaml --vary nominal_area=800:1500 --target-class RC2 --target-years 50",
            "fiable design hanger.yaml --vary area --least-cost");
        var vary = new Option<string>("--vary")
        {
            Description = "The constant, and the range to look in if there is one.",
            HelpName = "NAME[=LOW:HIGH]",
            Required = true,
        };
        var leastCost = new Option<bool>("--least-cost") { Description = "Seeks the least expected cost, by the model's 'cost'." };
        command.Add(vary);
        command.Add(leastCost);
        var (models, methods, targets, output) =
            (new ModelOptions(command), new MethodOptions(command), new TargetOptions(command), new OutputOptions(command));
        command.SetAction(parsed =>
        {
            var (variation, file) = (Variation.Parse(parsed.GetRequiredValue(vary)), models.Load(parsed));
            var model = models.Build(parsed, file, []);
            var space = new SearchSpace(variation.ValueIn(model), variation.Range());
            var target = targets.Of(parsed, model);
            var built = new Dictionary<double, Model>();

            // A model with no limit state is bad input, not a value to keep away from.
            _ = model.Problem;
            using var progress = new StepLine(terminal);
            var trials = new Trials(Try, space, methods.Method(parsed), methods.Options(parsed), terminal.Interrupt);
            SizingResult sizing;
            try
            {
                sizing = parsed.GetValue(leastCost) ? ForLeastCost(trials, model, variation.Name)
                    : target is not null ? new TargetSearch(trials, TargetAt).Run()
                    : throw new UsageException("There is no target. Add 'target' to the model, or give --target-pf or --target-beta.");
            }
            catch (OperationCanceledException) when (trials.Valid.Count > 0)
            {
                progress.Clear();
                var known = new InterruptedSizing(
                    variation.Name, trials.All, trial => parsed.GetValue(leastCost) ? null : TargetAt(trial.Value).IsMetBy(trial.Result!));
                output.Print(parsed, terminal, new(model.Title, () => DesignJson.Of(known), page => DesignText.Write(page, known))
                {
                    Provenance = methods.Provenance(parsed, model),
                });
                return;
            }

            progress.Clear();
            var study = new SizingStudy(variation.Name, sizing, built[sizing.Value], targets.Of(parsed, built[sizing.Value]));
            output.Print(parsed, terminal, new(model.Title, () => DesignJson.Of(study), page => DesignText.Write(page, study))
            {
                Figures = report => StudyFigures.Add(report, study, terminal.Interrupt),
                Provenance = methods.Provenance(parsed, model),
            });

            Target TargetAt(double value) => targets.Of(parsed, built.GetValueOrDefault(value, model))!;

            // To the search, a value at which the model has faults is only a value to keep away from.
            Problem Try(double value)
            {
                progress.Show($"trying {variation.Name} = {Digits.Of(value)}");
                try
                {
                    built[value] = built.GetValueOrDefault(value) ?? models.Build(parsed, file, [new(variation.Name, value)]);
                    return built[value].Problem;
                }
                catch (InputException error)
                {
                    throw new ArgumentException(error.Faults[0].ToString(), error);
                }
            }
        });
        return command;
    }

    private static SizingResult ForLeastCost(Trials trials, Model model, string name) => model.CostsWith is { } costs
        ? new CostSearch(trials, value => costs(name, value)).Run()
        : throw new UsageException("--least-cost needs the costs in the model, as in 'cost: {initial: 2 * area, failure: 1e6}'.");
}

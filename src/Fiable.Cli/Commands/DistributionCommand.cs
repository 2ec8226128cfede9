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

internal static class DistributionCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "distribution",
            "Gives the mean, standard deviation, quantiles and histogram of results. The model needs no limit state.",
            "fiable distribution tie.yaml",
            "fiable distribution tie.yaml --of load_effect --quantile 0.98,1-1e-6",
            "fiable distribution tie.yaml --of \"resistance / load_effect\" --samples 10000 --save-samples samples.csv");
        var of = new Option<string[]>("--of")
        {
            Description = "A name from the model, or any formula. Repeatable. Default: its named formulas and limit states.",
            HelpName = "formula",
        };
        var quantiles = Flags.Numbers("--quantile", "The probability below a quantile, however far out.", "probability");
        command.Add(of);
        command.Add(quantiles);
        var (models, methods) = (new ModelOptions(command), new MethodOptions(command, hasMethod: false, hasBounds: false));
        var (saving, output) = (new SampleOptions(command), new OutputOptions(command));
        command.Options.First(option => option.Name == "--samples").Description =
            "The number of samples. Default: a million, or fewer of a slow model.";
        command.SetAction(parsed =>
        {
            var model = models.Build(parsed);
            var probabilities = (parsed.GetValue(quantiles) ?? []).Select(Probability).ToList();
            var quantities = Quantities(model, parsed.GetValue(of) ?? []);
            var problem = new Problem(model.Variables, Failure.Any([.. quantities.Select(state => (Failure)state)]), model.Correlations);
            var options = methods.Options(parsed);

            // Here --samples counts the crude samples, and must not also limit the runs behind a far quantile.
            options = options with { MaxEvaluations = parsed.GetValue<long?>("--max-evaluations") };
            using var samples = saving.Open(parsed, model);
            samples?.Begin(problem, [], marksFailure: false);
            var found = FormulaDistribution.OfEach(
                problem, methods.Samples(parsed), samples is null ? null : samples.Write, options, terminal.Interrupt);
            samples?.Commit();
            var studies = found.Select((each, i) => new DistributionStudy(quantities[i].Name, each, [.. QuantilesOf(each)])).ToList();
            var warnings = model.Warnings.Select(warning => warning.ToString());
            JsonMap Json() => new() { ["seed"] = options.Seed, ["results"] = studies.Select(DesignJson.Of), ["warnings"] = warnings };
            output.Print(parsed, terminal, new(model.Title, Json, page => DistributionText.Write(page, studies, warnings))
            {
                Figures = report => StudyFigures.Add(report, model, studies),
                Provenance = new(model.File, Seed: options.Seed),
            });

            IEnumerable<QuantileEstimate> QuantilesOf(FormulaDistribution distribution) => probabilities.Count == 0
                ? distribution.UsualQuantiles()
                : probabilities.Select(probability => distribution.Quantile(probability, terminal.Interrupt));
        });
        return command;
    }

    private static double Probability(double value) => value is > 0 and < 1 ? value
        : throw new UsageException($"--quantile takes probabilities between 0 and 1, unlike {Digits.Of(value, 8)}: write 0.05 for 5 %.");

    private static List<LimitState> Quantities(Model model, string[] asked)
    {
        var named = model.Formulas.Where(formula => formula.Value.Constant is null).Select(formula => formula.Key)
            .Concat(model.LimitStates.Select(state => state.Name));
        var texts = asked.Length > 0 ? asked.Select(text => text.Trim()) : named.Any() ? named
            : model.Variables.Select(variable => variable.Name);
        return texts.Distinct().Select(model.Quantity).ToList() is { Count: > 0 } quantities ? quantities
            : throw new InputException(model.File.Path, "The model has no variable, formula or limit state to describe.");
    }
}

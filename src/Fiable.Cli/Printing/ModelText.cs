using Fiable.IO.Models;
using Fiable.IO.Models.Variables;
using Fiable.IO.Tables;
using Fiable.IO.Text;
using Fiable.Structures;

namespace Fiable.Cli.Printing;

/// <summary>The text of what a model file was understood to say.</summary>
internal static class ModelText
{
    private const int LongestFormula = 200;

    public static void Write(Page page, Model model)
    {
        page.Line("The model is valid.", Tone.Good);
        page.Warnings(model.Warnings.Select(warning => warning.ToString()));
        Section(page, "Constants", [.. model.Constants.Select(constant => $"{constant.Key} = {Digits.Of(constant.Value, 8)}")]);
        if (model.Variables.Count > 0)
        {
            page.Heading("Variables");
            page.Table(VariableTable.Headers, model.Variables.Select(VariableTable.Row));
        }

        Section(page, "Data", [.. model.DataRead]);
        Section(page, "Correlations",
            [.. model.Correlations.Select(
                group => $"rho = {Digits.Of(group.Rho)} between {Shortened(string.Join(", ", group.Variables))}")]);
        Section(page, "Formulas",
            [.. model.Formulas.Select(formula => $"{formula.Key} = {Shortened(formula.Value.Unlabelled.ToString())}")]);
        Section(page, "Structure", model.StructureSection?.Structure is { } structure ? [Describe(structure)] : []);
        Section(page, "Solver", model.Solver is { } solver ? [solver.Description] : []);
        Section(page, "Limit states, which fail at zero or less",
            [.. model.LimitStates.Select(state => $"{state.Name} = {Shortened(state.Formula.ToString())}")]);
        Section(page, "Failure",
            [model.OptionalProblem is { } problem ? Shortened(problem.Failure.ToString()) : "none: the model has no limit state to run"]);
        Section(page, "Lifetime", model.Lifetime is null ? [] : ["'fiable lifetime' shows the reliability over time."]);
        Section(page, "Target", model.Target is { } target ? [Verdict.Limits(target)] : []);
    }

    private static string Describe(Structure structure) =>
        $"{Wording.Word(structure.Kind)}; nodes: {structure.Nodes.Count}, supports: {structure.Supports.Count}, "
        + $"members: {structure.Members.Count}, loads: {structure.Loads.Count}. 'fiable analyze' shows its response.";

    private static string Shortened(string text) => text.Length > LongestFormula ? text[..LongestFormula] + "…" : text;

    private static void Section(Page page, string heading, List<string> lines)
    {
        if (lines.Count > 0)
        {
            page.Heading(heading);
            lines.ForEach(line => page.Line($"  {line}"));
        }
    }
}

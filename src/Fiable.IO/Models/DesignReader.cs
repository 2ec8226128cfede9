using Fiable.Design;
using Fiable.Formulas;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models;

/// <summary>How time passes in a model.</summary>
/// <param name="Constant">The constant that holds the time.</param>
/// <param name="Until">The last time.</param>
/// <param name="Step">The length of a step.</param>
/// <param name="Renewed">The variables that take a fresh value in each step.</param>
internal sealed record TimeSection(string Constant, double Until, double Step, IReadOnlyList<string> Renewed);

/// <summary>Reads what a model is designed for: its target, its costs and its life.</summary>
internal static class DesignReader
{
    public static IReadOnlyList<string> Classes { get; } = ["RC1", "RC2", "RC3"];

    public static ObjectShape TargetShape { get; } = new(
        "a target",
        new("pf", Shape.Formula, "The largest acceptable failure probability."),
        new("beta", Shape.Formula, "The smallest acceptable reliability index."),
        new("class", Shape.Choice(Classes), "A reliability class of EN 1990. It needs 'years'."),
        new("years", Shape.Formula, "The reference period that the model's loads cover."),
        new("from_years", Shape.Formula, "The period for which 'pf' or 'beta' is stated, if it must be converted to 'years'."));

    public static ObjectShape CostShape { get; } = new(
        "the cost",
        new("initial", Shape.Formula, "The cost of building, as a formula of constants."),
        new("failure", Shape.Formula, "The cost of a failure, as a formula of constants."));

    public static ObjectShape TimeShape { get; } = new(
        "the time",
        new("constant", Shape.Text, "The constant that holds the time."),
        new("until", Shape.Formula, "The last time."),
        new("step", Shape.Formula, "The length of a step. Default 1."),
        new("renewed", Shape.List(Shape.Text),
            "The variables that take a fresh value in each step, such as the year's largest load; [] for none."));

    /// <summary>The class that one of <see cref="Classes"/> names.</summary>
    public static ReliabilityClass ClassOf(string word) => Enum.Parse<ReliabilityClass>(word);

    public static Target ReadTarget(Node node, Scope scope)
    {
        var fields = scope.Fields(node, TargetShape);
        var (years, stated) = (Optional("years"), Optional("from_years"));
        var target = (fields["pf"], fields["beta"], fields["class"]) switch
        {
            ({ } pf, null, null) => Target.FromPf(scope.Number(pf), stated ?? years),
            (null, { } beta, null) => Target.FromBeta(scope.Number(beta), stated ?? years),
            (null, null, { } name) when stated is null => Target.FromClass(ClassOf(name.Choice(Classes)), Years()),
            (null, null, { }) => throw fields.Require("from_years").Error("A class needs only 'years'."),
            _ => throw fields.Missing("A target has one of 'pf', 'beta' and 'class'."),
        };
        return stated is null ? target : target.Over(Years());

        double? Optional(string key) => fields[key] is { } value ? scope.Number(value) : null;

        double Years() =>
            years ?? throw fields.Missing("This target needs 'years': the reference period that the model's loads cover, such as 1 or 50.");
    }

    public static Costs ReadCosts(Node node, Scope scope)
    {
        var fields = scope.Fields(node, CostShape);
        return new(scope.Number(fields.Require("initial")), scope.Number(fields.Require("failure")));
    }

    public static TimeSection ReadTime(
        Node node, IEnumerable<string> constants, IReadOnlyList<(Node Key, Node Value)> variables, Scope scope)
    {
        var fields = scope.Fields(node, TimeShape);
        var renewed = fields["renewed"] ?? throw fields.Missing(
            "'renewed' is missing from the time. "
            + "List the variables that take a fresh value in each step, such as the year's largest load, or write [].");
        var time = new TimeSection(
            Known(fields.Require("constant"), "constant", [.. constants]),
            scope.Number(fields.Require("until")),
            fields["step"] is { } step ? scope.Number(step) : 1,
            [.. renewed.Items().Select(item => Known(item, "variable", [.. variables.Select(entry => entry.Key.Text())]))]);
        Ageing.Times(time.Until, time.Step);
        return time;
    }

    private static string Known(Node name, string kind, List<string> names) =>
        names.Contains(name.Text()) ? name.Text()
            : throw name.Error($"There is no {kind} '{name.Text()}'.{Spelling.Hint(name.Text(), names)}");
}

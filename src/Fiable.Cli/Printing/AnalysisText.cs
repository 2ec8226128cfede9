using Fiable.IO.Models;
using Fiable.IO.Text;
using Fiable.Structures;
using Fiable.Structures.Elastic;

namespace Fiable.Cli.Printing;

/// <summary>The text of a model's deterministic results: the limit states first, then collapse, then the elastic response.</summary>
internal static class AnalysisText
{
    private const double RoundingError = 1e-10;

    public static void Write(Page page, ModelAnalysis analysis)
    {
        var units = string.Join(", ", analysis.Model.Units.Select(unit => $"{unit.Key} in {unit.Value}"));
        page.Line($"  Every variable is at its mean{(units.Length > 0 ? "; " + units : "")}.");
        page.Warnings(analysis.Warnings);
        Table(page, "Limit states", ["name", "value", "state"], analysis.LimitStates.Select(state =>
            new[] { state.Key, Digits.Of(state.Value), state.Value > 0 ? "safe" : "FAILS" }));
        Table(page, "Variables", ["name", "mean"],
            analysis.Variables.Select(variable => new[] { variable.Key, Digits.Of(variable.Value) }));
        Table(page, "Formulas", ["name", "value"], analysis.Formulas.Select(formula => new[] { formula.Key, Digits.Of(formula.Value) }));
        if (analysis.Loads is { } loads)
        {
            new LoadsText(page, loads).Print();
        }

        if (analysis.Structure is { Collapse: { } collapse })
        {
            HingeText.Write(page, collapse, analysis.Structure.Values.Layout.HasHeldLoads);
        }

        if (analysis.Structure is { Elastic: { } elastic, Values: var values })
        {
            var (structure, length) = (values.Layout.Structure, values.Axes.Average(axes => axes.Length));
            var order = structure.SecondOrder ? "second order" : "first order";
            WriteNodes(page, $"Displacements (elastic, {order})", elastic.Displacements, structure, StructureWords.Word, 1 / length);
            WriteNodes(page, "Reactions", elastic.Reactions, structure, StructureWords.ForceWord, length);
            WriteMembers(page, elastic, structure, length);
        }
    }

    private static void WriteNodes(
        Page page, string heading, IReadOnlyDictionary<string, IReadOnlyDictionary<Direction, double>> nodes, Structure structure,
        Func<Direction, string> word, double rotationUnit)
    {
        double Unit(Direction direction) => direction.IsRotation() ? rotationUnit : 1;
        var size = nodes.Values.SelectMany(node => node).Select(value => Math.Abs(value.Value) / Unit(value.Key)).DefaultIfEmpty().Max();
        Table(page, heading, ["node", .. structure.Directions.Select(word)], nodes.Select(node => (string[])
            [node.Key, .. structure.Directions.Select(way =>
                node.Value.TryGetValue(way, out var value) ? Clean(value, size * Unit(way)) : "")]));
    }

    private static void WriteMembers(Page page, ElasticState elastic, Structure structure, double length)
    {
        double Unit(SectionForce force) => force is SectionForce.Moment or SectionForce.MomentY or SectionForce.Torsion ? length : 1;
        var size = elastic.Members.Values.SelectMany(member => member.Extreme).Max(force => Math.Abs(force.Value) / Unit(force.Key));
        var hasStress = elastic.Members.Values.Any(member => member.Stress is not null);
        string[] Row(string name, string place, IReadOnlyDictionary<SectionForce, double> forces, double? stress = null) =>
        [
            name, .. structure.IsFrame ? [place]
                : Array.Empty<string>(), .. forces.Select(force => Clean(force.Value, size * Unit(force.Key))),
            .. hasStress ? [stress is { } known ? Digits.Of(known) : ""] : Array.Empty<string>(),
        ];

        // The extremes get a row of their own only where they say more than the ends do.
        IEnumerable<string[]> Rows(Member member, MemberState state) =>
            !structure.IsFrame ? [Row(member.Name, "", state.Extreme, state.Stress)] :
        [
            Row(member.Name, member.First, state.First, state.Stress), Row("", member.Second, state.Second),
            .. state.Extreme.Any(force => force.Value != state.First[force.Key] && force.Value != state.Second[force.Key])
                ? [Row("", "extreme", state.Extreme)] : Array.Empty<string[]>(),
        ];

        Table(
            page,
            "Member forces (tension and sagging are positive)",
            ["member", .. structure.IsFrame ? ["at"] : Array.Empty<string>(), .. structure.SectionForces.Select(force => force.Word()),
                .. hasStress ? ["largest stress"] : Array.Empty<string>()],
            structure.Members.SelectMany(member => Rows(member, elastic.Members[member.Name])));
    }

    private static string Clean(double value, double size) => Digits.Of(Math.Abs(value) < RoundingError * size ? 0 : value);

    private static void Table(Page page, string heading, string[] headers, IEnumerable<string[]> rows)
    {
        if (rows.ToList() is { Count: > 0 } all)
        {
            page.Heading(heading);
            page.Table(headers, all);
        }
    }
}

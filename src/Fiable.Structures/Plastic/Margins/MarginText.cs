using System.Globalization;
using System.Text;
using Fiable.Formulas;

namespace Fiable.Structures.Plastic;

/// <summary>Writes margins as an engineer would: <c>2*Mp(left) + 2*Mp(beam) - 1000*H</c>.</summary>
internal static class MarginText
{
    /// <summary>A load whose formula is longer than this is named by where it acts.</summary>
    private const int LongestFormula = 48;

    /// <summary>
    /// The margin times <paramref name="scale"/>, without terms that are mere rounding at the point <paramref name="sizes"/>.
    /// </summary>
    public static string Of(MarginTerms terms, double[] margin, double scale, double[] sizes)
    {
        var parts = new List<(double Coefficient, string Name)>();
        var least = 1e-7 * margin.Select((coefficient, term) => Math.Abs(coefficient * sizes[term])).Max();
        foreach (var term in Enumerable.Range(terms.LoadCount, terms.Count - terms.LoadCount)
            .Concat(Enumerable.Range(1, terms.LoadCount - 1)).Append(0))
        {
            if (Math.Abs(margin[term] * sizes[term]) > least)
            {
                var (factor, name) = term == 0 ? (1, "") : term < terms.LoadCount ? LoadName(terms.Layout, terms.SlotOf(term))
                    : (1, CapacityName(terms.CapacityOf(term)));
                parts.Add((scale * factor * margin[term], name));
            }
        }

        return Sum(parts);
    }

    /// <summary>The sum, with terms of the same name gathered. An empty name stands for the number 1.</summary>
    public static string Sum(IEnumerable<(double Coefficient, string Name)> terms)
    {
        var text = new StringBuilder();
        foreach (var group in terms.GroupBy(term => term.Name, term => term.Coefficient))
        {
            var (sum, name) = (group.Sum(), group.Key);
            if (Math.Abs(sum) > 1e-9 * group.Max(Math.Abs))
            {
                var number = double.Parse(Math.Abs(sum).ToString("G5", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
                    .ToString("G9", CultureInfo.InvariantCulture).ToLowerInvariant();
                text.Append(text.Length == 0 ? sum < 0 ? "-" : "" : sum < 0 ? " - " : " + ");
                text.Append(name.Length == 0 ? number : number == "1" ? name : $"{number}*{name}");
            }
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    /// <summary>A formula as a plain number times the rest.</summary>
    public static (double Factor, Formula Core) Peel(Formula formula) => (formula.Operation, formula.Arguments) switch
    {
        (Operation.Negate, [var only]) => Scaled(-1, only),
        (Operation.Multiply, [{ Operation: Operation.Number } number, var rest]) => Scaled(number.Number, rest),
        (Operation.Multiply, [var rest, { Operation: Operation.Number } number]) => Scaled(number.Number, rest),
        (Operation.Divide, [var rest, { Operation: Operation.Number } number]) => Scaled(1 / number.Number, rest),
        (Operation.Multiply, [var left, var right]) when (Peel(left), Peel(right)) is var (first, second) =>
            (first.Factor * second.Factor, first.Core * second.Core),
        _ => (1, formula),
    };

    /// <summary>A load or coordinate as a plain number times a name: its formula if that is short, else its place.</summary>
    public static (double Factor, string Name) LoadName(Layout layout, int slot)
    {
        var formula = layout.Quantities[slot];

        // Shared parts can make a formula's text vastly longer than the formula.
        if (Formula.Nodes(formula).Count <= LongestFormula || formula.Operation == Operation.Label)
        {
            var (factor, core) = Peel(formula);
            if (core.ToString() is { Length: <= LongestFormula } text)
            {
                var isProduct = core.Operation is Operation.Name or Operation.Label or Operation.Multiply or Operation.Divide
                    or Operation.Power or Operation.Response;
                text = text.Replace(" * ", "*", StringComparison.Ordinal).Replace(" / ", "/", StringComparison.Ordinal);
                return (factor, isProduct ? text : $"({text})");
            }
        }

        var atNodes =
            layout.NodeLoads.Select(load => (load.Slot, Name: $"{load.Direction.ForceWord()}({layout.Structure.Nodes[load.Node].Name})"));
        var onSpans = layout.Members.SelectMany(member => member.Loads.SelectMany(load =>
            load.Slots.Select((own, i) => (Slot: own, Name: $"{(i < 3 ? "" : "end_")}w{"xyz"[i % 3]}({member.Name})"))));
        var places = layout.Coordinates.Select((own, i) => (Slot: own, Name: $"{"xyz"[i % 3]}({layout.Structure.Nodes[i / 3].Name})"));
        return (1, atNodes.Concat(onSpans).Concat(places).FirstOrDefault(place => place.Slot == slot).Name ?? "orientation");
    }

    /// <summary>A capacity of a member; <paramref name="place"/> is null where it is the same all along the member.</summary>
    public static string CapacityName(Capacity capacity, string member, string? place) =>
        $"{capacity.Word()}({member}{(place is null ? "" : $", {place}")})";

    private static (double, Formula) Scaled(double factor, Formula formula) =>
        Peel(formula) is var (inner, core) ? (factor * inner, core) : default;

    private static string CapacityName(CapacityTerm term)
    {
        var member = term.Member.Member;
        return CapacityName(term.Capacity, member.Name, term.End is null ? null : term.End == 0 ? member.First : member.Second);
    }
}

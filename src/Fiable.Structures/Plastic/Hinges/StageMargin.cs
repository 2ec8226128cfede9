using System.Globalization;
using System.Text;
using Fiable.Formulas;

namespace Fiable.Structures.Plastic;

/// <summary>A face's part in a margin: its flow, and the strength that it has as a fraction of its capacity.</summary>
internal readonly record struct MarginPart(HingeFace Face, double Flow, Formula Strength);

/// <summary>
/// What a section has left once others have yielded, as a sum of capacities less a sum of loads (Murotsu's margin).
/// It is in the units of that section's leading force, and holds for the geometry and stiffness at which it was made.
/// </summary>
internal sealed class StageMargin
{
    private const double Negligible = 1e-9;

    private readonly OrderedDictionary<string, (double Coefficient, Formula Quantity)> terms = [];
    private readonly double constant;

    /// <param name="parts">The section that yields next, with a flow of 1, then those that have yielded.</param>
    /// <param name="patterns">The loads.</param>
    /// <param name="locked">The utilisation that earlier plastic deformation has left behind.</param>
    public StageMargin(IReadOnlyList<MarginPart> parts, LoadPatterns patterns, double locked = 0)
    {
        var unit = parts[0].Face.Limit;
        var (loads, sizes) = (new double[patterns.Loads.Count + 1], new double[patterns.Loads.Count + 1]);
        foreach (var (face, flow, strength) in parts)
        {
            var share = strength.Constant ?? 1;
            Add(NameOf(face), unit * flow * share / face.Limit, CapacityOf(face) * (strength.Constant is null ? strength : 1));
            foreach (var (load, part) in patterns.Of(face).Index())
            {
                loads[load] -= unit * flow * part;
                sizes[load] += Math.Abs(unit * flow * part);
            }
        }

        for (var load = 0; load < patterns.Loads.Count; load++)
        {
            var (formula, coefficient) = (patterns.Loads[load], Math.Abs(loads[load]) > Negligible * sizes[load] ? loads[load] : 0);
            var (factor, core) = Split(formula);
            var text = core.ToString();
            var isPlain = core.Operation is Operation.Name or Operation.Label;
            Add(isPlain ? text : patterns.NameOf(load), coefficient * (isPlain ? factor : 1), isPlain ? core : formula);
        }

        constant = loads[^1] - (unit * locked) is var rest && Math.Abs(rest) > 100 * Negligible * unit * parts.Sum(part => Math.Abs(part.Flow)) ? rest : 0;
    }

    public Formula Formula => Formula.Sum(terms.Values.Select(term => term.Coefficient * term.Quantity).Append(constant));

    /// <summary>The capacity on a face, with its scatter, as a formula.</summary>
    public static Formula CapacityOf(HingeFace face)
    {
        var (strength, position) = (face.Site.Member.Strength, face.Site.Position);
        var weight = face.Capacity == Capacity.Shear ? YieldSurface.Weight(SectionForce.Shear) : 1;
        return Formula.Apply(Operation.Max, strength.Nominal(face.Capacity, position) * strength.Factor(face.Capacity, position), 0) / weight;
    }

    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (var (name, coefficient) in terms.Select(term => (term.Key, term.Value.Coefficient)).Append(("", constant)))
        {
            if (coefficient != 0)
            {
                var size = Math.Abs(coefficient).ToString(Math.Abs(coefficient) is >= 1e5 and < 1e9 ? "F0" : "G5", CultureInfo.InvariantCulture);
                text.Append(coefficient < 0 ? text.Length == 0 ? "-" : " - " : text.Length == 0 ? "" : " + ");
                text.Append(name.Length == 0 ? size : size == "1" ? name : $"{size} * {name}");
            }
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    private static string NameOf(HingeFace face)
    {
        var site = face.Site;
        var place = site.Member.Strength.IsUniform ? "" : $", {site.Place}";
        return $"{(face.Capacity == Capacity.Shear ? "2 * " : "")}{face.Capacity.Word()}({site.Member.Name}{place})";
    }

    // Loads such as 0.8 * wave and -1.1 * wave become one term.
    private static (double Factor, Formula Core) Split(Formula formula)
    {
        var (factor, inner) = (formula.Operation, formula.Arguments) switch
        {
            (Operation.Negate, [var only]) => (-1, only),
            (Operation.Multiply, [{ Constant: { } left }, var right]) => (left, right),
            (Operation.Multiply, [var left, { Constant: { } right }]) => (right, left),
            (Operation.Divide, [var left, { Constant: { } right }]) => (1 / right, left),
            _ => (1.0, formula),
        };
        return inner == formula ? (1, formula) : Split(inner) is var (more, core) ? (factor * more, core) : default;
    }

    // Different quantities can print alike, as two long loads on one node do; each then keeps a term of its own.
    private void Add(string name, double coefficient, Formula quantity)
    {
        if (coefficient == 0)
        {
            return;
        }

        var (before, known) = terms.GetValueOrDefault(name, (0, quantity));
        if (known != quantity && known.ToString() != quantity.ToString())
        {
            Add(name + "'", coefficient, quantity);
            return;
        }

        terms[name] = (Math.Abs(before + coefficient) > Negligible * Math.Abs(coefficient) ? before + coefficient : 0, known);
    }
}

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

    private readonly IReadOnlyList<MarginPart> parts;
    private readonly LoadPatterns patterns;
    private readonly double unit;

    // The coefficient of each random load, and last the constant term.
    private readonly double[] loads;

    /// <param name="parts">The section that yields next, with a flow of 1, then those that have yielded.</param>
    /// <param name="patterns">The loads.</param>
    /// <param name="locked">The utilisation that earlier plastic deformation has left behind.</param>
    public StageMargin(IReadOnlyList<MarginPart> parts, LoadPatterns patterns, double locked = 0)
    {
        (this.parts, this.patterns, unit) = (parts, patterns, parts[0].Face.Limit);
        loads = new double[patterns.Loads.Count + 1];
        for (var load = 0; load < loads.Length; load++)
        {
            var isConstant = load == loads.Length - 1;
            var (sum, size) = (isConstant ? locked : 0, 0.0);
            foreach (var (face, flow, _) in parts)
            {
                sum += flow * patterns.Of(face)[load];
                size += Math.Abs(flow) * (isConstant ? 100 : Math.Abs(patterns.Of(face)[load]));
            }

            loads[load] = Math.Abs(sum) > Negligible * size ? -unit * sum : 0;
        }
    }

    public Formula Formula => Formula.Sum(parts.Select(part => Coefficient(part) * part.Strength * CapacityOf(part.Face))
        .Concat(patterns.Loads.Zip(loads).Where(load => load.Second != 0).Select(load => load.Second * load.First)).Append(loads[^1]));

    public override string ToString() => MarginText.Sum(
    [
        .. parts.Select(part => (Coefficient(part) * (part.Strength.Constant ?? 1), NameOf(part))),
        .. patterns.Names.Zip(loads, (load, coefficient) => (coefficient * load.Factor, load.Name)),
        (loads[^1], ""),
    ]);

    private static Formula CapacityOf(HingeFace face)
    {
        var (strength, position) = (face.Site.Member.Strength, face.Site.Position);
        return Formula.Apply(Operation.Max, strength.Nominal(face.Capacity, position) * strength.Factor(face.Capacity, position), 0);
    }

    private static string NameOf(MarginPart part)
    {
        var site = part.Face.Site;
        return (part.Strength.Constant is null ? $"residual({site.Member.Name})*" : "")
            + MarginText.CapacityName(part.Face.Capacity, site.Member.Name, site.Member.Strength.IsUniform ? null : site.Place);
    }

    private double Coefficient(MarginPart part) => unit * part.Flow / (part.Face.Limit * YieldSurface.Weight(part.Face.Leading));
}

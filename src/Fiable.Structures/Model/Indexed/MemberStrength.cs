using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>The plastic capacities of a member, as formulas and as numbers: each is a nominal value times a scatter factor.</summary>
internal sealed class MemberStrength
{
    private readonly Quantities quantities;
    private readonly Entry?[] entries = new Entry?[Capacities.Count];
    private readonly int taper = Quantities.None;

    public MemberStrength(Layout layout, Member member, Formula length)
    {
        var (structure, section) = (layout.Structure, member.Section);
        quantities = layout.Quantities;
        foreach (var capacity in Capacities.UsedBy(structure))
        {
            if (Capacities.Of(capacity, section, length) is not { } nominal)
            {
                continue;
            }

            if (!CanYield && structure.Scatter is { } scatter)
            {
                string[] places = scatter.Per == ScatterPer.End ? [$"{member.Name}.{member.First}", $"{member.Name}.{member.Second}"]
                    : [member.Name];
                Variables = [.. places.Select(place => new Variable($"scatter.{place}", scatter.Factor))];
                Factors = [.. Variables.Select(variable => (Formula)variable)];
            }

            CanYield = true;
            var factors = capacity == Capacity.Compression ? CompressionFactors(structure.Scatter, section, length) : Factors;
            var slots = quantities.Add([nominal.Value, factors[0], factors[^1]], Parts.Strength);
            entries[(int)capacity] = new(slots[0], slots[1], slots[2], nominal.TaperPower);
            if (nominal.TaperPower > 0 && taper == Quantities.None)
            {
                taper = quantities.Add(section.SecondDiameter! / section.Diameter!, Parts.Strength);
            }
        }
    }

    /// <summary>Whether it has any capacity. A member with none stays elastic.</summary>
    public bool CanYield { get; }

    /// <summary>Its scatter factors: none, one, or one for each end.</summary>
    public IReadOnlyList<Variable> Variables { get; } = [];

    /// <summary>Whether each capacity is the same all along the member.</summary>
    public bool IsUniform => taper == Quantities.None && Variables.Count < 2;

    /// <summary>Whether the capacities follow a taper, so that a hinge can form inside a span that carries no load.</summary>
    public bool IsTapered => taper != Quantities.None;

    private Formula[] Factors { get; } = [1];

    /// <summary>Whether this capacity is known and takes part in yield under the structure's interaction.</summary>
    public bool Has(Capacity capacity) => entries[(int)capacity] is not null;

    /// <summary>The capacity before scatter at a fraction of the length.</summary>
    public Formula Nominal(Capacity capacity, double position)
    {
        var entry = entries[(int)capacity]!;
        return entry.Power == 0 || position == 0 ? quantities[entry.Nominal]
            : quantities[entry.Nominal] * Formula.Apply(Operation.Power, 1 - position + (position * quantities[taper]), entry.Power);
    }

    /// <summary>
    /// The scatter factor at a fraction of the length: the same formula for all capacities, but for compression by slenderness.
    /// </summary>
    public Formula Factor(Capacity capacity, double position)
    {
        var entry = entries[(int)capacity]!;
        var (first, second) = (quantities[entry.FirstFactor], quantities[entry.SecondFactor]);
        return position == 0 || first == second ? first : position == 1 ? second : ((1 - position) * first) + (position * second);
    }

    /// <summary>The capacity with its scatter: never below zero, and infinite if the member does not have it.</summary>
    public double At(Capacity capacity, double position, StructureValues values)
    {
        if (entries[(int)capacity] is not { } entry)
        {
            return double.PositiveInfinity;
        }

        var slots = values.Slots;
        var factor = ((1 - position) * Math.Max(slots[entry.FirstFactor], 0)) + (position * Math.Max(slots[entry.SecondFactor], 0));
        var growth = entry.Power == 0 ? 1 : Math.Pow(1 - position + (position * slots[taper]), entry.Power);
        return Math.Max(slots[entry.Nominal] * growth, 0) * factor;
    }

    // The member's own factor stretched about its mean, so that no variable is added and the two stay fully correlated.
    private Formula[] CompressionFactors(Scatter? scatter, Section section, Formula length)
    {
        if (scatter is not { CompressionBySlenderness: true, Factor: { StandardDeviation: > 0 } law }
            || Capacities.Slenderness(section, length) is not { } slenderness)
        {
            return Factors;
        }

        var stretch = Galambos.CompressionCov(slenderness) * (law.Mean / law.StandardDeviation);
        return [.. Factors.Select(factor => law.Mean + (stretch * (factor - law.Mean)))];
    }

    private sealed record Entry(int Nominal, int FirstFactor, int SecondFactor, int Power);
}

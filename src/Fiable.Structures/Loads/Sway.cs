using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>A building in one direction: a weight at each floor, and how the floors move under forces. Lists run bottom to top.</summary>
/// <param name="Weights">The weight of each floor.</param>
/// <param name="Elevations">The height of each floor above the base.</param>
/// <param name="Flexibility">The sway of each floor under a unit force on each.</param>
/// <param name="Stiffness">Each storey's shear over its drift.</param>
internal sealed record Sway(Formula[] Weights, Formula[] Elevations, Formula[][] Flexibility, Formula[] Stiffness)
{
    /// <summary>A shear building: each storey is a spring between two floors.</summary>
    public static Sway OfSprings(Formula[] weights, Formula[] elevations, Formula[] stiffness)
    {
        var sway = RunningSums(stiffness.Select(spring => 1 / spring));
        return new(weights, elevations, [.. sway.Select((_, i) => sway.Select((_, j) => sway[Math.Min(i, j)]).ToArray())], stiffness);
    }

    /// <summary>A frame. Its storey stiffness depends on the forces, so it is taken under those of the static method.</summary>
    public static Sway OfFlexibility(Formula[] weights, Formula[] elevations, Formula[][] flexibility)
    {
        var frame = new Sway(weights, elevations, flexibility, []);
        var forces = frame.Spread(1);
        return frame with { Stiffness = [.. Shears(forces).Zip(Drifts(frame.Displacements(forces)), (shear, drift) => shear / drift)] };
    }

    public static Formula[] RunningSums(IEnumerable<Formula> terms)
    {
        Formula sum = 0;
        return [.. terms.Select(term => sum = Sum(sum, term))];
    }

    public static Formula[] Shears(IEnumerable<Formula> forces) => [.. Enumerable.Reverse(RunningSums(forces.Reverse()))];

    /// <summary>The forces whose running sums from the top are these shears.</summary>
    public static Formula[] Forces(Formula[] shears) =>
        [.. shears.Select((shear, i) => i + 1 < shears.Length ? shear - shears[i + 1] : shear)];

    /// <summary>Each floor's value less that of the floor below.</summary>
    public static Formula[] Drifts(Formula[] values) => [.. values.Select((value, i) => i > 0 ? value - values[i - 1] : value)];

    public Formula[] Displacements(Formula[] forces) => [.. Flexibility.Select(row => Dot(row, forces))];

    /// <summary>Forces that sum to the building's weight, each in proportion to weight × elevation to this power.</summary>
    public Formula[] Spread(int power)
    {
        Formula[] moments = [.. Weights.Zip(Elevations, (weight, elevation) => weight * Power(elevation, power))];
        return Scaled(moments, Sum(Weights) / Sum(moments));
    }
}

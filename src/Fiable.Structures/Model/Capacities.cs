using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>A plastic capacity of a section.</summary>
internal enum Capacity
{
    Tension,
    Compression,
    Moment,
    MomentY,
    Torsion,
    Shear,
}

/// <summary>
/// A capacity before scatter: its value at the first node, and the power of the diameter by which it varies along a taper.
/// </summary>
internal sealed record NominalCapacity(Formula Value, int TaperPower);

/// <summary>Works out the plastic capacities of a section from what is given.</summary>
internal static class Capacities
{
    public const int Count = 6;

    private static readonly string[] Keys = ["Nt", "Nc", "Mp", "Mpy", "Tp", "Vp"];

    /// <summary>Its key in a model file.</summary>
    public static string Word(this Capacity capacity) => Keys[(int)capacity];

    /// <summary>The capacities that take part in yield in this structure.</summary>
    public static List<Capacity> UsedBy(Structure structure)
    {
        List<Capacity> used = structure.IsFrame && structure.Interaction == Interaction.Moment ? []
            : [Capacity.Tension, Capacity.Compression];
        if (structure.IsFrame)
        {
            used.AddRange(structure.IsSpace ? [Capacity.Moment, Capacity.MomentY, Capacity.Torsion] : [Capacity.Moment]);
            used.AddRange(structure.Interaction == Interaction.AxialShear ? [Capacity.Shear] : []);
        }

        return used;
    }

    /// <summary>The capacity as given, or else from the yield stress; null if neither is possible.</summary>
    public static NominalCapacity? Of(Capacity capacity, Section section, Formula length)
    {
        if (Given(capacity, section) is { } given)
        {
            return new(given, 0);
        }

        var diameter = section.Diameter;
        var area = diameter is null ? section.Area : Math.PI / 4 * diameter * diameter;
        var cube = diameter is null ? null : diameter * diameter * diameter;
        var (size, power) = capacity switch
        {
            Capacity.Compression when area is not null && Slenderness(section, length) is { } slenderness =>
                (Galambos.Reduction(slenderness) * area, 2),
            Capacity.Tension or Capacity.Compression => (area, 2),
            Capacity.Moment => (cube is null ? section.PlasticModulus : cube / 6, 3),
            Capacity.MomentY => (cube is null ? section.PlasticModulusY : cube / 6, 3),
            Capacity.Torsion => (cube is null ? null : Math.PI / 12 / Math.Sqrt(3) * cube, 3),
            _ => ((diameter is null ? section.ShearArea : area) is { } web ? web / Math.Sqrt(3) : null, 2),
        };
        return size is null || section.YieldStress is null ? null
            : new(size * section.YieldStress, section.SecondDiameter is null ? 0 : power);
    }

    public static Formula? Given(Capacity capacity, Section section) => capacity switch
    {
        Capacity.Tension => section.TensionCapacity,
        Capacity.Compression => section.CompressionCapacity,
        Capacity.Moment => section.PlasticMoment,
        Capacity.MomentY => section.PlasticMomentY,
        Capacity.Torsion => section.PlasticTorque,
        _ => section.ShearCapacity,
    };

    /// <summary>About the weaker axis, and at the thin end of a taper; null without an effective length, fy, E, A and I.</summary>
    public static Formula? Slenderness(Section section, Formula length)
    {
        var effective = section.EffectiveLength ?? (section.EffectiveLengthFactor is { } factor ? factor * length : null);
        var (area, inertia) = (section.Area, Least(section.Inertia, section.InertiaY));
        if (Least(section.Diameter, section.SecondDiameter) is { } diameter)
        {
            // Only their ratio counts.
            (area, inertia) = (16, diameter * diameter);
        }

        return effective is null || area is null || inertia is null || section.YieldStress is null || section.ElasticModulus is null ? null
            : Galambos.Slenderness(effective, area, inertia, section.YieldStress, section.ElasticModulus);
    }

    private static Formula? Least(Formula? first, Formula? second) =>
        first is null || second is null ? first ?? second : Formula.Apply(Operation.Min, first, second);
}

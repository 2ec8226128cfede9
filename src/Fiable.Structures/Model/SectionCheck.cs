using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>Finds what a member's section lacks, or holds in contradiction. Properties are named by their keys in a model file.</summary>
internal static class SectionCheck
{
    /// <summary>Each fault, to follow "Member 'name' ".</summary>
    public static IEnumerable<string> Faults(Structure structure, Member member) =>
        Stiffness(structure, member).Concat(Ranges(member.Section)).Concat(Strength(structure, member)).Concat(AfterYield(member.Section));

    /// <summary>
    /// Whether it is hinged at both ends, so that it needs no bending stiffness or strength unless it is loaded along its span.
    /// </summary>
    public static bool IsBar(Structure structure, Member member) => !structure.IsFrame
        || (member.Hinged.Contains(member.First) && member.Hinged.Contains(member.Second)
            && !structure.Loads.OfType<MemberLoad>().Any(load => load.Member == member.Name));

    private static IEnumerable<string> Stiffness(Structure structure, Member member)
    {
        var section = member.Section;
        List<(string Key, Formula? Value)> needed = [("E", section.ElasticModulus)];
        if (section.Diameter is null)
        {
            needed.Add(("A", section.Area));
            if (!IsBar(structure, member))
            {
                needed.Add(("I", section.Inertia));
                needed.AddRange(structure.IsSpace ? [("Iy", section.InertiaY)] : []);
                needed.AddRange(structure.IsSpace && member.Hinged.Count == 0 ? [("J", section.TorsionConstant)] : []);
            }
        }

        if (Named(needed.Where(property => property.Value is null)) is { Length: > 0 } missing)
        {
            yield return $"needs {missing}.";
        }

        if (section.Diameter is not null
            && Named(Dimensions(section).Where(property => property.Value is not null)) is { Length: > 0 } extra)
        {
            yield return $"has a diameter, which already fixes {extra}. Keep one or the other.";
        }

        if (section is { Diameter: null, SecondDiameter: not null })
        {
            yield return "has a second diameter but no first.";
        }
    }

    private static IEnumerable<string> Ranges(Section section)
    {
        (string Key, Formula? Value)[] positive =
        [
            .. Dimensions(section), ("E", section.ElasticModulus), ("G", section.ShearModulus), ("diameter", section.Diameter),
            ("diameter", section.SecondDiameter), ("fy", section.YieldStress), ("effective_length", section.EffectiveLength),
            ("K", section.EffectiveLengthFactor),
        ];
        return positive.Where(property => property.Value?.Constant is { } value && !(value > 0 && double.IsFinite(value)))
            .Select(property => $"needs a positive '{property.Key}'.")
            .Concat(Enum.GetValues<Capacity>()
                .Where(capacity => Capacities.Given(capacity, section)?.Constant is { } value && !(value >= 0 && double.IsFinite(value)))
                .Select(capacity => $"needs a '{capacity.Word()}' of zero or more: a capacity has no sign."));
    }

    private static IEnumerable<string> Strength(Structure structure, Member member)
    {
        var section = member.Section;
        if (section is { EffectiveLength: not null, EffectiveLengthFactor: not null })
        {
            yield return "has both 'K' and 'effective_length'. Keep one.";
        }
        else if ((section.EffectiveLength ?? section.EffectiveLengthFactor) is not null && Capacities.Slenderness(section, 1) is null)
        {
            yield return "has an effective length, so it needs 'fy', and 'I' or a diameter, for its slenderness.";
        }

        var used = Capacities.UsedBy(structure);
        var lacking = used.FindAll(capacity => Capacities.Of(capacity, section, 1) is null);
        var meantToYield = lacking.Count < used.Count || !section.IsDuctile;
        lacking.RemoveAll(capacity => capacity == Capacity.Torsion || (capacity > Capacity.Compression && IsBar(structure, member)));
        if (meantToYield && lacking.Count > 0)
        {
            yield return $"needs {string.Join(" and ", lacking.Select(capacity => $"'{capacity.Word()}'"))} to yield, "
                + "or 'fy' with the section's "
                + "dimensions (A for Nt and Nc, Z for Mp, Zy for Mpy, Av for Vp).";
        }
    }

    private static IEnumerable<string> AfterYield(Section section)
    {
        if (section.Hardening?.Constant is >= 1 or double.NaN)
        {
            yield return "needs a 'hardening' below 1: it is a fraction of the elastic stiffness.";
        }
        else if (section is { Hardening.Constant: > 0, Ductility: null })
        {
            yield return "hardens without end, so it could never collapse. Give the 'ductility' at which it breaks.";
        }

        if (section.Ductility?.Constant is < 1 or double.NaN)
        {
            yield return "needs a 'ductility' of 1 or more: it is a multiple of the deformation at yield.";
        }

        if (section.Residual?.Constant is < 0 or > 1 or double.NaN || section.CompressionResidual?.Constant is < 0 or > 1 or double.NaN)
        {
            yield return "needs a residual strength from 0 to 1: it is a fraction of the capacity.";
        }
    }

    private static (string Key, Formula? Value)[] Dimensions(Section section) =>
    [
        ("A", section.Area), ("I", section.Inertia), ("Iy", section.InertiaY), ("J", section.TorsionConstant),
            ("W", section.SectionModulus),
        ("Wy", section.SectionModulusY), ("Z", section.PlasticModulus), ("Zy", section.PlasticModulusY), ("Av", section.ShearArea),
    ];

    private static string Named(IEnumerable<(string Key, Formula? Value)> properties) =>
        string.Join(" and ", properties.Select(property => $"'{property.Key}'"));
}

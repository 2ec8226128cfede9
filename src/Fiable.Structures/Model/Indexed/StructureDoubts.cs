namespace Fiable.Structures;

/// <summary>Finds what a structure may have, but probably does not mean.</summary>
internal static class StructureDoubts
{
    public static IEnumerable<StructureFault> Of(Layout layout)
    {
        var structure = layout.Structure;
        if (!layout.CanYield)
        {
            if (structure.Scatter is not null)
            {
                yield return new(structure, "'scatter' has no effect: no member has a plastic capacity.");
            }

            if (Those(member =>
                member.Section.YieldStress is not null || (member.Section.TensionCapacity ?? member.Section.PlasticMoment) is not null,
                $"Collapse is not checked. It needs {(structure.IsFrame ? "'Mp', or 'fy' and 'Z'" : "'Nt' and 'Nc'")}, "
                + "in") is { } unused)
            {
                yield return unused;
            }

            yield break;
        }

        var braces = structure.IsFrame && structure.Interaction == Interaction.Moment;
        StructureFault?[] doubts =
        [
            Those(member => !StrengthOf(member).CanYield
                && !(braces && SectionCheck.IsBar(structure, member)), "With no plastic capacity, nothing ever yields in"),
            Those(member => braces && SectionCheck.IsBar(structure, member),
                "Axial force counts only under 'interaction: axial', so nothing ever yields in pin-ended"),
            Those(
                member => StrengthOf(member).Has(Capacity.Compression) && member.Section.CompressionCapacity is not null
                    && (member.Section.EffectiveLength ?? member.Section.EffectiveLengthFactor) is not null
                    && structure.Scatter?.CompressionBySlenderness != true,
                "A given 'Nc' is used as it is, so the effective length has no effect in"),
            Those(
                member => structure.Scatter is { CompressionBySlenderness: true } && StrengthOf(member).CanYield
                    && (!StrengthOf(member).Has(Capacity.Compression) || Capacities.Slenderness(member.Section, 1) is null),
                "The cov by slenderness needs an effective length and yield under axial force, so it has no effect in"),
        ];
        foreach (var doubt in doubts.OfType<StructureFault>())
        {
            yield return doubt;
        }

        MemberStrength StrengthOf(Member member) => layout.Members[layout.MemberIndex(member.Name)].Strength;

        StructureFault? Those(Func<Member, bool> test, string start) => structure.Members.Where(test).ToList() is [var first, ..] members
            ? new(first, $"{start} {(members.Count == 1 ? "member" : "members")} "
                + $"{StructureCheck.Some([.. members.Select(member => $"'{member.Name}'")])}.")
            : null;
    }
}

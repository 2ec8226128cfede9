using Fiable.IO.Text;
using Fiable.Systems;

namespace Fiable.Cli.Printing;

/// <summary>The text of a first-order system analysis.</summary>
internal static class SystemText
{
    private const int MostSets = 6;

    public static void Write(Page page, Result result)
    {
        if (result.Detail<SystemDetail>() is not { } system)
        {
            return;
        }

        page.Heading("System, with each margin taken as linear");
        page.Fact("Failure probability", Digits.Probability(system.Pf) + (system.IsCondensed ? ", by equivalent hyperplanes" : ""));
        if (system is { SimpleBounds: { } simple, DitlevsenBounds: { } narrow })
        {
            page.Fact("Simple bounds", Verdict.Range(simple));
            page.Fact("Ditlevsen bounds", Verdict.Range(narrow));
        }

        WriteSets(page, "Minimal cut sets", system.CutSets);
        WriteSets(page, "Minimal path sets", system.PathSets);
    }

    private static void WriteSets(Page page, string label, IReadOnlyList<IReadOnlyList<string>>? sets)
    {
        if (sets is not null)
        {
            var shown = string.Join(" ", sets.Take(MostSets).Select(set => $"{{{string.Join(", ", set)}}}"));
            page.Fact(label, sets.Count > MostSets ? $"{shown} and {sets.Count - MostSets} more" : shown);
        }
    }
}

using Fiable.IO.Text;
using Fiable.Structures;
using Fiable.Structures.Plastic;

namespace Fiable.Cli.Printing;

/// <summary>The text of a hinge-by-hinge analysis.</summary>
internal static class HingeText
{
    private const int MostMargins = 12;

    public static void Write(Page page, CollapseSequence collapse, bool holdsLoads)
    {
        page.Heading("Collapse");
        page.Fact(
            "Load factor",
            double.IsFinite(collapse.LoadFactor) ? Digits.Of(collapse.LoadFactor) + (holdsLoads ? " on the loads that are not held" : "")
                : "none: these loads form no mechanism",
            Tone.Strong);
        if (collapse.Hinges.Count == 0)
        {
            return;
        }

        page.Line();
        page.Table(
            ["hinge", "place", "load factor", $"{collapse.CurveDirection.Word()} of {collapse.CurveNode}", "then"],
            collapse.Hinges.Select((hinge, index) => new[]
            {
                $"{index + 1}", hinge.Place, Digits.Of(hinge.LoadFactor), Digits.Of(collapse.Curve[hinge.CurveIndex].Displacement),
                    Fate(hinge),
            }));
        page.Heading("Margin of each stage, under the full loads");
        foreach (var (index, hinge) in collapse.Hinges.Index()
            .Where(hinge => hinge.Index < MostMargins - 1 || hinge.Index == collapse.Hinges.Count - 1))
        {
            page.Line($"  {index + 1}: {MarginWords.Shortened(hinge.Margin)}");
        }

        if (collapse.Hinges.Count > MostMargins)
        {
            page.Line("  --json lists them all");
        }
    }

    private static string Fate(PlasticHinge hinge) => string.Join(", ", new[]
    {
        hinge.FinalPosition is { } position ? $"moves to {Digits.Fixed(position, 3)}" : null,
        hinge.BreaksAt is { } breaks ? $"breaks at {Digits.Of(breaks)}" : null,
        hinge.UnloadsAt is { } unloads ? $"unloads at {Digits.Of(unloads)}" : null,
        hinge.InMechanism ? "in the mechanism" : null,
    }.OfType<string>());
}

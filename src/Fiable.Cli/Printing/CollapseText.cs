using Fiable.IO.Text;
using Fiable.Structures.Plastic;

namespace Fiable.Cli.Printing;

/// <summary>The text of collapse mechanisms, and of the members at risk.</summary>
internal static class CollapseText
{
    private const int MostMechanisms = 5;
    private const int MostHinges = 8;
    private const int MostMembers = 8;

    public static void Write(Page page, Result result)
    {
        if (result.Detail<CollapseFindings>() is not { Mechanisms.Count: > 0 } findings)
        {
            return;
        }

        page.Heading("Collapse mechanisms");
        foreach (var (index, mechanism) in findings.Mechanisms.Take(MostMechanisms).Index())
        {
            page.Line($"  {index + 1}. beta {Digits.Beta(mechanism.Beta)}, first-order pf {Digits.Probability(mechanism.Pf)}, "
                + $"{Digits.Percent(mechanism.Share)} of collapses");
            page.Line($"     yields  {Listed([.. mechanism.Hinges.Select(Place)])}");
            page.Line($"     margin  {MarginWords.Shortened(mechanism.Margin)}");
        }

        More(page, findings.Mechanisms.Count - MostMechanisms);
        if (findings.Members.Count > 1)
        {
            page.Heading("Members by their part in collapse");
            page.Table(
                ["member", "share", "yields in"],
                findings.Members.Take(MostMembers)
                    .Select(risk => new[] { risk.Member, Digits.Percent(risk.Share), Digits.Percent(risk.Involvement) }));
            More(page, findings.Members.Count - MostMembers);
        }
    }

    /// <summary>The first few hinges, and how many more there are.</summary>
    public static string Listed(IReadOnlyList<string> hinges) =>
        string.Join(", ", hinges.Take(MostHinges)) + (hinges.Count > MostHinges ? $", and {hinges.Count - MostHinges} more" : "");

    private static string Place(MechanismHinge hinge) => hinge switch
    {
        { Node: { } node } => $"{hinge.Member} at {node}",
        { Position: { } position } => $"{hinge.Member} at {Digits.Fixed(position, 3)} of its span",
        _ => $"{hinge.Member} in {(hinge.Extension < 0 ? "compression" : "tension")}",
    };

    private static void More(Page page, int count)
    {
        if (count > 0)
        {
            page.Line($"  and {count} more: --json lists them all");
        }
    }
}

using Fiable.IO.Text;
using Fiable.Methods;

namespace Fiable.Cli.Printing;

/// <summary>What design-point methods add to the text of a run.</summary>
internal static class MethodText
{
    private const int MostPoints = 6;
    private const int MostVariables = 5;

    public static void Write(Page page, Result result)
    {
        if (result.Detail<SormDetail>() is { } sorm)
        {
            page.Heading("Approximations");
            (string Name, double? Pf)[] rows =
                [("first order", sorm.FirstOrder), ("Breitung", sorm.Breitung), ("Hohenbichler", sorm.Hohenbichler), ("Tvedt", sorm.Tvedt)];
            page.Table(["formula", "pf"], rows.Select(row => new[] { row.Name, row.Pf is { } pf ? Digits.Probability(pf) : "none" }));
        }

        if (result is { LimitStates.Count: 0, Importance: { } importance }
            && result.Detail<DesignPointList>() is { Points: { Count: > 1 } points })
        {
            page.Heading(points.Count > MostPoints ? $"The nearest {MostPoints} of {points.Count} design points" : "Design points");
            List<string> names = [.. importance.OrderByDescending(share => share.Value).Take(MostVariables).Select(share => share.Key)];
            page.Table(
                ["beta", .. names],
                points.Take(MostPoints)
                    .Select(point => (string[])[Digits.Beta(point.Beta), .. names.Select(name => Digits.Of(point.Values[name], 4))]));
        }
    }
}

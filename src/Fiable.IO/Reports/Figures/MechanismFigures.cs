using System.Numerics;
using Fiable.IO.Reports.Drawing;
using Fiable.IO.Text;
using Fiable.Structures;
using Fiable.Structures.Plastic;

namespace Fiable.IO.Reports.Figures;

/// <summary>Collapse mechanisms, and the members at risk.</summary>
internal static class MechanismFigures
{
    private const int MostMechanisms = 4, MostNamed = 6;

    private static readonly (double From, string Colour, double Width)[] RiskClasses =
        [(0, Palette.Pale, 1), (0.02, "#f0b95a", 2), (0.2, Palette.Red, 3.5), (0.6, "#5c1d00", 5)];

    public static IEnumerable<Figure> Deformed(StructureValues values, IReadOnlyList<Mechanism> mechanisms)
    {
        // A method that does not sample gives no shares.
        var hasShares = mechanisms.Any(mechanism => mechanism.Share > 0);
        return mechanisms.Index().OrderByDescending(each => each.Item.Share)
            .Where((each, rank) => rank == 0 || (hasShares ? each.Item.Share >= 0.005 : each.Item.Pf > 0.005 * mechanisms[0].Pf))
            .Take(MostMechanisms).OrderBy(each => each.Index).Select(each => Deformed(values, each.Item, each.Index + 1));
    }

    public static Figure? Risk(StructureValues values, IReadOnlyList<MemberRisk> risks)
    {
        if (risks.Count == 0 || !(risks[0].Share > 0))
        {
            return null;
        }

        var (sketch, shares) = (new Sketch(values), risks.ToDictionary(risk => risk.Member, risk => risk.Share));
        var classes = values.Layout.Members.ToLookup(
            member => Array.FindLastIndex(RiskClasses, each => shares.GetValueOrDefault(member.Name) >= each.From * risks[0].Share));
        foreach (var (index, (from, colour, width)) in RiskClasses.Index().Where(each => classes.Contains(each.Index)))
        {
            sketch.Lines(new(colour, width), classes[index].Select(member => new[] { sketch.At(member.First), sketch.At(member.Second) }));
            sketch.Legend.Line(index == 0 ? $"under {Percent(RiskClasses[1].From)}" : $"from {Percent(from)}", new(colour, width));
        }

        sketch.Supports();
        foreach (var risk in risks.Take(MostNamed).Where(risk => sketch.Spacing > 50 && risk.Share > 0.02 * risks[0].Share))
        {
            var member = values.Layout.Members[values.Layout.MemberIndex(risk.Member)];
            sketch.Labels.WriteAlong(sketch.At(member.First), sketch.At(member.Second), risk.Member, -Vector2.UnitY);
        }

        return sketch.ToFigure(
            "Members by risk", "Each member's share of the plastic work, over all collapses. Strengthening the darkest helps most.");

        string Percent(double part) => $"{Digits.Of(100 * part * risks[0].Share, 2)} %";
    }

    private static Figure Deformed(StructureValues values, Mechanism mechanism, int number)
    {
        var (sketch, layout) = (new Sketch(values), values.Layout);
        var hinges = mechanism.Hinges.Zip(mechanism.Deformations, (hinge, strain) => (Hinge: hinge, Strain: strain))
            .ToLookup(each => layout.MemberIndex(each.Hinge.Member));
        double[] Corners(MemberLayout member) =>
            [0, .. hinges[member.Index].Select(each => each.Hinge.Position ?? 0).Where(place => place is > 0 and < 1).Order(), 1];

        // A hinge inside a span kinks the straight line between the member's ends.
        Triple Moved(MemberLayout member, double place) => hinges[member.Index].Aggregate(
            ((1 - place) * mechanism.Movements[member.First]) + (place * mechanism.Movements[member.Second]),
            (sum, each) => (each.Hinge.Position ?? 0, values.Axes[member.Index]) is var (at, axes)
                ? sum - (axes.Length * Math.Min(place * (1 - at), at * (1 - place))
                    * ((each.Strain[(int)SectionForce.Moment] * axes.Y) + (each.Strain[(int)SectionForce.MomentY] * axes.Z))) : sum);

        var farthest = layout.Members.Max(member => Corners(member).Max(place => Moved(member, place).Length));
        var steepest = layout.Members.Max(
            member => Corners(member).Max(place => (Moved(member, place) - Moved(member, 0)).Length) / values.Axes[member.Index].Length);
        var gain = farthest > 0 ? Math.Min(40 / sketch.Zoom / farthest, 0.25 / steepest) : 0;
        Vector2 Place(MemberLayout member, double place) => sketch.At(sketch.Along(member, place) + (gain * Moved(member, place)));

        sketch.Members(new(Palette.Pale));
        sketch.Supports();
        sketch.Lines(sketch.MemberPen, layout.Members.Select(member => Corners(member).Select(place => Place(member, place))));
        sketch.Legend.Line("before", new(Palette.Pale));
        sketch.Legend.Line("collapsing", sketch.MemberPen);
        foreach (var kind in mechanism.Hinges.GroupBy(hinge => hinge.Position is null ? Math.Sign(hinge.Extension) : 0))
        {
            var (pen, radius) = (kind.Key < 0 ? new Pen(Palette.Red, 4, "7 3") : new Pen(Palette.Blue, 4),
                Math.Clamp(sketch.Spacing / 9, 2.6f, 5));
            var places = kind.Select(hinge => (hinge.Position, Member: layout.Members[layout.MemberIndex(hinge.Member)])).ToList();
            if (kind.Key != 0)
            {
                sketch.Lines(pen, places.Select(bar => new[] { Place(bar.Member, 0), Place(bar.Member, 1) }));
                sketch.Legend.Line(kind.Key < 0 ? "yields in compression" : "yields in tension", pen);
                continue;
            }

            // A hinge at a node is set a little into its member, to show which of those that meet there it is in.
            foreach (var (position, member) in places)
            {
                var inset = Math.Min(0.3, 1.6 * radius / (sketch.Zoom * values.Axes[member.Index].Length));
                sketch.Svg.Circle(Place(member, position == 0 ? inset : position == 1 ? 1 - inset : position ?? 0.5),
                    radius, Palette.Red, new(Palette.White));
            }

            sketch.Legend.Add("plastic hinge", (sample, middle) => sample.Circle(middle, 4.5, Palette.Red));
        }

        return sketch.ToFigure(
            $"Mechanism {number}: beta "
                + $"{Digits.Beta(mechanism.Beta)}{(mechanism.Share > 0 ? $", {Digits.Percent(mechanism.Share)} of collapses" : "")}",
            $"Margin: {MarginWords.Shortened(mechanism.Margin)}");
    }
}

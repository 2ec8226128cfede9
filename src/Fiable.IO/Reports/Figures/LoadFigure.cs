using System.Numerics;
using Fiable.IO.Reports.Drawing;
using Fiable.IO.Text;
using Fiable.Structures;

namespace Fiable.IO.Reports.Figures;

/// <summary>The drawing of a structure with its supports and loads.</summary>
internal static class LoadFigure
{
    private const int MostLabelled = 24;

    private static readonly Pen ForcePen = new(Palette.Red, 1.8), SpanPen = new(Palette.Blue);

    public static Figure Of(StructureValues values, IReadOnlyDictionary<string, string> units)
    {
        var sketch = new Sketch(values);
        sketch.Members(sketch.MemberPen);
        sketch.Supports(inLegend: true);
        var (force, length) = (units.GetValueOrDefault("force"), units.GetValueOrDefault("length"));
        List<(Vector2 Place, double Size, Vector2 Toward, string Colour)> sizes =
        [
            .. SpanLoads(sketch, force is null || length is null ? null : $"{force}/{length}"),
            .. NodalLoads(sketch, force, force is null || length is null ? null : $"{force}·{length}"),
        ];
        Releases(sketch);
        foreach (var (place, size, toward, colour) in sizes.Where(_ => sizes.Count <= MostLabelled))
        {
            sketch.Labels.Write(place, Digits.Of(size, 3), toward, colour);
        }

        Names(sketch);
        var extents = new Func<Triple, double>[] { point => point.X, point => point.Y, point => point.Z }
            .Select(part => Enumerable.Range(0, values.Layout.NodeCount).Select(node => part(values.Position(node))).ToList())
            .Select(along => along.Max() - along.Min()).Where(extent => extent > 0).Select(extent => Digits.Of(extent, 4));
        return sketch.ToFigure(
            "Supports and loads",
            $"It measures {string.Join(" × ", extents)}{(length is null ? "" : " " + length)}. The loads "
                + $"are at their means, and longer arrows are larger loads.");
    }

    private static List<(Vector2, double, Vector2, string)> NodalLoads(Sketch sketch, string? forceUnit, string? momentUnit)
    {
        var loads = sketch.Layout.NodeLoads.GroupBy(load => (load.Node, load.Direction), load => sketch.Values.Slots[load.Slot])
            .Select(group => (group.Key.Node, group.Key.Direction, Size: group.Sum())).Where(load => load.Size != 0)
            .ToLookup(load => load.Direction.IsRotation());
        var (labels, largest) = (new List<(Vector2, double, Vector2, string)>(),
            loads[false].Select(load => Math.Abs(load.Size)).DefaultIfEmpty().Max());
        var longest = Math.Clamp(0.7f * sketch.Spacing, 14, 38);
        foreach (var (node, direction, size) in loads[false])
        {
            var way = sketch.Way(
                size * new Triple(direction == Direction.X ? 1 : 0, direction == Direction.Y ? 1 : 0, direction == Direction.Z ? 1 : 0));
            var (tip, tail) = (sketch.At(node) - (2 * way),
                sketch.At(node) - (way * (2 + (longest * (0.45f + (0.55f * (float)(Math.Abs(size) / largest)))))));
            sketch.Svg.Arrow(ForcePen with { Width = longest / 21 }, tail, tip, Math.Min(8, longest / 3));
            sketch.Labels.KeepClear(tail, tip);
            labels.Add((tail, Math.Abs(size), -way, Palette.Red));
        }

        foreach (var (node, _, size) in loads[true])
        {
            Turn(sketch.Svg, sketch.At(node), 15, Math.Sign(size));
            sketch.Labels.KeepClear(sketch.At(node), 16);
            labels.Add((sketch.At(node) + new Vector2(12, -12), Math.Abs(size), new(1, -1), Palette.Purple));
        }

        sketch.Legend.Add(loads[false].Any() ? Scale.WithUnit("force", forceUnit) : "",
            (sample, middle) => sample.Arrow(ForcePen, middle with { X = 2 }, middle with { X = 26 }));
        sketch.Legend.Add(loads[true].Any() ? Scale.WithUnit("moment", momentUnit) : "", (sample, middle) => Turn(sample, middle, 6, 1));
        return labels;
    }

    private static void Turn(Svg svg, Vector2 centre, float radius, int sense)
    {
        var pen = new Pen(Palette.Purple, 1.5);
        Vector2[] arc = [.. Enumerable.Range(0, 13).Select(step => sense * (step - 6) * 0.36f)
            .Select(angle => centre + (radius * new Vector2(-MathF.Sin(angle), -MathF.Cos(angle))))];
        svg.Line(pen, arc[..^1]);
        svg.Arrow(pen, arc[^2], arc[^1] + (2 * Vector2.Normalize(arc[^1] - arc[^2])), head: Math.Min(7, radius - 1));
    }

    private static List<(Vector2, double, Vector2, string)> SpanLoads(Sketch sketch, string? unit)
    {
        const int Stations = 24;
        var loaded = sketch.Layout.Members.Where(member => member.Loads.Count > 0)
            .Select(member => (Member: member, Loads: Enumerable.Range(0, Stations + 1)
            .Select(step => Intensity(sketch.Values, member, Math.Clamp((double)step / Stations, 1e-9, 1 - 1e-9))).ToList())).ToList();
        var largest = loaded.SelectMany(span => span.Loads).Select(load => load.Length).DefaultIfEmpty().Max();
        var (labels, longest) = (new List<(Vector2, double, Vector2, string)>(), Math.Clamp(0.25f * sketch.Spacing, 7, 24));
        foreach (var (member, loads) in loaded.Where(span => span.Loads.Exists(load => load.Length > 1e-3 * largest)))
        {
            Vector2 Tip(int step) => sketch.At(sketch.Along(member, (double)step / Stations));
            Vector2 Tail(int step) => Tip(step) - (longest * MathF.Sqrt((float)(loads[step].Length / largest)) * sketch.Way(loads[step]));
            var stride = ((int[])[2, 3, 4, 6, 12]).FirstOrDefault(tried => Vector2.Distance(Tip(0), Tip(tried)) > 14, 12);
            sketch.Lines(SpanPen, [Enumerable.Range(0, Stations + 1).Select(Tail)]);
            foreach (var step in Enumerable.Range(0, Stations + 1)
                .Where(step => step % stride == 0 && Vector2.Distance(Tip(step), Tail(step)) > 4))
            {
                sketch.Svg.Arrow(SpanPen, Tail(step), Tip(step), head: Math.Min(5, longest / 2));
                sketch.Labels.KeepClear(Tail(step), Tip(step));
            }

            var peak = Enumerable.Range(0, Stations + 1).OrderBy(step => Math.Abs(step - (Stations / 2)))
                .MaxBy(step => (float)loads[step].Length);
            labels.Add((Tail(peak), loads[peak].Length, -sketch.Way(loads[peak]), Palette.Blue));
        }

        sketch.Legend.Add(labels.Count > 0 ? Scale.WithUnit("load along a member", unit) : "",
            (sample, middle) => sample.Arrow(SpanPen, middle with { Y = 1 }, middle with { Y = 15 }, 5));
        return labels;
    }

    private static Triple Intensity(StructureValues values, MemberLayout member, double position) => member.Loads
        .Where(load => load.From <= position && position < load.To)
        .Aggregate(default(Triple), (sum, load) => (position - load.From) / (load.To - load.From) is var part
            ? sum + ((1 - part) * values.Vector(load.Slots)) + (part * values.Vector(load.Slots.AsSpan(3))) : sum);

    private static void Releases(Sketch sketch)
    {
        var pen = new Pen(Palette.Ink, 1.2);
        var ends = sketch.Layout.Members.Where(_ => sketch.Layout.Structure.IsFrame)
            .SelectMany(member =>
                new[] { (member.FirstHinged, member.First, member.Second), (member.SecondHinged, member.Second, member.First) })
            .Where(end => end.Item1).Select(end =>
                sketch.At(end.Item2) + (5 * sketch.Way(sketch.Values.Position(end.Item3) - sketch.Values.Position(end.Item2)))).ToList();
        ends.ForEach(place => sketch.Svg.Circle(place, 3, Palette.White, pen));
        sketch.Legend.Add(ends.Count > 0 ? "hinged end" : "", (sample, middle) => sample.Circle(middle, 3, Palette.White, pen));
    }

    private static void Names(Sketch sketch)
    {
        var middle = new Vector2(sketch.Svg.Width, sketch.Svg.Height) / 2;
        foreach (var (index, node) in sketch.Layout.Structure.Nodes.Index().Where(_ => sketch.Layout.NodeCount <= MostLabelled))
        {
            sketch.Labels.Write(sketch.At(index), node.Name, sketch.At(index) - middle);
        }

        foreach (var member in sketch.Layout.Members.Where(_ => sketch.IsSimple))
        {
            var (from, to) = (sketch.At(member.First), sketch.At(member.Second));
            var inward = middle - ((from + to) / 2);
            sketch.Labels.WriteAlong(from, to, member.Name, sketch.Layout.Structure.IsSpace ? -inward : inward, "#666666");
        }
    }
}

using System.Numerics;
using Fiable.IO.Reports.Drawing;
using Fiable.IO.Text;
using Fiable.Structures;
using Fiable.Structures.Elastic;
using Fiable.Structures.Plastic;

namespace Fiable.IO.Reports.Figures;

/// <summary>The deterministic response of a structure at the means.</summary>
internal sealed class ResponseFigures(StructureState state, IReadOnlyDictionary<string, string> units)
{
    private readonly string? force = units.GetValueOrDefault("force"), length = units.GetValueOrDefault("length");

    public IEnumerable<Figure?> All() =>
    [
        .. state.Elastic is { } elastic ? [Deflected(elastic), .. Diagrams(elastic)] : Array.Empty<Figure?>(),
        state.Collapse is { Curve.Count: > 1 } collapse ? Curve(collapse) : null,
    ];

    private static string Amount(double value, string? unit) => $"{Digits.Of(value, 4)}{(unit is null ? "" : " " + unit)}";

    private IEnumerable<Figure?> Diagrams(ElasticState elastic) => !state.Values.Layout.Structure.IsFrame ? [Axial(elastic)]
        : state.Values.Layout.Structure.IsSpace
        ? [Moments(elastic, SectionForce.Moment, "Bending moments about local z"),
            Moments(elastic, SectionForce.MomentY, "Bending moments about local y")]
        : [Moments(elastic, SectionForce.Moment, "Bending moments")];

    private Figure? Deflected(ElasticState elastic)
    {
        var sketch = new Sketch(state.Values);
        var largest = elastic.Members.Values.SelectMany(member => member.Stations).Max(station => station.Displacement.Length);
        if (!(largest > 0))
        {
            return null;
        }

        var gain = Math.Min(0.1 * sketch.Size, 36 / sketch.Zoom) / largest;
        var pen = sketch.MemberPen with { Colour = Palette.Blue };
        sketch.Members(new(Palette.Pale));
        sketch.Supports();
        sketch.Lines(pen, sketch.Layout.Members.Select(member => elastic.Members[member.Name].Stations
            .Select(station => sketch.At(sketch.Along(member, station.Position) + (gain * station.Displacement)))));
        sketch.Legend.Line("unloaded", new(Palette.Pale));
        sketch.Legend.Line("loaded", pen);
        return sketch.ToFigure("Elastic deflection",
            $"The largest movement is {Amount(largest, length)}. Movements are drawn {Digits.Of(gain, 2)} times their size.");
    }

    private Figure? Moments(ElasticState elastic, SectionForce moment, string title)
    {
        var sketch = new Sketch(state.Values);
        var largest = elastic.Members.Values.Max(member => Math.Abs(member.Extreme[moment]));
        var yardstick = elastic.Members.Values.Max(member => Math.Abs(member.Extreme[SectionForce.Axial])) * sketch.Size;
        if (!(largest > 1e-10 * yardstick))
        {
            return null;
        }

        var gain = Math.Clamp(0.35 * sketch.Spacing, 8, 36) / sketch.Zoom / largest;
        var peaks = new List<(Vector2 Place, Vector2 Toward, double Size)>();
        foreach (var member in sketch.Layout.Members)
        {
            var (axes, stations) = (state.Values.Axes[member.Index], elastic.Members[member.Name].Stations);
            Triple Offset(Station station) => -gain * station.Forces[(int)moment] * (moment == SectionForce.Moment ? axes.Y : axes.Z);
            Vector2 Place(Station station) => sketch.At(sketch.Along(member, station.Position) + Offset(station));
            List<Vector2> outline = [sketch.At(member.First), .. stations.Select(Place), sketch.At(member.Second)];
            sketch.Svg.Shape(Palette.Blue, null, outline, opacity: 0.25);
            sketch.Lines(new(Palette.Blue, 0.8), [outline]);
            var sizes = stations.Select(station => Math.Abs(station.Forces[(int)moment])).ToList();
            peaks.AddRange(stations.Where((_, i) => sizes[i] > 0.03 * largest && (i == 0 || sizes[i] > sizes[i - 1])
                && (i == sizes.Count - 1 || sizes[i] >= sizes[i + 1]))
                .Select(station => (Place(station), sketch.Way(Offset(station)), Math.Abs(station.Forces[(int)moment]))));
        }

        sketch.Members(sketch.MemberPen);
        sketch.Supports();
        foreach (var (place, toward, size) in peaks.OrderByDescending(peak => peak.Size)
            .Take(sketch.IsSimple && !sketch.Layout.Structure.IsSpace ? peaks.Count : 1))
        {
            sketch.Labels.Write(place, Digits.Of(size, 3), toward, Palette.Blue);
        }

        return sketch.ToFigure(
            title, $"Elastic, drawn on the side in tension. The largest is "
                + $"{Amount(largest, force is null || length is null ? null : $"{force}·{length}")}.");
    }

    private Figure? Axial(ElasticState elastic)
    {
        var sketch = new Sketch(state.Values);
        var bars = sketch.Layout.Members.Select(
            member => (Member: member, Force: elastic.Members[member.Name].Extreme[SectionForce.Axial])).ToList();
        var largest = bars.Max(bar => Math.Abs(bar.Force));
        if (!(largest > 0))
        {
            return null;
        }

        Pen tension = new(Palette.Blue, 3), compression = new(Palette.Red, 3, "7 3");
        foreach (var (member, axial) in bars)
        {
            sketch.Lines((axial < 0 ? compression : tension) with { Width = 0.8 + (4 * Math.Abs(axial) / largest) },
                [[sketch.At(member.First), sketch.At(member.Second)]]);
        }

        sketch.Supports();
        foreach (var (member, axial) in bars.OrderByDescending(bar => Math.Abs(bar.Force)).Take(sketch.IsSimple ? bars.Count : 1))
        {
            sketch.Labels.WriteAlong(sketch.At(member.First), sketch.At(member.Second),
                Digits.Of(Math.Abs(axial) < 1e-10 * largest ? 0 : axial, 3), -Vector2.UnitY);
        }

        sketch.Legend.Line("tension", tension);
        sketch.Legend.Line("compression", compression);
        return sketch.ToFigure("Axial forces", $"Elastic. A thicker bar carries more; the largest force is {Amount(largest, force)}.");
    }

    private Figure Curve(CollapseSequence collapse)
    {
        var sign = collapse.Curve[^1].Displacement < 0 ? -1 : 1;
        var (kind, unit) = collapse.CurveDirection.IsRotation() ? ("rotation", "rad") : ("movement", length);
        var points = collapse.Curve.Select(point => (X: sign * point.Displacement, Y: point.LoadFactor)).ToList();
        var axis = new Scale(Scale.WithUnit(
            $"{kind} {(sign < 0 ? "−" : "")}{collapse.CurveDirection.Word()} of {collapse.CurveNode}", unit))
        { FromZero = true };
        return new Chart(axis, new Scale("load factor") { FromZero = true })
            .Line("", points, Palette.Series(0))
            .Points(state.Values.Layout.Structure.IsFrame ? "a hinge forms" : "a bar yields",
                collapse.Hinges.Select(hinge => points[hinge.CurveIndex]), Palette.Red)
            .Horizontal("mean loads", 1, Pen.Limit)
            .ToFigure("Load against displacement", double.IsFinite(collapse.LoadFactor)
                ? $"With everything at its mean, the structure collapses at a load factor of {Digits.Of(collapse.LoadFactor, 4)}."
                : "These loads form no mechanism.");
    }
}

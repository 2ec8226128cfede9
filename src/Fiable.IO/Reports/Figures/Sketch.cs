using System.Numerics;
using Fiable.IO.Reports.Drawing;
using Fiable.Structures;

namespace Fiable.IO.Reports.Figures;

/// <summary>One drawing of a structure: a plane one as it is, and a space one in a parallel projection with z up.</summary>
internal sealed class Sketch
{
    private const float Width = 420, Tallest = 620, Border = 58;

    /// <summary>The most members for which every one can carry a label.</summary>
    private const int FewMembers = 14;

    private readonly Triple right, up;
    private readonly double left, top;
    private readonly Vector2 origin;

    public Sketch(StructureValues values)
    {
        Values = values;
        // Turned 28° and tilted 20°, so that the columns of a square grid do not hide each other.
        var (turn, tilt) = (double.DegreesToRadians(28), double.DegreesToRadians(20));
        (right, up) = Layout.Structure.IsSpace
            ? (new(Math.Cos(turn), Math.Sin(turn), 0),
                new(-Math.Sin(turn) * Math.Sin(tilt), Math.Cos(turn) * Math.Sin(tilt), Math.Cos(tilt)))
            : (new Triple(1, 0, 0), new Triple(0, 1, 0));
        var nodes = Enumerable.Range(0, Layout.NodeCount).Select(values.Position).ToList();
        (left, top) = (nodes.Min(right.Dot), nodes.Max(up.Dot));
        var (across, down) = (nodes.Max(right.Dot) - left, top - nodes.Min(up.Dot));
        Size = Math.Max(Math.Max(across, down), 1e-300);
        Zoom = Math.Min((Width - (2 * Border)) / Math.Max(across, 1e-9 * Size),
            ((IsSimple ? 400 : Tallest) - (2 * Border)) / Math.Max(down, 1e-9 * Size));
        Svg = new Svg(Width, (float)(Zoom * down) + (2 * Border));
        origin = new((Width - (float)(Zoom * across)) / 2, Border);
        Labels = new Labels(Svg);
        Spacing = (float)Zoom * (float)values.Axes.Select(axes => axes.Length).Order().ElementAt(values.Axes.Length / 2);
    }

    public StructureValues Values { get; }

    public Layout Layout => Values.Layout;

    public Svg Svg { get; }

    public Labels Labels { get; }

    public Legend Legend { get; } = new();

    public bool IsSimple => Layout.Members.Length <= FewMembers;

    /// <summary>The larger extent of the structure as drawn, in its own units.</summary>
    public double Size { get; }

    /// <summary>Pixels for each unit of length.</summary>
    public double Zoom { get; }

    /// <summary>The length of a usual member in pixels, which symbols must stay well below.</summary>
    public float Spacing { get; }

    public Pen MemberPen => new(Palette.Ink, Math.Clamp(Spacing / 30, 1, 2.4));

    public static Vector2 Across(Vector2 along) => new(-along.Y, along.X);

    public Vector2 At(Triple point) =>
        origin + new Vector2((float)(Zoom * (right.Dot(point) - left)), (float)(Zoom * (top - up.Dot(point))));

    public Vector2 At(int node) => At(Values.Position(node));

    /// <summary>Which way a vector points in the drawing; zero if it is zero or points at the reader.</summary>
    public Vector2 Way(Triple vector) =>
        vector.Length > 0 && new Vector2((float)(right.Dot(vector) / vector.Length), (float)(-up.Dot(vector) / vector.Length)) is var way
            && way.Length() > 1e-3
            ? Vector2.Normalize(way) : default;

    public Triple Along(MemberLayout member, double position) =>
        ((1 - position) * Values.Position(member.First)) + (position * Values.Position(member.Second));

    /// <summary>Draws lines, and keeps labels off them.</summary>
    public void Lines(Pen pen, IEnumerable<IEnumerable<Vector2>> lines)
    {
        var drawn = lines.Select(line => line.ToList()).ToList();
        Svg.Lines(pen, drawn);
        foreach (var (from, to) in drawn.SelectMany(line => line.Zip(line.Skip(1))))
        {
            Labels.KeepClear(from, to);
        }
    }

    public void Members(Pen pen) => Lines(pen, Layout.Members.Select(member => new[] { At(member.First), At(member.Second) }));

    public void Supports(bool inLegend = false)
    {
        var size = Math.Clamp(Spacing / 5, 6, 10);
        var kinds = Layout.Structure.Supports.Select(support => Layout.NodeIndex(support.Node)).GroupBy(KindOf);
        foreach (var kind in kinds)
        {
            foreach (var node in kind)
            {
                Support(Svg, At(node), Outward(node, kind.Key), kind.Key, size);
                Labels.KeepClear(At(node) + (0.6f * size * Outward(node, kind.Key)), size);
            }

            Legend.Add(inLegend ? kind.Key : "",
                (sample, middle) => Support(sample, middle with { Y = kind.Key == "fixed" ? 6 : 2 }, Vector2.UnitY, kind.Key, 8));
        }
    }

    public Figure ToFigure(string title, string caption)
    {
        if (Layout.Structure.IsSpace)
        {
            var corner = new Vector2(14, Svg.Height - 22);
            foreach (var (name, axis) in new (string, Triple)[] { ("x", new(1, 0, 0)), ("y", new(0, 1, 0)), ("z", new(0, 0, 1)) })
            {
                Svg.Arrow(new(Palette.Grey), corner, corner + (24 * Way(axis)), head: 5);
                Svg.Text(corner + (32 * Way(axis)), name, colour: Palette.Grey);
            }
        }

        return new Figure($"{Svg.Finish(title)}{Legend.Markup}", title, caption);
    }

    private static void Support(Svg svg, Vector2 node, Vector2 outward, string kind, float size)
    {
        var (pen, side) = (new Pen(Palette.Ink, 1.2), size * Across(outward));
        if (kind == "fixed")
        {
            svg.Line(pen with { Width = 2 }, node - side, node + side);
            svg.Lines(pen, Enumerable.Range(-2, 5)
                .Select(i => new[] { node + (i / 2f * side), node + ((i + 1) / 2f * side) + (0.6f * size * outward) }));
            return;
        }

        var foot = node + (size * outward);
        svg.Shape(Palette.White, pen, [node, foot + (0.7f * side), foot - (0.7f * side)]);
        var ground = foot + (kind == "pinned" ? Vector2.Zero : 3.5f * outward);
        svg.Line(pen, ground - side, ground + side);
    }

    private string KindOf(int node)
    {
        var free = Layout.Structure.Directions.Where(direction => !Layout.IsHeld(node, direction)).ToList();
        return free.Count == 0 && Layout.Structure.IsFrame ? "fixed" : free.TrueForAll(direction => direction.IsRotation())
            ? "pinned" : "held in some directions";
    }

    // A wall stands square to its members, and a roller to the direction that it holds.
    private Vector2 Outward(int node, string kind)
    {
        var inward = Layout.Members.Where(member => member.First == node || member.Second == node)
            .Aggregate(Vector2.Zero,
                (sum, member) => sum + Way(Values.Position(member.First + member.Second - node) - Values.Position(node)));
        var isSideways = !Layout.Structure.IsSpace && (kind == "fixed" ? Math.Abs(inward.X) > 3 * Math.Abs(inward.Y)
            : Layout.IsHeld(node, Direction.X) && !Layout.IsHeld(node, Direction.Y));
        return isSideways ? new(inward.X > 0 ? -1 : 1, 0) : new(0, inward.Y > 0.5 && kind != "held in some directions" ? -1 : 1);
    }
}

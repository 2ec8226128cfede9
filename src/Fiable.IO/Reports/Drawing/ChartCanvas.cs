using System.Numerics;
using OxyPlot;

namespace Fiable.IO.Reports.Drawing;

/// <summary>
/// Lets OxyPlot draw on an <see cref="Svg"/>. Its own exporter repeats element ids from chart to chart, and writes far more.
/// </summary>
internal sealed class ChartCanvas(Svg svg) : RenderContextBase
{
    private int clips;

    public override int ClipCount => clips;

    public static OxyColor Colour(string colour, double opacity = 1) => OxyColor.FromAColor((byte)(255 * opacity), OxyColor.Parse(colour));

    public override void DrawLine(IList<ScreenPoint> points, OxyColor stroke, double thickness,
        EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin)
    {
        if (PenOf(stroke, thickness, dashArray) is { } pen && points.Count > 1)
        {
            svg.Line(pen, points.Select(Place));
        }
    }

    public override void DrawLineSegments(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin)
    {
        if (PenOf(stroke, thickness, dashArray) is { } pen && points.Count > 1)
        {
            svg.Lines(pen, points.Select(Place).Chunk(2));
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin)
    {
        if (points.Count > 2)
        {
            svg.Shape(fill.IsVisible() ? Hex(fill) : "none", PenOf(stroke, thickness, dashArray), points.Select(Place), fill.A / 255.0);
        }
    }

    // A line of no length with round ends is a dot, so a whole scatter is one short element.
    public override void DrawEllipses(
        IList<OxyRect> rectangles, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        if (rectangles.Count > 0)
        {
            var dots = rectangles.Select(dot => Markup.Of($"M{dot.Center.X} {dot.Center.Y}h0"));
            svg.Add($"<path d=\"{dots}\" stroke-linecap=\"round\" stroke-opacity=\"{fill.A / 255.0:0.##}\" "
                + $"{new Pen(Hex(fill), rectangles[0].Width).Attributes}/>");
        }
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        var drop = Vector2.Transform(
            new(0, -0.6f * Svg.FontSize * (int)verticalAlignment), Matrix3x2.CreateRotation((float)double.DegreesToRadians(rotation)));
        var anchor = horizontalAlignment switch { HorizontalAlignment.Left => "start", HorizontalAlignment.Right => "end", _ => "middle" };
        svg.Text(Place(p) + drop, text, anchor, turn: rotation);
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(Svg.TextWidth(text), 1.2 * Svg.FontSize);

    // An inner svg element clips without needing an id.
    public override void PushClip(OxyRect clippingRectangle)
    {
        var (left, top, width, height) = (clippingRectangle.Left, clippingRectangle.Top,
            Math.Min(clippingRectangle.Width, 1e4), Math.Min(clippingRectangle.Height, 1e4));
        svg.Add(Math.Abs(left) < 1e4 && Math.Abs(top) < 1e4
            ? Markup.Of($"<svg x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" viewBox=\"{left} {top} {width} {height}\">")
            : Markup.Of($"<svg>"));
        clips++;
    }

    public override void PopClip()
    {
        svg.Add($"</svg>");
        clips--;
    }

    private static Vector2 Place(ScreenPoint point) => new((float)Math.Clamp(point.X, -1e6, 1e6), (float)Math.Clamp(point.Y, -1e6, 1e6));

    private static string Hex(OxyColor colour) => $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}";

    private static Pen? PenOf(OxyColor stroke, double thickness, double[]? dashes) => !stroke.IsVisible() || thickness <= 0 ? null
        : new(Hex(stroke), thickness, dashes is null ? null : string.Join(' ', dashes.Select(dash => (int)dash)));
}

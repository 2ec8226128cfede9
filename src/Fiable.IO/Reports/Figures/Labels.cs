using System.Drawing;
using System.Numerics;
using Fiable.IO.Reports.Drawing;

namespace Fiable.IO.Reports.Figures;

/// <summary>Writes labels beside their points where they cover nothing. One that finds no room is left out.</summary>
internal sealed class Labels(Svg svg)
{
    private readonly List<RectangleF> taken = [];

    public void KeepClear(Vector2 from, Vector2 to)
    {
        var steps = Math.Max(1, (int)(Vector2.Distance(from, to) / 5));
        taken.AddRange(Enumerable.Range(0, steps + 1).Select(step => Vector2.Lerp(from, to, (float)step / steps))
            .Select(point => Box(point, new(4, 4))));
    }

    public void KeepClear(Vector2 centre, float radius) => taken.Add(Box(centre, new(2 * radius)));

    /// <param name="point">What the label belongs to.</param>
    /// <param name="text">The label.</param>
    /// <param name="toward">The side to try first.</param>
    /// <param name="colour">Its colour.</param>
    public void Write(Vector2 point, string text, Vector2 toward, string colour = Palette.Ink) =>
        Write([point], [4, 9, 15], text, toward, colour);

    /// <summary>Writes close beside a line, as a label further off could be taken for another line's.</summary>
    public void WriteAlong(Vector2 from, Vector2 to, string text, Vector2 toward, string colour = Palette.Ink) =>
        Write([.. ((float[])[0.5f, 0.35f, 0.65f]).Select(part => Vector2.Lerp(from, to, part))], [4], text, toward, colour);

    private void Write(Vector2[] points, float[] gaps, string text, Vector2 toward, string colour)
    {
        text = Svg.Shortened(text, 14);
        var size = new Vector2(Svg.TextWidth(text), 1.2f * Svg.FontSize);
        var sides = Enumerable.Range(0, 8)
            .Select(eighth => Vector2.Round(new(MathF.Cos(eighth * MathF.PI / 4), MathF.Sin(eighth * MathF.PI / 4))))
            .OrderByDescending(side => Vector2.Dot(Vector2.Normalize(side), toward)).ToList();
        var centres = from point in points from gap in gaps from side in sides select point + (side * ((size / 2) + new Vector2(gap)));
        foreach (var centre in centres)
        {
            var box = Box(centre, size);
            if (new RectangleF(0, 0, svg.Width, svg.Height).Contains(box) && !taken.Exists(box.IntersectsWith))
            {
                taken.Add(box);
                svg.Text(centre, text, colour: colour);
                return;
            }
        }
    }

    private static RectangleF Box(Vector2 centre, Vector2 size) => new(centre.X - (size.X / 2), centre.Y - (size.Y / 2), size.X, size.Y);
}

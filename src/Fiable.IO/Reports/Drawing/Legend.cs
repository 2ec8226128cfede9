using System.Numerics;

namespace Fiable.IO.Reports.Drawing;

/// <summary>The key under a picture. It is HTML, so that it wraps on any screen.</summary>
internal sealed class Legend
{
    private readonly List<Markup> entries = [];

    public Markup Markup => entries.Count == 0 ? default : Markup.Of($"<ul class=\"legend\">{entries}</ul>");

    /// <summary>Adds an entry, unless it has no name. <paramref name="draw"/> gets the sample and its middle.</summary>
    public void Add(string name, Action<Svg, Vector2> draw)
    {
        if (name.Length > 0)
        {
            var sample = new Svg(28, 16);
            draw(sample, new(14, 8));
            entries.Add($"<li>{sample.Finish(name)}<span>{name}</span></li>");
        }
    }

    public void Line(string name, Pen pen) =>
        Add(name, (sample, middle) => sample.Line(pen, middle with { X = 1 }, middle with { X = 27 }));

    public void Area(string name, string colour, double opacity) =>
        Add(name, (sample, _) => sample.Shape(colour, null, [new(1, 2), new(27, 2), new(27, 14), new(1, 14)], opacity));
}

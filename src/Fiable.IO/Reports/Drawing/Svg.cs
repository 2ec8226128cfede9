using System.Numerics;

namespace Fiable.IO.Reports.Drawing;

/// <summary>Colours after Okabe and Ito, which colour-blind readers tell apart. Dashes and shapes do the same in grey print.</summary>
internal static class Palette
{
    public const string Ink = "#1a1a1a", Grey = "#8a8a8a", Pale = "#c8c8c8", Grid = "#e6e6e6", White = "#ffffff";
    public const string Blue = "#0072b2", Red = "#d55e00", Green = "#009e73", Purple = "#cc79a7", Orange = "#e69f00", Sky = "#56b4e9";

    private static readonly string[] Colours = [Blue, Red, Green, Ink, Purple, Orange, Sky];
    private static readonly string?[] Dashes = [null, "7 3", "2 3", "9 3 2 3", "4 4", "12 4"];

    /// <summary>The pen for one of several curves.</summary>
    public static Pen Series(int index) => new(Colours[index % Colours.Length], 2, Dashes[index % Dashes.Length]);
}

internal sealed record Pen(string Colour, double Width = 1, string? Dash = null)
{
    public static Pen Limit { get; } = new(Palette.Ink, 1.5, "6 4");

    public Markup Attributes =>
        $"stroke=\"{Colour}\" stroke-width=\"{Width}\"{(Dash is null ? default : Markup.Of($" stroke-dasharray=\"{Dash}\""))}";
}

/// <summary>A drawing, in pixels from the top left.</summary>
internal sealed class Svg(float width, float height)
{
    public const float FontSize = 13;

    private readonly List<Markup> elements = [];

    public float Width => width;

    public float Height => height;

    /// <summary>A generous guess, as the reader's font is unknown.</summary>
    public static float TextWidth(string text) => FontSize * text.Sum(letter => letter switch
    {
        ' ' or '.' or ',' or '-' or '(' or ')' or '/' or 'i' or 'l' or 't' => 0.4f,
        'W' or 'M' or 'm' or 'w' or '%' or '@' or > '\u2000' => 1,
        _ => char.IsLower(letter) || char.IsDigit(letter) || letter == '_' ? 0.64f : 0.84f,
    });

    public static string Shortened(string text, int length) => text.Length > length ? text[..(length - 1)] + "…" : text;

    public void Add(Markup element) => elements.Add(element);

    public void Line(Pen pen, params IEnumerable<Vector2> points) => Lines(pen, [points]);

    /// <summary>Many lines as one element, which keeps a large drawing small.</summary>
    public void Lines(Pen pen, IEnumerable<IEnumerable<Vector2>> lines) =>
        Add($"<path d=\"{lines.Select(PathOf)}\" fill=\"none\" {pen.Attributes}/>");

    public void Shape(string fill, Pen? outline, IEnumerable<Vector2> corners, double opacity = 1) =>
        Add($"<path d=\"{PathOf(corners)}z\" fill=\"{fill}\" fill-opacity=\"{opacity:0.##}\" {outline?.Attributes ?? default}/>");

    public void Circle(Vector2 centre, double radius, string fill, Pen? outline = null) =>
        Add($"<circle cx=\"{centre.X}\" cy=\"{centre.Y}\" r=\"{radius}\" fill=\"{fill}\" {outline?.Attributes ?? default}/>");

    public void Arrow(Pen pen, Vector2 from, Vector2 to, float head = 7)
    {
        var back = head * Vector2.Normalize(from - to);
        var side = 0.4f * new Vector2(-back.Y, back.X);
        Line(pen, from, to + back);
        Shape(pen.Colour, null, [to, to + back + side, to + back - side]);
    }

    /// <param name="place">The point of the text's middle line that <paramref name="anchor"/> names.</param>
    /// <param name="text">The words.</param>
    /// <param name="anchor">"start", "middle" or "end".</param>
    /// <param name="colour">Their colour.</param>
    /// <param name="turn">Degrees clockwise.</param>
    public void Text(Vector2 place, string text, string anchor = "middle", string colour = Palette.Ink, double turn = 0) => Add(
        $"<text transform=\"translate({place.X} {place.Y}) rotate({turn})\" y=\"{0.35 * FontSize}\" "
            + $"text-anchor=\"{anchor}\" fill=\"{colour}\">{text}</text>");

    public Markup Finish(string description) =>
        $"<svg viewBox=\"0 0 {width} {height}\" width=\"{width}\" font-size=\"{FontSize}\" role=\"img\" "
            + $"aria-label=\"{description}\">{elements}</svg>";

    private static Markup PathOf(IEnumerable<Vector2> points) => $"M{points.Select(point => Markup.Of($"{point.X} {point.Y} "))}";
}

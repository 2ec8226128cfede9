using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using Fiable.IO.Text;

namespace Fiable.IO.Reports.Drawing;

/// <summary>HTML or SVG. It is made only from interpolated strings, which escape every piece of text put into them.</summary>
[InterpolatedStringHandler]
internal readonly struct Markup
{
    private readonly StringBuilder? code;

    public Markup(int literalLength, int formattedCount) => code = new StringBuilder(literalLength + (8 * formattedCount));

    public static Markup Of(Markup markup) => markup;

    public void AppendLiteral(string literal) => code!.Append(literal);

    public void AppendFormatted(string? text) => code!.Append(WebUtility.HtmlEncode(UserText.Printable(text ?? "")));

    /// <summary>A length in a drawing, to a tenth of a pixel unless a format says otherwise.</summary>
    public void AppendFormatted(double number, string format = "0.#") =>
        code!.Append((number + 0.0).ToString(format, CultureInfo.InvariantCulture));

    public void AppendFormatted(Markup markup) => code!.Append(markup.code);

    public void AppendFormatted(IEnumerable<Markup> pieces)
    {
        foreach (var piece in pieces)
        {
            AppendFormatted(piece);
        }
    }

    public override string ToString() => code?.ToString() ?? "";
}

/// <summary>A picture with the words that explain it.</summary>
/// <param name="Picture">The picture and any legend.</param>
/// <param name="Title">What it shows, in a few words.</param>
/// <param name="Caption">How to read it.</param>
internal sealed record Figure(Markup Picture, string Title, string Caption = "")
{
    /// <summary>Whether several fit side by side.</summary>
    public bool IsSmall { get; init; }
}

using Fiable.IO.Text;

namespace Fiable.IO.Reports.Drawing;

/// <summary>Named shares of a whole as bars, the largest first.</summary>
internal static class ShareBars
{
    private const int MostBars = 12;

    public static Figure Of(IEnumerable<(string Name, double Share)> shares, string title, string caption)
    {
        var sorted = shares.Where(part => part.Share >= 0).OrderByDescending(part => part.Share).ToList();
        if (sorted.Count > MostBars)
        {
            sorted = [.. sorted[..(MostBars - 1)],
                ($"the other {sorted.Count - MostBars + 1}", sorted[(MostBars - 1)..].Sum(part => part.Share))];
        }

        var largest = sorted.Select(part => part.Share).Append(1e-300).Max();
        var rows = sorted.Select(part => Markup.Of(
            $"<span>{part.Name}</span><svg height=\"14\" role=\"presentation\"><rect width=\"{100 * part.Share / largest}%\" "
                + $"height=\"14\" fill=\"{Palette.Blue}\"/></svg><span>{Digits.Percent(part.Share)}</span>"));
        return new Figure($"<div class=\"bars\">{rows}</div>", title, caption);
    }
}

using Fiable.IO.Text;
using OxyPlot.Axes;

namespace Fiable.IO.Reports.Drawing;

/// <summary>One axis of a chart.</summary>
/// <param name="Title">The quantity, with its unit if it is known.</param>
internal sealed record Scale(string Title)
{
    /// <summary>Whether it turns logarithmic when its positive values span more than a decade and a half.</summary>
    public bool MayBeLogarithmic { get; init; }

    /// <summary>Whether a linear axis takes in zero.</summary>
    public bool FromZero { get; init; }

    /// <summary>Marks to use in place of round numbers, as on probability paper; the most telling first.</summary>
    public IReadOnlyList<(double Value, string Label)>? Marks { get; init; }

    public static Scale Wide(string title) => new(title) { MayBeLogarithmic = true };

    public static string WithUnit(string name, string? unit) => string.IsNullOrEmpty(unit) ? name : $"{name} ({unit})";
}

/// <summary>
/// A <see cref="Scale"/> fitted to its values. A logarithmic one is drawn as a linear axis of the logarithm, with marks of its own.
/// </summary>
internal sealed class FittedAxis : LinearAxis
{
    private readonly List<(double Place, string Label)> marks;

    /// <param name="scale">The axis.</param>
    /// <param name="values">What must be seen.</param>
    /// <param name="position">Its side.</param>
    /// <param name="pixels">Its rough length.</param>
    public FittedAxis(Scale scale, IReadOnlyList<double> values, AxisPosition position, double pixels)
    {
        var positive = values.Where(value => value > 0 && double.IsFinite(value)).DefaultIfEmpty(1).ToList();
        IsLogarithm = scale.MayBeLogarithmic && !values.Any(value => value < 0) && positive.Max() > 30 * positive.Min();
        var places = values.Select(Place).Where(double.IsFinite).Concat(scale.FromZero && !IsLogarithm ? [0] : [])
            .DefaultIfEmpty().ToList();
        var (low, high) = (places.Min(), places.Max());
        var pad = high - low > 1e-9 * Math.Abs(high) ? 0.04 * (high - low) : high == 0 ? 1 : 0.1 * Math.Abs(high);
        (Minimum, Maximum) = (low == 0 && scale.FromZero && !IsLogarithm ? 0 : low - pad, high + pad);
        (Position, MinorTickSize, MajorTickSize, MajorGridlineStyle) = (position, 0, 4, OxyPlot.LineStyle.Solid);
        (MajorGridlineColor, TicklineColor) = (ChartCanvas.Colour(Palette.Grid), ChartCanvas.Colour(Palette.Grey));

        double Room(string label) =>
            (position == AxisPosition.Left ? 1.6 * Svg.FontSize : Svg.TextWidth(label) + 10) * (Maximum - Minimum) / pixels;
        marks = scale.Marks is { } given ? Spaced(given, Room)
            : Steps().Select(Marks).First(tried => tried.Count <= 8 && Spaced(tried, Room).Count == tried.Count);
        LabelFormatter = place => marks.Find(mark => mark.Place == place).Label ?? "";
    }

    public bool IsLogarithm { get; }

    public IEnumerable<string> Labels => marks.Select(mark => mark.Label);

    /// <summary>Where a value lies; not finite if the axis cannot show it.</summary>
    public double Place(double value) => IsLogarithm ? Math.Log10(value) : value;

    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        majorLabelValues = majorTickValues = marks.ConvertAll(mark => mark.Place);
        minorTickValues = [];
    }

    private List<(double Place, string Label)> Spaced(IEnumerable<(double Place, string Label)> wanted, Func<string, double> room)
    {
        var kept = new List<(double Place, string Label)>();
        foreach (var mark in wanted.Where(mark => mark.Place >= Minimum && mark.Place <= Maximum))
        {
            if (kept.TrueForAll(other => Math.Abs(other.Place - mark.Place) >= (room(other.Label) + room(mark.Label)) / 2))
            {
                kept.Add(mark);
            }
        }

        return kept;
    }

    // Ever longer round steps. On a logarithmic axis a step below one decade stands for marks at 1, 2 and 5.
    private IEnumerable<double> Steps() => Enumerable.Range(IsLogarithm ? 0 : (int)Math.Floor(Math.Log10(Maximum - Minimum)) - 1, 6)
        .SelectMany(exponent => ((double[])[1, 2, 5]).Select(digit => digit * Math.Pow(10, exponent)))
        .Prepend(IsLogarithm ? 0.5 : 0).Where(step => step > 0);

    private List<(double Place, string Label)> Marks(double step)
    {
        var stride = IsLogarithm ? Math.Ceiling(step) : step;
        var first = Math.Floor(Minimum / stride);
        var places = Enumerable.Range(0, (int)((Maximum - Minimum) / stride) + 2).Select(index => (first + index) * stride);
        places = IsLogarithm && step < 1
            ? places.SelectMany(place => new[] { place, place + Math.Log10(2), place + Math.Log10(5) }) : places;
        var shown = places.Where(place => place >= Minimum && place <= Maximum).ToList();
        var values = IsLogarithm ? shown.ConvertAll(place => Math.Pow(10, place)) : shown;
        var isLong = values.Exists(value => value != 0 && (Math.Abs(value) >= 1e6 || Math.Abs(value) < 0.9e-3));
        return [.. shown.Zip(
            values, (place, value) => (place, isLong && value is not (0 or 1) ? Digits.Scientific(value) : Digits.Of(value, 12)))];
    }
}

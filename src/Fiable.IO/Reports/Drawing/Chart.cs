using System.Numerics;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Fiable.IO.Reports.Drawing;

internal enum Mark
{
    Dot,
    Speck,
    Cross,
    Diamond,
}

/// <summary>Curves, bands and points on two axes. A layer with no name stays out of the legend.</summary>
internal sealed class Chart(Scale horizontal, Scale vertical, bool isSmall = false)
{
    private const double BandOpacity = 0.2, BarOpacity = 0.45;

    private readonly List<double> xs = [], ys = [];
    private readonly List<Func<FittedAxis, FittedAxis, Series>> layers = [];
    private readonly Legend legend = new();

    /// <param name="name">Its entry in the legend.</param>
    /// <param name="points">Its points.</param>
    /// <param name="pen">Its pen.</param>
    /// <param name="mayLeave">Whether it may run out of the chart, instead of widening it.</param>
    public Chart Line(string name, IEnumerable<(double X, double Y)> points, Pen pen, bool mayLeave = false)
    {
        var kept = mayLeave ? [.. points] : Show(points);
        legend.Line(name, pen);
        return Layer((x, y) => LineOf(pen, kept.Select(point => Place(x, y, point))));
    }

    public Chart Horizontal(string name, double value, Pen pen)
    {
        ys.Add(value);
        legend.Line(name, pen);
        return Layer((x, y) => LineOf(pen, [new(x.Minimum, y.Place(value)), new(x.Maximum, y.Place(value))]));
    }

    public Chart Vertical(string name, double value, Pen pen)
    {
        xs.Add(value);
        legend.Line(name, pen);
        return Layer((x, y) => LineOf(pen, [new(x.Place(value), y.Minimum), new(x.Place(value), y.Maximum)]));
    }

    /// <summary>A shaded range, which may run out of the chart.</summary>
    public Chart Band(string name, IEnumerable<(double X, Interval? Range)> ranges, string colour, bool mayLeave = false)
    {
        var kept = ranges.Where(point => point.Range is { Low: not double.NaN, High: not double.NaN })
            .Select(point => (point.X, Range: point.Range!.Value)).ToList();
        if (kept.Count < 2)
        {
            return this;
        }

        Show(kept.Where(_ => !mayLeave)
            .SelectMany(point =>
                new[] { (point.X, point.Range.High),
                    (point.X, point.Range.Low > point.Range.High / 10 || !vertical.MayBeLogarithmic ? point.Range.Low : double.NaN) }));
        legend.Area(name, colour, BandOpacity);
        return Layer((x, y) =>
        {
            var band = new AreaSeries { Fill = ChartCanvas.Colour(colour, BandOpacity), StrokeThickness = 0 };
            var (floor, ceiling) = ((2 * y.Minimum) - y.Maximum, (2 * y.Maximum) - y.Minimum);
            foreach (var (at, range) in kept.Where(point => double.IsFinite(x.Place(point.X))))
            {
                band.Points.Add(new(x.Place(at), Math.Clamp(y.Place(range.High), floor, ceiling)));
                band.Points2.Add(new(x.Place(at), Math.Clamp(double.MaxNumber(y.Place(range.Low), floor), floor, ceiling)));
            }

            return band;
        });
    }

    /// <summary>Bars between rising edges, on linear axes.</summary>
    public Chart Bars(string name, IReadOnlyList<double> edges, IEnumerable<double> heights, string colour, string? dash = null)
    {
        var steps = Show(heights.SelectMany((height, bin) => new[] { (edges[bin], height), (edges[bin + 1], height) })
            .Prepend((edges[0], 0)).Append((edges[^1], 0)));
        var pen = new Pen(colour, 1.3, dash);
        legend.Add(name, (sample, _) => sample.Shape(colour, pen, [new(2, 2), new(26, 2), new(26, 14), new(2, 14)], BarOpacity));
        Layer((x, y) =>
        {
            var bars = new AreaSeries { Fill = ChartCanvas.Colour(colour, BarOpacity), StrokeThickness = 0 };
            bars.Points.AddRange(steps.Select(point => Place(x, y, point)));
            return bars;
        });
        return Line("", steps, pen);
    }

    public Chart Points(string name, IEnumerable<(double X, double Y)> points, string colour, Mark mark = Mark.Dot)
    {
        var kept = Show(points);
        if (kept.Count > 0)
        {
            legend.Add(name, (sample, middle) => Sample(sample, middle, colour, mark));
        }

        return Layer((x, y) =>
        {
            var scatter = new ScatterSeries
            {
                MarkerType = mark switch { Mark.Cross => MarkerType.Cross, Mark.Diamond => MarkerType.Diamond, _ => MarkerType.Circle },
                MarkerSize = mark switch { Mark.Speck => 1.4, Mark.Diamond => 5, _ => 3 },
                MarkerFill = ChartCanvas.Colour(colour, mark == Mark.Speck ? 0.5 : 1),
                MarkerStroke = ChartCanvas.Colour(mark == Mark.Cross ? colour : Palette.White),
                MarkerStrokeThickness = 1.2,
            };
            scatter.Points.AddRange(kept.Select(point => Place(x, y, point)).Where(place => place.IsDefined())
                .Select(place => new ScatterPoint(place.X, place.Y)));
            return scatter;
        });
    }

    public Figure ToFigure(string title, string caption = "")
    {
        var svg = isSmall ? new Svg(280, 180) : new Svg(420, 280);
        var y = new FittedAxis(vertical, ys, AxisPosition.Left, svg.Height - 60);
        var left = 34 + y.Labels.Select(label => Svg.TextWidth(label)).DefaultIfEmpty().Max();
        var x = new FittedAxis(horizontal, xs, AxisPosition.Bottom, svg.Width - left - 30);
        var right = 6 + (Svg.TextWidth(x.Labels.LastOrDefault() ?? "") / 2);
        var plot = new PlotModel
        {
            Padding = new(0),
            TitlePadding = 0,
            PlotMargins = new(left, 9, right, 46),
            PlotAreaBorderColor = ChartCanvas.Colour(Palette.Grey),
            Axes = { x, y }
        };
        layers.ForEach(layer => plot.Series.Add(layer(x, y)));
        ((IPlotModel)plot).Update(updateData: true);
        ((IPlotModel)plot).Render(new ChartCanvas(svg), new(0, 0, svg.Width, svg.Height));
        if (plot.GetLastPlotException() is { } fault)
        {
            throw new InvalidOperationException($"The chart '{title}' cannot be drawn.", fault);
        }

        // OxyPlot would read ^{ and _{ in a user's name as markup, so the titles are written here.
        svg.Text(new((left + svg.Width - right) / 2, svg.Height - 11), Fitted(horizontal.Title, svg.Width - left));
        svg.Text(new(10, (svg.Height - 37) / 2), Fitted(vertical.Title, svg.Height - 40), turn: -90);
        return new Figure($"{svg.Finish(title)}{legend.Markup}", title, caption) { IsSmall = isSmall };
    }

    private static string Fitted(string title, float room) =>
        Svg.TextWidth(title) <= room ? title : Fitted(Svg.Shortened(title, Math.Min(80, title.Length - 1)), room);

    private static DataPoint Place(FittedAxis x, FittedAxis y, (double X, double Y) point) =>
        double.IsFinite(x.Place(point.X) + y.Place(point.Y)) ? new(x.Place(point.X), y.Place(point.Y)) : DataPoint.Undefined;

    private static LineSeries LineOf(Pen pen, IEnumerable<DataPoint> points)
    {
        var line = new LineSeries { Color = ChartCanvas.Colour(pen.Colour), StrokeThickness = pen.Width, MinimumSegmentLength = 0.5 };
        line.Dashes = pen.Dash?.Split(' ').Select(dash => (double)int.Parse(dash, null)).ToArray();
        line.Points.AddRange(points);
        return line;
    }

    private static void Sample(Svg sample, Vector2 middle, string colour, Mark mark)
    {
        if (mark == Mark.Cross)
        {
            sample.Lines(new(colour, 1.2),
                [[middle - new Vector2(3, 3), middle + new Vector2(3, 3)], [middle - new Vector2(3, -3), middle + new Vector2(3, -3)]]);
        }
        else if (mark == Mark.Diamond)
        {
            sample.Shape(colour, null, new Vector2[] { new(6, 0), new(0, 6), new(-6, 0), new(0, -6) }.Select(corner => middle + corner));
        }
        else
        {
            sample.Circle(middle, mark == Mark.Speck ? 1.6 : 3, colour);
        }
    }

    private List<(double X, double Y)> Show(IEnumerable<(double X, double Y)> points)
    {
        var kept = points.ToList();
        xs.AddRange(kept.Select(point => point.X));
        ys.AddRange(kept.Select(point => point.Y));
        return kept;
    }

    private Chart Layer(Func<FittedAxis, FittedAxis, Series> layer)
    {
        layers.Add(layer);
        return this;
    }
}

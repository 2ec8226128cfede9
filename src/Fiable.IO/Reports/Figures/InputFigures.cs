using Fiable.Distributions;
using Fiable.IO.Models;
using Fiable.IO.Models.Variables;
using Fiable.IO.Reports.Drawing;
using Fiable.IO.Text;

namespace Fiable.IO.Reports.Figures;

/// <summary>The variables of a model, with their densities.</summary>
internal static class InputFigures
{
    private const string Heading = "Inputs";
    private const int MostCharts = 12, MostRows = 60, Steps = 240;

    public static void Add(Report report, Model model, Result? result = null)
    {
        var variables = model.Problem.Variables.OrderByDescending(
            variable => result?.Importance?.GetValueOrDefault(variable.Name) ?? 0).ToList();
        if (variables.Count == 0)
        {
            return;
        }

        report.Heading(Heading);
        report.Table(VariableTable.Headers, variables.Take(MostRows).Select(VariableTable.Row));
        report.Line(variables.Count > MostRows
            ? $"The table holds {MostRows} of the {variables.Count} variables, the most important first." : "");
        report.Line(model.Units.Count > 0 ? $"Units: {string.Join(", ", model.Units.Select(unit => $"{unit.Key} in {unit.Value}"))}." : "");
        report.Figures(Heading, variables.Where(variable => variable.Distribution is { IsConstant: false }).Take(MostCharts)
            .Select(variable => Density(model, variable.Name, variable.Distribution!, result?.DesignPoint?[variable.Name])));
    }

    /// <summary>The density between two values, with the steps of a histogram kept sharp.</summary>
    public static IEnumerable<(double X, double Y)> Curve(Distribution distribution, double low, double high)
    {
        var corners = (distribution is Histogram { Edges.Count: < Steps } histogram ? histogram.Edges
            : [distribution.Minimum, distribution.Maximum])
            .Where(edge => edge >= low && edge <= high)
            .SelectMany(edge => new[] { edge - (1e-9 * (high - low)), edge + (1e-9 * (high - low)) });
        var points = Enumerable.Range(0, Steps + 1).Select(step => low + ((high - low) * step / Steps)).Concat(corners).Order()
            .Select(x => (X: x, Y: distribution.Density(x))).ToList();
        // A density that is infinite at an end would flatten the rest.
        var ceiling = 3 * points.Select(point => point.Y).OrderDescending().ElementAt(3);
        return points.Select(point => (point.X, ceiling > 0 ? Math.Min(point.Y, ceiling) : point.Y));
    }

    private static Figure Density(Model model, string name, Distribution distribution, double? design)
    {
        var chart = new Chart(new Scale(model.Label(name)),
            new Scale(distribution.IsDiscrete ? "probability" : "density") { FromZero = true }, isSmall: true);
        if (distribution is Discrete discrete)
        {
            var stems = discrete.Values.Zip(discrete.Weights).OrderByDescending(stem => stem.Second).Take(Steps).ToList();
            chart.Line("", stems.SelectMany(stem => new[] { (stem.First, 0), stem, (double.NaN, double.NaN) }), Palette.Series(0))
                .Points("", stems, Palette.Blue);
        }
        else
        {
            var (low, high) = (distribution.FromNormal(-3.2), distribution.FromNormal(3.2));
            (low, high) = (low - distribution.Minimum < (high - low) / 4 ? distribution.Minimum : low,
                distribution.Maximum - high < (high - low) / 4 ? distribution.Maximum : high);
            chart.Line("", Curve(distribution, Math.Min(low, design ?? low), Math.Max(high, design ?? high)), Palette.Series(0));
        }

        if (design is { } value)
        {
            chart.Vertical($"at failure, {Digits.Of(value, 4)}", value, Palette.Series(1));
        }

        return chart.ToFigure($"{name}: {VariableTable.Kind(distribution)}");
    }
}

using Fiable.Formulas;
using Fiable.IO.Models.Structures.Loads;
using Fiable.IO.Reports.Drawing;
using Fiable.IO.Text;
using Fiable.Structures;

namespace Fiable.IO.Reports.Figures;

/// <summary>The spectrum, mode shapes and storey shears of an earthquake, at the means.</summary>
internal static class SeismicFigures
{
    private const int MostModes = 3, Steps = 200;

    public static IEnumerable<Figure> Of(LoadValues? values, MeanPoint means, IReadOnlyDictionary<string, string> units)
    {
        if (values?.Loads.Earthquake is not { } response)
        {
            yield break;
        }

        var (earthquake, modes) = (response.Earthquake, response.Modes.Take(MostModes).ToList());
        var periods = values.Of(modes.Select(mode => mode.Period));
        double[] grid = [.. Enumerable.Range(0, Steps + 1).Select(step => Math.Max(4, 1.5 * periods[0]) * step / Steps)];
        IEnumerable<(double, double)> Over(double[] at, Func<Formula, Formula> ordinate) =>
            at.Zip(means.Evaluate([.. at.Select(period => ordinate(period))]));
        Formula Reduced(Formula period) => earthquake.Spectrum.At(period) / earthquake.Spectrum.Reduction(period, earthquake.Q);

        var spectrum = new Chart(new Scale("period (s)") { FromZero = true }, new Scale("acceleration (g)") { FromZero = true })
            .Line("elastic", Over(grid, earthquake.Spectrum.At), Palette.Series(0));
        yield return (earthquake.Q.Constant == 1 ? spectrum : spectrum.Line("reduced by Q′", Over(grid, Reduced), Palette.Series(1)))
            .Points($"the first {(modes.Count == 1 ? "mode" : $"{modes.Count} modes")}", Over(periods, Reduced), Palette.Ink)
            .ToFigure("Spectrum", earthquake.Spectrum.Description);

        double[] levels = [0, .. values.Of(response.Building.Elevations)];
        var height = new Scale(Scale.WithUnit("elevation", units.GetValueOrDefault("length"))) { FromZero = true };
        var shapes = new Chart(new Scale("sway, with the largest as 1"), height).Vertical("", 0, new(Palette.Grey));
        foreach (var (index, mode) in modes.Index())
        {
            shapes.Line($"mode {index + 1}, {Digits.Of(periods[index], 3)} s", values.Of(mode.Shape).Prepend(0).Zip(levels),
                Palette.Series(index));
        }

        yield return shapes.ToFigure("Mode shapes");
        yield return new Chart(new Scale(Scale.WithUnit("storey shear", units.GetValueOrDefault("force"))) { FromZero = true }, height)
            .Line("", values.Of(response.Shears)
                .SelectMany((shear, storey) => new[] { (shear, levels[storey]), (shear, levels[storey + 1]) }), Palette.Series(0))
            .ToFigure("Storey shears");
    }
}

using Fiable.Formulas;
using Fiable.IO.Models.Structures.Loads;
using Fiable.IO.Text;
using Fiable.Structures.Loads;

namespace Fiable.Cli.Printing;

/// <summary>Prints generated loads, with every variable at one value.</summary>
internal sealed class LoadsText(Page page, LoadValues values)
{
    private const int MostModes = 10;

    public void Print()
    {
        if (values.Loads.Earthquake is { } earthquake)
        {
            PrintStoreys(earthquake);
            PrintModes(earthquake.Modes);
            PrintTorsion(earthquake.Torsion);
        }

        foreach (var (key, flow) in values.Flows)
        {
            PrintFlow(char.ToUpperInvariant(key[0]) + key[1..], flow);
        }
    }

    private static string Number(int index) => Digits.Count(index + 1);

    private string[] Row(IEnumerable<string> labels, params IEnumerable<Formula> cells) =>
        [.. labels, .. cells.Select(cell => Digits.Of(values[cell]))];

    private void PrintStoreys(SeismicResponse response)
    {
        var (earthquake, building) = (response.Earthquake, response.Building);
        page.Heading("Earthquake");
        var rule = earthquake.ModalRule == ModalRule.Cqc ? "CQC" : "SRSS";
        var combined = earthquake.Combine == ModalCombination.Forces ? "forces" : "shears";
        var method = EarthquakeReader.Methods[(int)earthquake.Method];
        page.Fact("Method", earthquake.Method == SeismicMethod.Modal ? $"{method}, {rule} of the {combined}" : method);
        page.Fact("Spectrum", earthquake.Spectrum.Description);
        if (response.EstimatedPeriod is { } period)
        {
            page.Fact("Estimated period", $"{Digits.Of(values[period], 4)} s");
        }

        page.Line();
        page.Table(["storey", "elevation", "weight", "stiffness", "force", "shear", "drift"], response.Forces.Select((force, i) =>
            Row([Number(i)], building.Elevations[i], building.Weights[i], response.StoreyStiffness[i],
                force, response.Shears[i], response.Drifts[i])).Reverse());
    }

    private void PrintModes(IReadOnlyList<VibrationMode> modes)
    {
        var total = modes.Sum(mode => values[mode.EffectiveMass]);
        page.Heading(modes.Count > MostModes ? $"Modes (the first {MostModes} of {modes.Count})" : "Modes");
        page.Table(["mode", "period", "participation", "effective mass", "shape, bottom to top"],
            modes.Take(MostModes).Select((mode, i) => (string[])
        [
            .. Row([Number(i)], mode.Period, mode.Participation),
            Digits.Percent(values[mode.EffectiveMass] / total),
            string.Join(" ", mode.Shape.Select(sway => Digits.Fixed(values[sway], 2).PadLeft(5))),
        ]));
    }

    private void PrintTorsion(IReadOnlyList<StoreyTorsion> storeys)
    {
        if (storeys.Count == 0)
        {
            return;
        }

        page.Heading("Torsion");
        page.Table(["storey", "centre x", "centre y", "eccentricity x", "eccentricity y", "shear x", "shear y"],
            storeys.Select((storey, i) =>
            Row([Number(i)], storey.Centre.X, storey.Centre.Y, storey.Eccentricity.X, storey.Eccentricity.Y,
                storey.Shear.X, storey.Shear.Y)).Reverse());
        page.Line();
        page.Table(["storey", "frame", "direct", "torsional", "orthogonal", "design (100/30)"],
            storeys.Index().Reverse().SelectMany(storey =>
            storey.Item.Frames.Select(frame =>
                Row([Number(storey.Index), frame.Key], frame.Value.Direct, frame.Value.Torsional,
                    frame.Value.Orthogonal, frame.Value.Design))));
    }

    private void PrintFlow(string title, FlowLoads flow)
    {
        page.Heading(title);
        foreach (var (key, fact) in flow.Facts.Append(new("base shear", flow.Force)).Append(new("overturning moment", flow.Moment)))
        {
            page.Fact(char.ToUpperInvariant(key[0]) + key[1..], Digits.Of(values[fact]));
        }

        page.Line();
        page.Table(["resultant on", "fx", "fy", "fz"],
            flow.Parts.Select(part => Row([$"{part.Key.Kind} {part.Key.Name}"], part.Value.X, part.Value.Y, part.Value.Z)));
    }
}

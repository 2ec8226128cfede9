using System.Globalization;
using Fiable.Formulas;
using Fiable.Structures.Loads;

namespace Fiable.IO.Models.Structures.Loads;

/// <summary>The functions by which formulas use generated loads, such as <c>storey_shear(1)</c> and <c>wind_moment()</c>.</summary>
internal static class LoadFunctions
{
    public static void Declare(Scope scope, Func<GeneratedLoads> loads)
    {
        Numbered("storey_shear", "storey", response => response.Shears);
        Numbered("storey_force", "storey", response => response.Forces);
        Numbered("storey_drift", "storey", response => response.Drifts);
        Numbered("storey_stiffness", "storey", response => response.StoreyStiffness);
        Numbered("period", "mode", response => [.. response.Modes.Select(mode => mode.Period)]);
        Define("frame_shear", "frame_shear(FRAME, 1)", 2, words =>
            Earthquake().Torsion is not { Count: > 0 } storeys
                ? throw new ArgumentException("'frame_shear' needs a 'plan' in the earthquake.")
            : Pick(storeys, words[1], "storey").Frames.TryGetValue(words[0], out var share) ? share.Design
            : throw new ArgumentException($"The plan has no frame '{words[0]}'.{Spelling.Hint(words[0], storeys[0].Frames.Keys)}"));
        Totals("wind", () => loads().Wind ?? throw Lacking("wind"));
        Totals("wave", () => loads().Waves ?? throw Lacking("waves"));

        SeismicResponse Earthquake() => loads().Earthquake ?? throw Lacking("earthquake");

        void Numbered(string name, string what, Func<SeismicResponse, IReadOnlyList<Formula>> values) =>
            Define(name, $"{name}(1)", 1, words => Pick(values(Earthquake()), words[0], what));

        void Totals(string prefix, Func<FlowLoads> flow)
        {
            Define($"{prefix}_force", $"{prefix}_force()", 0, _ => flow().Force);
            Define($"{prefix}_moment", $"{prefix}_moment()", 0, _ => flow().Moment);
        }

        void Define(string name, string example, int count, Func<IReadOnlyList<string>, Formula> value) =>
            scope.DefineFunction(name, words =>
            words.Count == count ? value(words).Labelled($"{name}({string.Join(", ", words)})")
                : throw new ArgumentException($"Write this as {example}."));
    }

    private static ArgumentException Lacking(string key) => new($"This needs '{key}' in the structure.");

    private static T Pick<T>(IReadOnlyList<T> items, string word, string what) =>
        int.TryParse(word, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= items.Count ? items[number - 1]
        : throw new ArgumentException($"The number of a {what} must stand here, from 1 to {items.Count}, not '{word}'.");
}

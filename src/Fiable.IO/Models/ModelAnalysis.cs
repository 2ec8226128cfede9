using Fiable.Formulas;
using Fiable.IO.Models.Structures.Loads;
using Fiable.Structures;

namespace Fiable.IO.Models;

/// <summary>The deterministic results of a model, with every variable at its mean.</summary>
internal sealed class ModelAnalysis
{
    /// <exception cref="AnalysisException">The structure cannot be analysed at the means.</exception>
    public ModelAnalysis(Model model, CancellationToken cancellation = default)
    {
        Model = model;
        var layout = model.StructureSection?.Structure is { } structure ? Layout.Of(structure) : null;
        var point = new MeanPoint([.. model.Variables, .. layout?.ScatterVariables ?? []], cancellation);
        Variables = new(point.Means.Take(model.Variables.Count).Select(variable => KeyValuePair.Create(variable.Name, variable.Mean)));
        Structure = layout is null ? null : new StructureState(StructureValues.At(layout, point.Evaluate), cancellation);
        Loads = model.StructureSection is { } section ? new LoadValues(section.Generated, point.Evaluate) : null;

        // One evaluation for all, so that an external solver runs once.
        var values = point.Evaluate([.. model.LimitStates.Select(state => state.Formula), .. model.Formulas.Values]);
        LimitStates = new(model.LimitStates.Zip(values, (state, value) => KeyValuePair.Create(state.Name, value)));
        Formulas = new(model.Formulas.Keys.Zip(values[model.LimitStates.Count..], KeyValuePair.Create));
        Warnings =
        [
            .. model.Warnings.Select(warning => warning.ToString()),
            .. Variables.Where(variable => !double.IsFinite(variable.Value))
                .Select(variable => $"'{variable.Key}' has no mean: its tail is too heavy."),
            .. Structure?.Warnings ?? [],
            .. model.LimitStates.Where(state => double.IsNaN(LimitStates[state.Name])).Select(Undefined),
        ];
    }

    public Model Model { get; }

    /// <summary>The mean of each variable that the file declares.</summary>
    public OrderedDictionary<string, double> Variables { get; }

    public OrderedDictionary<string, double> Formulas { get; }

    public OrderedDictionary<string, double> LimitStates { get; }

    public StructureState? Structure { get; }

    /// <summary>The earthquake, wind and waves.</summary>
    public LoadValues? Loads { get; }

    public IReadOnlyList<string> Warnings { get; }

    private static string Undefined(LimitState state) => $"The limit state '{state.Name}' has no value at the means" + (
        Formula.SourcesIn(state.Formula).Select(source => source.UndefinedMeaning).FirstOrDefault(text => text is not null) is { } meaning
            ? $", because {meaning}." : ".");
}

using Fiable.Formulas;
using Fiable.Structures.Loads;

namespace Fiable.IO.Models.Structures.Loads;

/// <summary>The numbers of a model's generated loads at one point. They are worked out together, so that each analysis runs once.</summary>
internal sealed class LoadValues
{
    private readonly Dictionary<Formula, double> numbers;

    /// <param name="loads">The loads.</param>
    /// <param name="evaluate">Gives the values of formulas at that point.</param>
    public LoadValues(GeneratedLoads loads, Func<IReadOnlyList<Formula>, IReadOnlyList<double>> evaluate)
    {
        Loads = loads;
        List<Formula> formulas =
            [.. Flows.SelectMany(flow => Formulas(flow.Loads)).Concat(loads.Earthquake is { } quake ? Formulas(quake) : []).Distinct()];
        numbers = formulas.Zip(evaluate(formulas)).ToDictionary();
    }

    public GeneratedLoads Loads { get; }

    /// <summary>The wind and the waves, where there are any, by their keys.</summary>
    public IEnumerable<(string Key, FlowLoads Loads)> Flows =>
        new[] { (Key: "wind", Loads: Loads.Wind), (Key: "waves", Loads: Loads.Waves) }.Where(flow => flow.Loads is not null)
            .Select(flow => (flow.Key, flow.Loads!));

    public double this[Formula formula] => numbers[formula];

    public double[] Of(IEnumerable<Formula> formulas) => [.. formulas.Select(formula => numbers[formula])];

    private static IEnumerable<Formula> Formulas(FlowLoads flow) =>
        [flow.Force, flow.Moment, .. flow.Facts.Values, .. flow.Parts.Values.SelectMany(force => new[] { force.X, force.Y, force.Z })];

    private static IEnumerable<Formula> Formulas(SeismicResponse response) =>
    [
        .. response.StoreyStiffness, .. response.Forces, .. response.Shears, .. response.Drifts, response.EstimatedPeriod ?? 0,
        .. response.Building.Weights, .. response.Building.Elevations,
        .. response.Modes.SelectMany(mode => mode.Shape.Concat([mode.Period, mode.Participation, mode.EffectiveMass])),
        .. response.Torsion.SelectMany(storey => new[] { storey.Centre, storey.Eccentricity, storey.Shear })
            .SelectMany(pair => new[] { pair.X, pair.Y }),
        .. response.Torsion.SelectMany(storey => storey.Frames.Values)
            .SelectMany(share => new[] { share.Direct, share.Torsional, share.Orthogonal, share.Design }),
    ];
}

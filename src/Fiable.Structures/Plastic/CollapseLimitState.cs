using Fiable.Sampling;

namespace Fiable.Structures.Plastic;

/// <summary>
/// The limit state <c>collapse</c> of a ductile structure, its collapse load factor minus 1, and what it offers to methods.
/// </summary>
internal sealed class CollapseLimitState(Layout layout) : IOffersMethod, IOffersModes
{
    public Layout Layout => layout;

    public static LimitState Of(Layout layout) => new("collapse", new CollapseSource(layout).LoadFactor - 1)
    {
        OwnVariables = layout.ScatterVariables,
        OwnCorrelations = layout.ScatterCorrelations,
        Knowledge = new CollapseLimitState(layout),
    };

    /// <summary>Design points that an earlier result found in a space of this dimension.</summary>
    public static IEnumerable<double[]> Leads(Result? earlier, int dimension) =>
        (earlier?.Detail<CollapseFindings>()?.Points ?? earlier?.StandardPoints ?? []).Where(point => point.Length == dimension);

    public Method? MethodFor(Problem problem) => IsWorthStudying(problem) ? new MechanismMethod(this) : null;

    public IReadOnlyList<double[]> FindDesignPoints(Analysis analysis)
    {
        using var workshop = WorkshopFor(analysis);
        return workshop is null ? []
            : new KnownModes(new CollapseStudy(workshop, Leads(analysis.Options.WarmStart, workshop.Dimension))).Points;
    }

    /// <summary>Null if the structure cannot be studied by its margins.</summary>
    public Workshop? WorkshopFor(Analysis analysis) =>
        IsWorthStudying(analysis.Problem) && MarginTerms.For(layout, analysis.Problem) is { } terms ? new Workshop(analysis, terms) : null;

    // Margins take thousands of evaluations of the loads and capacities, which an external solver behind them cannot give.
    private bool IsWorthStudying(Problem problem) =>
        problem.Dimension > 0 && !problem.IsCostly && layout.Quantities.IsRandom(Parts.Plastic);
}

/// <summary>The design points of a study, offered to methods that sample or integrate around them.</summary>
internal sealed class KnownModes(CollapseStudy study) : IOffersModes
{
    private const int MostPoints = 200;

    /// <summary>None where they describe the failures poorly, so that the method makes its own search.</summary>
    public IReadOnlyList<double[]> Points { get; } = study.IsSound ? Likeliest(study.Pilot!.Sampler) : [];

    public IReadOnlyList<double[]> FindDesignPoints(Analysis analysis) => Points;

    private static List<double[]> Likeliest(CollapseSampler sampler) =>
        [.. sampler.Modes.Take(sampler.CountsSurvival ? 1 : MostPoints).Select(mode => mode.Point!.U)];
}

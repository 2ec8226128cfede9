namespace Fiable.Systems;

/// <summary>What a first-order analysis of a system adds to a result.</summary>
/// <param name="Pf">The probability with every margin taken as linear.</param>
/// <param name="IsCondensed">Whether parts of the system were replaced by their equivalent planes.</param>
/// <param name="SimpleBounds">For a series system, the simple bounds on that probability.</param>
/// <param name="DitlevsenBounds">For a series system, Ditlevsen's bounds on it.</param>
/// <param name="CutSets">For another system, its minimal cut sets, unless they are too many.</param>
/// <param name="PathSets">Likewise its minimal path sets.</param>
internal sealed record SystemDetail(
    double Pf,
    bool IsCondensed,
    Interval? SimpleBounds,
    Interval? DitlevsenBounds,
    IReadOnlyList<IReadOnlyList<string>>? CutSets,
    IReadOnlyList<IReadOnlyList<string>>? PathSets)
{
    private const int MostSets = 200;

    /// <summary>
    /// The result with this detail, and with the limit states' probabilities, shares and correlations where it lacks them.
    /// </summary>
    /// <param name="result">A result for the problem, by any method.</param>
    /// <param name="problem">The problem.</param>
    /// <param name="system">The first-order analysis of its failure.</param>
    /// <param name="planesOf">The planes that were analysed.</param>
    public static Result Attach(
        Result result, Problem problem, FirstOrderSystem system, Func<LimitState, IReadOnlyList<Hyperplane>> planesOf) =>
        Attach(result, problem, system.Pf, system.Shares, [.. problem.LimitStates.Select(planesOf)], system.IsCondensed);

    /// <summary>The same from the probability of the planes, with a share and some planes for each limit state.</summary>
    public static Result Attach(
        Result result, Problem problem, double pf, IReadOnlyList<double> shares,
        IReadOnlyList<IReadOnlyList<Hyperplane>> each, bool isCondensed = false)
    {
        List<Hyperplane> planes = [.. each.SelectMany(own => own)];
        var structure = problem.Failure.IsSeries ? null : StructureFunction.Of(problem.Failure);
        result = result.WithDetail(new SystemDetail(
            pf,
            isCondensed,
            structure is null ? SeriesBounds.Simple(planes) : null,
            structure is null ? SeriesBounds.Ditlevsen(planes) : null,
            structure?.MinimalSets(cuts: true, MostSets),
            structure?.MinimalSets(cuts: false, MostSets)));
        if (problem.LimitStates.Count == 1)
        {
            return result;
        }

        List<Hyperplane> own = [.. each.Select(some => some is [var only] ? only : Hyperplane.Union(some))];
        return result with
        {
            LimitStates = result.LimitStates.Count > 0 ? result.LimitStates
                : [.. problem.LimitStates.Select((state, i) => new LimitStateResult(state.Name, own[i].Pf, shares[i]))],
            LimitStateCorrelations = result.LimitStateCorrelations.Count > 0 ? result.LimitStateCorrelations
                : [.. Hyperplane.Correlations(own).Select((row, i) =>
                    row.Select((rho, j) => double.IsFinite(own[i].Beta) && double.IsFinite(own[j].Beta) ? rho : double.NaN).ToArray())],
        };
    }
}

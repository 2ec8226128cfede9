using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>What a method's samples count of each limit state's own probability.</summary>
internal enum OwnCounts
{
    /// <summary>The part that fails the system too, which is all of it in a series.</summary>
    WithSystem,

    /// <summary>All of it.</summary>
    Whole,

    None,
}

/// <summary>
/// The design points of each limit state of a system by itself: leads for the system's search, and the basis of their own results.
/// </summary>
internal sealed class LimitStatePoints(Analysis analysis, IReadOnlyList<IReadOnlyList<DesignPoint>> found)
{
    /// <summary>The most limit states that are each scanned for further design points.</summary>
    public const int MostScanned = 32;

    private const double OwnTargetCov = 0.02;
    private const int OwnSamples = 8192;

    /// <summary>The points of each limit state, nearest first; empty for a single limit state, or if that was too much work.</summary>
    public IReadOnlyList<IReadOnlyList<DesignPoint>> Points => found;

    /// <summary>
    /// Searches each limit state, as thoroughly as their number allows; with <paramref name="always"/>, however many they are.
    /// </summary>
    public static LimitStatePoints Find(Analysis analysis, bool always = false)
    {
        var (problem, states) = (analysis.Problem, analysis.Problem.LimitStates);
        if (states.Count == 1
            || (!always && ((long)states.Count * problem.Dimension > 100_000 || analysis.EvaluationsLeft < 1000L * states.Count)))
        {
            return new(analysis, []);
        }

        return new(analysis, [.. states.Select(state =>
        {
            using var part = analysis.For(problem.Sibling(state));
            var isFew = states.Count <= Effort.Afford(part.Problem, seconds: 0.2, evaluations: 3000, least: 4, most: MostScanned);
            return !isFew && state.Knowledge is not IOffersModes && DesignPointSearch.FindOne(part) is { } only ? [only]
                : DesignPointSearch.FindAll(part);
        })]);
    }

    /// <summary>Searches the whole system, from these points among others.</summary>
    public DesignPointSearch Search(bool scan = true)
    {
        var search = new DesignPointSearch(analysis);
        if (!search.OriginFails && analysis.Problem.Failure.IsSeries)
        {
            Points.SelectMany(points => points).OrderBy(point => point.Beta).ToList().ForEach(point => search.Add(point));
        }
        else if (!search.OriginFails && Points.Count > 0)
        {
            CutSetSearch.Run(analysis, Points, search);
        }

        search.FollowKnownLeads();
        if (scan)
        {
            search.Scan();
        }

        return search;
    }

    /// <summary>Adds the correlations to a sampled result, and each own probability that the system's samples cannot give.</summary>
    /// <param name="result">The result, with the shares.</param>
    /// <param name="counts">What its samples have counted.</param>
    public Result Complete(Result result, OwnCounts counts = OwnCounts.WithSystem)
    {
        var problem = analysis.Problem;
        if (result.LimitStates.Count == 0)
        {
            return result;
        }

        var affordable = Effort.Afford(problem, seconds: 0.5, OwnSamples, least: 0, most: 64);
        var states = result.LimitStates.ToArray();
        foreach (var i in Enumerable.Range(0, states.Length).OrderByDescending(i => states[i].Share))
        {
            var isCounted = counts == OwnCounts.Whole || (counts == OwnCounts.WithSystem && problem.Failure.IsSeries);
            if (!isCounted || states[i].Pf < 0.1 * result.Pf)
            {
                var own = OwnPf(i, sample: affordable-- > 0 && !analysis.OutOfBudget);
                states[i] = states[i] with { Pf = own ?? (isCounted ? states[i].Pf : double.NaN) };
            }
        }

        return result with { LimitStates = states, LimitStateCorrelations = Correlations() };
    }

    /// <summary>The cosines between the limit states' normals at their nearest design points.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Correlations() =>
        [.. Points.Select(a =>
            (double[])[.. Points.Select(b => a.Count == 0 || b.Count == 0 ? double.NaN : Math.Clamp(a[0].Alpha.Dot(b[0].Alpha), -1, 1))])];

    private double? OwnPf(int index, bool sample)
    {
        var points = Points.Count > 0 ? Points[index] : [];
        if (!sample)
        {
            return points.Count > 0 ? points[0].Pf : null;
        }

        using var part = analysis.For(analysis.Problem.Sibling(analysis.Problem.LimitStates[index]), OwnTargetCov);
        return MixtureSampler.Run(part, DesignMixture.Around(part, points), most: OwnSamples, isAnswer: false).Pf;
    }
}

using Fiable.Numerics;
using Fiable.Sampling;
using Fiable.Systems;

namespace Fiable.Methods;

/// <summary>A problem as FORM and SORM see it: the design points of each limit state, and of the whole.</summary>
internal sealed class Linearisation
{
    private const int CheckSamples = 2048;
    private const int MostCorners = 200;

    private readonly Analysis analysis;
    private readonly string title;
    private readonly Dictionary<LimitState, (IReadOnlyList<DesignPoint> Points, bool OriginFails)> own = [];
    private readonly Dictionary<LimitState, Tangent> atCorners = [];

    private Linearisation(Analysis analysis, string title) => (this.analysis, this.title) = (analysis, title);

    /// <summary>The design points of the whole problem, nearest first. Only those of a system can be none.</summary>
    public IReadOnlyList<DesignPoint> Points { get; private set; } = [];

    private Problem Problem => analysis.Problem;

    /// <summary>Searches every limit state, for the method that messages call <paramref name="title"/>.</summary>
    /// <exception cref="AnalysisException">A search did not converge, or there is no failure surface.</exception>
    public static Linearisation Of(Analysis analysis, string title)
    {
        if (Certainty.Of(analysis, title) is { } certain)
        {
            throw new AnalysisException($"{title} needs a failure surface, and there is none. {certain.Explanation}");
        }

        var found = new Linearisation(analysis, title);
        found.Search();
        found.FindTangentsAtCorners();
        found.WarnOfShapes();
        return found;
    }

    /// <summary>
    /// The result for the system of tangent planes, each at the distance that <paramref name="betaOf"/> gives for its point.
    /// </summary>
    public Result Combine(string method, Func<LimitState, DesignPoint, double> betaOf)
    {
        var alone = own.Keys.ToDictionary(state => state, state => Planes(state, betaOf));
        var joint = alone.ToDictionary(state => state.Key, state => AtCorner(state.Key, state.Value));
        var system = FirstOrderSystem.Of(Problem.Failure, state => joint[state]);
        var result = new Result(method, Status.Approximate, system.Pf);
        result = own.Count == 1 ? result : SystemDetail.Attach(result, Problem, system, state => alone[state]);
        return Points.Count == 0 ? result : Findings.At(Problem, result, Points) with { Importance = Findings.Importance(Problem, Points) };
    }

    /// <summary>Warns if a few samples contradict the result, as they do where the surface bends round many variables.</summary>
    public Result Checked(Result result)
    {
        if (Problem.Cost <= 1e-5 && analysis.EvaluationsLeft >= CheckSamples)
        {
            var (evaluator, random, failures) = (analysis.Evaluator, new RandomStream(0, 1, 0), 0);
            for (var done = 0; done < CheckSamples; done += evaluator.Capacity)
            {
                failures += VectorMath.CountFailures(evaluator.EvaluateCrude(random, evaluator.Capacity));
            }

            var (low, high) = BinomialInterval.Of(failures, CheckSamples);
            if ((failures >= 3 && result.Pf < low / 2) || result.Pf > 2 * high)
            {
                analysis.Warn(
                    $"{failures} of {CheckSamples} crude samples failed, so {title} is far off for this problem. Use the method 'auto'.");
            }
            else if (SecondOpinion.OnApproximate(analysis, result.Pf) is { } rough)
            {
                analysis.Warn(
                    $"A rough check gives pf near {Wording.Rough(rough)}, so {title} is far off for this problem. Use the method 'auto'.");
            }
        }

        return result;
    }

    private IReadOnlyList<Hyperplane> Planes(LimitState state, Func<LimitState, DesignPoint, double> betaOf) => own[state] switch
    {
        ([], false) => [Hyperplane.Never(Problem.Dimension)],
        ([], true) => [new Hyperplane(double.NegativeInfinity, new double[Problem.Dimension])],

        // Where the origin fails, further points bound the safe domain rather than add to failure.
        ([var nearest, ..], true) => [new Hyperplane(betaOf(state, nearest), nearest.Alpha)],
        var (points, _) => [.. points.Select(point => new Hyperplane(betaOf(state, point), point.Alpha))],
    };

    private void Search()
    {
        foreach (var state in Problem.LimitStates)
        {
            using var part = analysis.For(Problem.Sibling(state));
            var search = new DesignPointSearch(part);
            search.FollowKnownLeads();
            if (search.Points.Count == 0 || Problem.LimitStates.Count <= LimitStatePoints.MostScanned)
            {
                search.Scan();
            }

            own[state] = (search.Points, search.OriginFails);
            if (search.RidgeBeta is not null)
            {
                analysis.Warn($"The design points of the limit state '{state}' form a whole curve or surface, so pf is far too low. "
                    + "Use the method 'auto'.");
            }

            if (analysis.OutOfBudget || (search.Points.Count == 0 && (search.HasMetSurface || Problem.LimitStates.Count == 1)))
            {
                throw NoPoint($"the limit state '{state}'", search.HasMetSurface);
            }
        }

        if (own.Values.All(state => state.Points.Count == 0))
        {
            throw NoPoint("any limit state", hasMetSurface: false);
        }

        Points = own.Count == 1 ? own.Values.First().Points
            : new LimitStatePoints(analysis, [.. Problem.LimitStates.Select(state => own[state].Points)])
            .Search(scan: !Problem.Failure.IsSeries).Points;
    }

    private AnalysisException NoPoint(string what, bool hasMetSurface) => new(
        analysis.OutOfBudget ? $"{title} did not converge within the limit on {(analysis.OutOfTime ? "time" : "evaluations")}."
        : hasMetSurface ? $"{title} did not converge for {what}: its surface is too rough for a design point. Use the method 'auto'."
        : $"{title} found no design point of {what}: no search reached its surface. The method 'auto' can still give pf, "
        + "or a limit on it.");

    private void WarnOfShapes()
    {
        foreach (var (state, (points, originFails)) in own)
        {
            if (points.Count == 0)
            {
                analysis.Warn($"No search reached the surface of the limit state '{state}', "
                    + $"so it counts as {(originFails ? "always" : "never")} failing.");
            }
            else if (points[0].IsCorner || points[0].IsJump)
            {
                var shape = points[0].IsCorner ? "has a corner" : "jumps, or loses its value,";
                analysis.Warn($"The limit state '{state}' {shape} at its design point, so pf may be far off. Use the method 'auto'.");
            }
            else if (points.Count > 1 && own.Count > 1)
            {
                analysis.Warn($"The limit state '{state}' has {points.Count} design points; "
                    + $"{(originFails ? "only the nearest counts" : "all of them count")}.");
            }
        }

        if (Problem.Transform.Random.Select(i => Problem.Variables[i])
            .FirstOrDefault(v => v.Distribution is { IsDiscrete: true }) is { } discrete)
        {
            analysis.Warn($"The variable '{discrete}' is discrete, so the surface has steps and pf may be far off. Use the method 'auto'.");
        }
    }

    /// <summary>
    /// Where limit states must fail together, each is linearised at the nearest corner of the system that it passes through.
    /// </summary>
    private IReadOnlyList<Hyperplane> AtCorner(LimitState state, IReadOnlyList<Hyperplane> planes)
    {
        if (!atCorners.TryGetValue(state, out var tangent))
        {
            return planes;
        }

        var replaced = planes.MaxBy(plane => plane.Normal.Dot(tangent.Normal));
        return [.. planes.Select(plane => plane == replaced ? new Hyperplane(tangent.Offset, tangent.Normal) : plane)];
    }

    private void FindTangentsAtCorners()
    {
        foreach (var state in Problem.Failure.IsSeries ? [] : Problem.LimitStates)
        {
            using var part = analysis.For(Problem.Sibling(state));
            var surface = new ValueSurface(part.Evaluator, originFails: false);
            var (point, tangent) = Points.Take(MostCorners).Select(point => (Point: point, Tangent: surface.TangentAt(point.U)))
                .FirstOrDefault(found => found.Tangent is { Gap: > -0.01 and < 0.01 });
            if (point is { IsCorner: true, Beta: > 0 })
            {
                atCorners[state] = tangent!;
            }
        }
    }
}

using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Puts design points into results.</summary>
internal static class Findings
{
    /// <summary>The result with the first of these points as its design point, and the importances there.</summary>
    public static Result At(Problem problem, Result result, IReadOnlyList<DesignPoint> points) => (result with
    {
        DesignPoint = problem.ByName(problem.Transform.ToPhysical(points[0].U)),
        Importance = problem.ByName(problem.Transform.Importance(points[0].U, points[0].Alpha)),
        StandardPoints = [.. points.Select(point => point.U)],
    }).WithDetail(new DesignPointList([.. points.Select(point => (point.Beta, problem.ByName(problem.Transform.ToPhysical(point.U))))]));

    /// <summary>The importances at these points, averaged by their first-order probabilities.</summary>
    public static IReadOnlyDictionary<string, double> Importance(Problem problem, IReadOnlyList<DesignPoint> points)
    {
        var total = new double[problem.Variables.Count];
        foreach (var point in points)
        {
            total = total.Plus(Math.Max(point.Pf, 1e-305), problem.Transform.Importance(point.U, point.Alpha));
        }

        return problem.ByName(total.Times(1 / total.Sum()));
    }

    /// <summary>
    /// Gives a sampled result its exact most likely point: the nearest of <paramref name="points"/>, or the one that the nearest sampled
    /// failure leads to. The sampled importances stay, unless the tangent planes explain pf and so give them free of noise.
    /// </summary>
    public static Result Locate(Analysis analysis, Result result, IReadOnlyList<DesignPoint> points)
    {
        if (result.StandardPoints is not [var seen])
        {
            return result;
        }

        if (!IsNearest(points.Count > 0 ? points[0] : null) && !analysis.Problem.IsCostly && !analysis.OutOfBudget
            && DesignPointSearch.FindOne(analysis, seen) is { } reached && IsNearest(reached))
        {
            points = [reached, .. points];
        }

        if (points.Count == 0 || !IsNearest(points[0]))
        {
            return result;
        }

        var located = At(analysis.Problem, result, points);
        var arePlanes = !points.Any(point => point.IsCorner) && Math.Abs(Math.Log(points.Sum(point => point.Pf) / result.Pf)) < 0.4;
        return located with { Importance = (arePlanes ? null : result.Importance) ?? Importance(analysis.Problem, points) };

        bool IsNearest(DesignPoint? point) => point is not null && point.Beta <= seen.Length() + 1e-3;
    }
}

/// <summary>All the design points that a method found, nearest first, with the variables' values by name.</summary>
internal sealed record DesignPointList(IReadOnlyList<(double Beta, IReadOnlyDictionary<string, double> Values)> Points);

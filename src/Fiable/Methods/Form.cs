using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The first-order reliability method: the failure surface is replaced by its tangent plane at the design point.</summary>
public sealed record Form : Method
{
    /// <inheritdoc/>
    public override string Name => "form";

    internal override Result Run(Analysis analysis)
    {
        var points = DesignPointSearch.FindAll(analysis);
        if (points.Count == 0)
        {
            throw new AnalysisException("FORM found no design point.");
        }

        if (points.Count > 1)
        {
            analysis.Warn($"There are {points.Count} design points; pf counts only the nearest.");
        }

        var problem = analysis.Problem;
        return new Result(Name, Status.Approximate, points[0].Pf)
        {
            ExactBeta = points[0].Beta,
            DesignPoint = problem.ByName(problem.Transform.ToPhysical(points[0].U)),
            Importance = problem.ByName(problem.Transform.Importance(points[0].U, points[0].Alpha)),
            StandardPoints = [.. points.Select(point => point.U)],
        };
    }
}

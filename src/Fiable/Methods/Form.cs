using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// The first-order reliability method: each failure surface is replaced by its tangent plane at the design point. It has no estimate
/// of its own error. One limit state gives the beta of its nearest point; a system gives the probability of its planes.
/// </summary>
public sealed record Form : Method
{
    /// <inheritdoc/>
    public override string Name => "form";

    internal override Result Run(Analysis analysis)
    {
        var linearised = Linearisation.Of(analysis, "FORM");
        if (analysis.Problem.LimitStates.Count > 1)
        {
            var system = linearised.Combine(Name, (_, point) => point.Beta);
            return linearised.Checked(system with { Explanation = "The probability of the system of tangent planes." });
        }

        var points = linearised.Points;
        if (points.Count > 1)
        {
            var union = points[0].Beta < 0 ? null : Wording.Rough(linearised.Combine(Name, (_, point) => point.Beta).Pf);
            analysis.Warn($"There are {points.Count} design points, the second at beta = {Wording.Beta(points[1].Beta)}; "
                + $"pf counts only the nearest.{(union is null ? "" : $" Their tangent planes together give {union}.")}");
        }

        return linearised.Checked(Findings.At(analysis.Problem, new Result(Name, Status.Approximate, points[0].Pf), points) with
        {
            ExactBeta = points[0].Beta,
            Explanation = "The probability beyond the tangent plane at the nearest design point.",
        });
    }
}

using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>A formula for the probability beyond a paraboloid.</summary>
public enum SormApproximation
{
    /// <summary>Tvedt's three terms, usually the closest.</summary>
    Tvedt,

    /// <summary>Hohenbichler's correction of Breitung's formula for moderate beta.</summary>
    Hohenbichler,

    /// <summary>Breitung's formula, exact as beta grows.</summary>
    Breitung,
}

/// <summary>
/// The second-order reliability method: each failure surface is replaced by a paraboloid at every design point.
/// It has no estimate of its own error.
/// </summary>
public sealed record Sorm : Method
{
    /// <inheritdoc/>
    public override string Name => "sorm";

    /// <summary>The formula that gives pf. Where the surface bends too much for it, the next in the list does, with a warning.</summary>
    public SormApproximation Approximation
    {
        get;
        init => field = Enum.IsDefined(value) ? value
            : throw new ArgumentOutOfRangeException(nameof(Approximation), "There is no such formula.");
    }

    internal override Result Run(Analysis analysis)
    {
        var linearised = Linearisation.Of(analysis, "SORM");
        var shapes = new Dictionary<DesignPoint, Paraboloid>();
        var results = Enum.GetValues<SormApproximation>().Select(ResultOf).ToList();
        var used = results.FindIndex((int)Approximation, result => result is not null);
        if (used < 0)
        {
            throw new AnalysisException("The failure surface bends round the origin too much for SORM's formulas. Use the method 'auto'.");
        }

        var probabilities = results.ConvertAll(result => result?.Pf);
        if (used != (int)Approximation || probabilities.Max() > 1.3 * probabilities.Min())
        {
            analysis.Warn(
                "The surface is so curved that SORM's formulas disagree or do not all apply, so pf may be far off. Use the method 'auto'.");
        }

        if (!analysis.Problem.Failure.IsSeries)
        {
            analysis.Warn("Limit states that meet at the system's design point are taken to first order there.");
        }

        var points = Wording.Count(shapes.Count, "design point");
        var curvatures = linearised.Points.Count > 0 && shapes.TryGetValue(linearised.Points[0], out var nearest) ? nearest.Curvatures : [];
        var detail = new SormDetail(
            linearised.Combine(Name, (_, point) => point.Beta).Pf, probabilities[2], probabilities[1], probabilities[0], curvatures);
        var explanation = $"{(SormApproximation)used}'s formula for the curvatures at {points}.";
        return linearised.Checked(results[used]! with { Explanation = explanation }).WithDetail(detail);

        Result? ResultOf(SormApproximation approximation)
        {
            var applies = true;
            var result = linearised.Combine(Name, (state, point) =>
            {
                if (!shapes.TryGetValue(point, out var shape))
                {
                    using var part = analysis.For(analysis.Problem.Sibling(state));
                    shapes[point] = shape = Paraboloid.At(part, point);
                }

                var beyond = shape.Probability(approximation);
                applies &= beyond is not null;
                return beyond is { } probability ? (point.Beta < 0 ? 1 : -1) * StandardNormal.Quantile(probability) : point.Beta;
            });
            return applies ? result : null;
        }
    }
}

/// <summary>What each formula of SORM gives, null where it does not apply, and the main curvatures at the nearest design point.</summary>
internal sealed record SormDetail(
    double FirstOrder, double? Breitung, double? Hohenbichler, double? Tvedt, IReadOnlyList<double> Curvatures);

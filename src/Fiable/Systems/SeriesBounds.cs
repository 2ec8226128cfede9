using Fiable.Numerics;

namespace Fiable.Systems;

/// <summary>Bounds on the probability that any of several linear margins fails.</summary>
public static class SeriesBounds
{
    /// <summary>
    /// From the single probabilities: at least the largest; at most their sum, or the independent value if no correlation is negative.
    /// </summary>
    public static Interval Simple(params IReadOnlyList<Hyperplane> planes)
    {
        ArgumentNullException.ThrowIfNull(planes);
        var largest = planes.Select(plane => plane.Pf).DefaultIfEmpty().Max();
        var upper = planes.Index().All(first => planes.Take(first.Index).All(second => first.Item.CorrelationWith(second) >= 0))
            ? -Precise.Expm1(planes.Sum(plane => StandardNormal.LogCdf(plane.Beta))) : planes.Sum(plane => plane.Pf);
        return new Interval(largest, Math.Clamp(upper, largest, 1));
    }

    /// <summary>Ditlevsen's bounds, from the joint probability of each pair, with the likeliest margins first.</summary>
    public static Interval Ditlevsen(params IReadOnlyList<Hyperplane> planes)
    {
        ArgumentNullException.ThrowIfNull(planes);
        List<Hyperplane> ordered = [.. planes.OrderBy(plane => plane.Beta)];
        var (lower, upper) = (0.0, 0.0);
        foreach (var (i, plane) in ordered.Index())
        {
            var (own, sum, largest) = (plane.Pf, 0.0, 0.0);

            // Leaving the pairs of a negligible margin out keeps both bounds true.
            var counts = own > 1e-12 * lower;
            for (var j = 0; counts && j < i; j++)
            {
                var joint = Bivariate.Exceed(plane.Beta, ordered[j].Beta, plane.CorrelationWith(ordered[j]));
                (sum, largest) = (sum + joint, Math.Max(largest, joint));
            }

            lower += counts ? Math.Max(own - sum, 0) : 0;
            upper += Math.Max(own - largest, 0);
        }

        return new Interval(Math.Min(lower, 1), Math.Min(upper, 1));
    }
}

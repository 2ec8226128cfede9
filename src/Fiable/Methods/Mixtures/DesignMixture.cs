using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The mixture that design points suggest before any sampling.</summary>
internal static class DesignMixture
{
    /// <summary>The components that every such mixture ends with: the standard normal density, and a wide one.</summary>
    public const int Defensive = 2;

    /// <summary>The part of the samples that goes to the standard normal density, which bounds every weight.</summary>
    private const double Plain = 0.02;

    /// <summary>The part that goes to a wide density, to meet regions that nothing has pointed to.</summary>
    private const double Wide = 0.05;

    /// <summary>For each point, the region beyond its tangent planes, and a unit normal density for what bends out of that.</summary>
    /// <param name="analysis">The run.</param>
    /// <param name="points">The design points.</param>
    /// <param name="pf">A rough pf, if a better one is known than the points give.</param>
    public static Mixture Around(Analysis analysis, IReadOnlyList<DesignPoint> points, double? pf = null)
    {
        var dimension = analysis.Problem.Dimension;
        var parts = new List<(Component, double)>();
        List<(Component? Region, double Probability)> regions = [.. points.Select(point => RegionAt(analysis, point))];
        double[] likelihoods = [.. regions.Select(region => Math.Max(region.Probability, 1e-305))];
        var (total, roots) = (likelihoods.Sum(), likelihoods.Sum(Math.Sqrt));
        for (var i = 0; i < points.Count && points[i].Beta >= 0; i++)
        {
            // First-order probabilities can be far off, so the unlikely points get more than their due.
            var share = (1 - Plain - Wide) * ((0.7 * likelihoods[i] / total) + (0.3 * Math.Sqrt(likelihoods[i]) / roots));
            parts.Add((new AlignedGaussian(points[i].U), regions[i].Region is null ? share : share / 2));
            if (regions[i].Region is { } region)
            {
                parts.Add((region, share / 2));
            }
        }

        var unit = pf ?? (points.Count > 0 ? Math.Min(1, total) : 1e-4);
        parts.Add((new AlignedGaussian(new double[dimension]), parts.Count > 0 ? Plain : 1));
        return new Mixture([.. parts, (Mixture.Wide(dimension, unit), Wide)], unit);
    }

    private static (Component? Region, double Probability) RegionAt(Analysis analysis, DesignPoint point) =>
        point.Beta is > Slab.Deepest or < 0 ? (null, point.Pf)
        : point.Faces.Count > 0 && new Wedge(point.Faces) is var wedge ? (wedge, wedge.Probability)
        : !point.IsCorner && SlabAt(analysis, point) is { } slab ? (slab, slab.Probability) : (null, point.Pf);

    /// <summary>The region beyond a point's tangent plane, ended where a thin failure region ends.</summary>
    private static Slab? SlabAt(Analysis analysis, DesignPoint point)
    {
        var (evaluator, far) = (analysis.Evaluator, double.PositiveInfinity);
        var depth = 2 / Math.Max(1, point.Beta);
        if (!analysis.Problem.IsCostly && !Fails(depth))
        {
            while (depth > 1e-9 && !Fails(depth / 1.5))
            {
                depth /= 1.5;
            }

            far = point.Beta + depth;
        }

        return depth > 1e-9 ? new Slab(point.Alpha, point.Beta, far) : null;

        bool Fails(double beyond) => evaluator.Evaluate(point.U.Plus(beyond, point.Alpha)) <= 0;
    }
}

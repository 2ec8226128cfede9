using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The mixture that design points suggest before any sampling.</summary>
internal static class DesignMixture
{
    /// <summary>The part of the samples that goes to the standard normal density, which bounds every weight.</summary>
    private const double Plain = 0.02;

    /// <summary>The part that goes to a wide density, to meet regions that nothing has pointed to.</summary>
    private const double Wide = 0.05;

    /// <summary>
    /// For each point, the region beyond its tangent plane, and a unit normal density for what bends out of that.
    /// <paramref name="pf"/> is a rough one, if better is known than the points give.
    /// </summary>
    public static Mixture Around(Analysis analysis, IReadOnlyList<DesignPoint> points, double? pf = null)
    {
        var dimension = analysis.Problem.Dimension;
        var parts = new List<(Component, double)>();
        var slabs = points.Select(point => point.IsCorner || point.Beta is > Slab.Deepest or < 0 ? null : SlabAt(analysis, point)).ToList();
        double[] likelihoods = [.. points.Select((point, i) => Math.Max(slabs[i]?.Probability ?? point.Pf, 1e-305))];
        var (total, roots) = (likelihoods.Sum(), likelihoods.Sum(Math.Sqrt));
        foreach (var (i, point) in points.Index().Where(point => point.Item.Beta >= 0))
        {
            // First-order probabilities can be far off, so the unlikely points get more than their due.
            var share = (1 - Plain - Wide) * ((0.7 * likelihoods[i] / total) + (0.3 * Math.Sqrt(likelihoods[i]) / roots));
            parts.Add((new AlignedGaussian(point.U), slabs[i] is null ? share : share / 2));
            if (slabs[i] is { } slab)
            {
                parts.Add((slab, share / 2));
            }
        }

        var unit = pf ?? (points.Count > 0 ? Math.Min(1, total) : 1e-4);
        return new Mixture([.. parts, (new AlignedGaussian(new double[dimension]), parts.Count > 0 ? Plain : 1), (Mixture.Wide(dimension, unit), Wide)], unit);
    }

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

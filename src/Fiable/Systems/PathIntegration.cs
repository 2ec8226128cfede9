using Fiable.Numerics;

namespace Fiable.Systems;

/// <summary>The probability of a function of linear margins, as a sum of multinormal integrals over its disjoint paths.</summary>
internal sealed class PathIntegration(DecisionDiagram diagram, int root, IReadOnlyList<Hyperplane> planes)
{
    /// <summary>The most that the squared lengths of the paths may add up to.</summary>
    private const long MostSize = 600_000;

    private readonly double[][] correlations = Hyperplane.Correlations(planes);

    public static bool IsAffordable(DecisionDiagram diagram, int root)
    {
        var size = 0L;
        return diagram.Paths(root).All(path => (size += 50 + ((long)path.Length * path.Length)) <= MostSize);
    }

    public (double Value, double Error) Probability() =>
        Sum(root, [.. planes.Select(plane => plane.Beta)], (i, j) => correlations[i][j], Multinormal.Tolerance, Multinormal.MostWork);

    /// <summary>How fast the probability falls as each plane's beta grows: the density on the plane, where that plane decides.</summary>
    public double[] Sensitivities()
    {
        // Each costs as much as the probability, or more, but none needs its precision.
        var work = Multinormal.MostWork / 2 / planes.Count;
        return [.. planes.Select((plane, k) => StandardNormal.Density(plane.Beta) is var density and > 0 ? density * OnPlane(k, work) : 0)];
    }

    private double OnPlane(int k, double work)
    {
        var with = correlations[k];
        return Sum(diagram.Critical(root, k), [.. planes.Select(Limit)], Covariance, 1e-3, work).Value;

        double Covariance(int i, int j) => correlations[i][j] - (with[i] * with[j]);

        // A parallel plane is settled on this one. Of two that coincide, the earlier counts as the nearer.
        double Limit(Hyperplane plane, int i)
        {
            var gap = plane.Beta - (with[i] * planes[k].Beta);
            return Covariance(i, i) >= Staircase.Exhausted ? gap
                : (Math.Abs(gap) < 1e-9 ? i < k : gap < 0) ? double.NegativeInfinity : double.PositiveInfinity;
        }
    }

    private (double Value, double Error) Sum(
        int function, double[] limits, Func<int, int, double> covariance, double tolerance, double work)
    {
        List<OrthantIntegral> terms = [.. diagram.Paths(function).Select((path, index) => new OrthantIntegral(
            [.. path.Select(step => step.Fails ? limits[step.Component] : -limits[step.Component])],
            (i, j) => (path[i].Fails == path[j].Fails ? 1 : -1) * covariance(path[i].Component, path[j].Component),
            index))];
        return OrthantIntegral.Sum(terms, tolerance, work);
    }
}

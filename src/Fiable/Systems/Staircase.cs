using Fiable.Numerics;

namespace Fiable.Systems;

/// <summary>The condition row · x ≥ limit on independent standard normals. The last entry of the row is not 0.</summary>
internal sealed record Constraint(double[] Row, double Limit);

/// <summary>Rewrites limits on correlated normals so that each bounds one independent normal, given those before it (Genz 1992).</summary>
internal static class Staircase
{
    /// <summary>A variance that is left below this counts as none.</summary>
    public const double Exhausted = 1e-13;

    /// <summary>The constraints on each independent normal in turn, tightest first. A singular matrix puts several on one.</summary>
    /// <param name="limits">What each variable must exceed: finite.</param>
    /// <param name="covariance">Their covariances, with no variance below <see cref="Exhausted"/>.</param>
    public static List<List<Constraint>> Of(double[] limits, Func<int, int, double> covariance)
    {
        double[][] rows = [.. limits.Select(_ => new double[limits.Length])];
        double[] left = [.. limits.Select((_, i) => covariance(i, i))];
        double[] gaps = [.. limits];
        List<int> waiting = [.. Enumerable.Range(0, limits.Length)];
        var steps = new List<List<Constraint>>();
        while (waiting.Count > 0)
        {
            // A pivot far below the others would blow rounding errors up.
            var (column, least) = (steps.Count, 1e-6 * waiting.Max(i => left[i]));
            var pivot = waiting.Where(i => left[i] >= least).MaxBy(i => gaps[i] / Math.Sqrt(left[i]));
            var root = Math.Sqrt(left[pivot]);
            var expected = Tilting.MomentsAbove(gaps[pivot] / root).Mean;
            steps.Add([]);
            foreach (var i in waiting)
            {
                var entry = i == pivot ? root
                    : (covariance(i, pivot) - VectorMath.Dot(rows[i].AsSpan(0, column), rows[pivot].AsSpan(0, column))) / root;
                (rows[i][column], gaps[i], left[i]) = (entry, gaps[i] - (entry * expected), i == pivot ? 0 : left[i] - (entry * entry));
                if (left[i] < Exhausted)
                {
                    steps[column].Add(new Constraint(rows[i][..(column + 1)], limits[i]));
                }
            }

            waiting.RemoveAll(i => left[i] < Exhausted);
        }

        return steps;
    }
}

using Fiable.Numerics;

namespace Fiable.Systems;

/// <summary>A margin that is linear in independent standard normals u: it fails where alpha · u ≥ beta. Immutable.</summary>
public sealed class Hyperplane
{
    /// <summary>From its reliability index, infinite if it never or always fails, and a direction towards failure of any length.</summary>
    public Hyperplane(double beta, IEnumerable<double> alpha)
    {
        ArgumentNullException.ThrowIfNull(alpha);
        Beta = double.IsNaN(beta) ? throw new ArgumentException("The reliability index must be a number.", nameof(beta)) : beta;
        double[] direction = [.. alpha];
        var largest = direction.Select(Math.Abs).DefaultIfEmpty().Max();
        if (!Array.TrueForAll(direction, double.IsFinite) || (largest == 0 && double.IsFinite(beta)))
        {
            throw new ArgumentException("The direction must be finite, and not all zero.", nameof(alpha));
        }

        var length = largest * Math.Sqrt(direction.Sum(part => part / largest * (part / largest)));
        Normal = largest == 0 ? direction : [.. direction.Select(part => part / length)];
    }

    /// <summary>The signed distance from the origin.</summary>
    public double Beta { get; }

    /// <summary>The unit vector towards failure.</summary>
    public IReadOnlyList<double> Alpha => Normal.AsReadOnly();

    /// <summary>The probability of failure, Φ(−beta).</summary>
    public double Pf => StandardNormal.Survival(Beta);

    internal double[] Normal { get; }

    /// <summary>
    /// The plane equivalent to the failure of any of these: it has the same probability, and the same sensitivity to each u.
    /// </summary>
    public static Hyperplane Union(params IReadOnlyList<Hyperplane> planes) => FirstOrderSystem.AtLeast(1, planes).Equivalent;

    /// <summary>
    /// The plane equivalent to the failure of all of these: it has the same probability, and the same sensitivity to each u.
    /// </summary>
    public static Hyperplane Intersection(params IReadOnlyList<Hyperplane> planes) =>
        FirstOrderSystem.AtLeast(planes?.Count ?? 0, planes!).Equivalent;

    /// <summary>The correlation of the two margins.</summary>
    public double CorrelationWith(Hyperplane other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return other.Normal.Length == Normal.Length ? Math.Clamp(VectorMath.Dot(Normal, other.Normal), -1, 1)
            : throw new ArgumentException("The planes must have the same number of dimensions.", nameof(other));
    }

    /// <summary>A margin that never fails.</summary>
    internal static Hyperplane Never(int dimension) => new(double.PositiveInfinity, new double[dimension]);

    internal static double[][] Correlations(IReadOnlyList<Hyperplane> planes)
    {
        double[][] matrix = [.. planes.Select(_ => new double[planes.Count])];
        for (var i = 0; i < planes.Count; i++)
        {
            matrix[i][i] = 1;
            for (var j = 0; j < i; j++)
            {
                matrix[i][j] = matrix[j][i] = planes[i].CorrelationWith(planes[j]);
            }
        }

        return matrix;
    }
}

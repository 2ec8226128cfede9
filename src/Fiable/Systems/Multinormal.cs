using Fiable.Numerics;

namespace Fiable.Systems;

/// <summary>The multinormal integral, accurate in relative terms deep in the tail. The same input gives the same digits.</summary>
public static class Multinormal
{
    /// <summary>The relative standard error aimed at.</summary>
    internal const double Tolerance = 1e-4;

    /// <summary>The rough operations after which an integral is taken as it is.</summary>
    internal const double MostWork = 2e8;

    /// <summary>The probability that standard normals all lie at or below their limits.</summary>
    /// <param name="limits">The limit of each, which may be infinite.</param>
    /// <param name="correlations">Their correlation matrix, which may be singular.</param>
    /// <returns>The probability, and its standard error: 0 for one or two variables, else mostly 1e-4 of the probability.</returns>
    /// <exception cref="ArgumentException">The matrix is not a correlation matrix of that size.</exception>
    public static (double Probability, double Error) Cdf(IReadOnlyList<double> limits, IReadOnlyList<IReadOnlyList<double>> correlations)
    {
        ArgumentNullException.ThrowIfNull(limits);
        ArgumentNullException.ThrowIfNull(correlations);
        if (limits.Any(double.IsNaN))
        {
            throw new ArgumentException("Each limit must be a number.", nameof(limits));
        }

        double[][] matrix = [.. correlations.Select(row => row.ToArray())];
        if (matrix.Length != limits.Count || matrix.Any(row => row.Length != limits.Count) || !IsCorrelation(matrix))
        {
            throw new ArgumentException(
                "The correlation matrix must have a row for each limit and 1 on its diagonal, and be symmetric and positive semi-definite.",
                nameof(correlations));
        }

        return OrthantIntegral.Sum([new([.. limits.Select(limit => -limit)], (i, j) => matrix[i][j], 0)], Tolerance, MostWork);
    }

    private static bool IsCorrelation(double[][] matrix) =>
        matrix.Index().All(
            row => row.Item.Index().All(cell => Math.Abs(cell.Item - (cell.Index == row.Index ? 1 : matrix[cell.Index][row.Index])) < 1e-9))
        && new SemidefiniteFactor(matrix).Contradiction.Count == 0;
}

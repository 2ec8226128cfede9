using Fiable.Numerics;

namespace Fiable.Systems;

/// <summary>
/// Finds how far to shift each normal of a <see cref="Staircase"/>, so that it looks ahead to the constraints that come later.
/// </summary>
/// <remarks>
/// The idea is that of Botev's minimax tilting. The pull of each constraint comes from expectation propagation, which, unlike his
/// equations, also holds for singular matrices. The shifts change only the variance of the integral, never its mean.
/// </remarks>
internal static class Tilting
{
    private const int MostSweeps = 30;

    /// <summary>The mean and variance of a standard normal, given that it exceeds <paramref name="limit"/>.</summary>
    public static (double Mean, double Variance) MomentsAbove(double limit)
    {
        if (limit > 25)
        {
            var t = 1 / (limit * limit);
            return (limit * (1 + (t * (1 - (2 * t)))), t * (1 - (6 * t)));
        }

        var mean = StandardNormal.Density(limit) / StandardNormal.Survival(limit);
        return (mean, 1 - (mean * (mean - limit)));
    }

    public static double[] Shifts(List<List<Constraint>> steps)
    {
        Constraint[] constraints = [.. steps.SelectMany(step => step)];
        var shifts = new double[steps.Count];
        foreach (var (constraint, pull) in constraints.Zip(Pulls(constraints, steps.Count)))
        {
            var earlier = constraint.Row.Length - 1;
            VectorMath.AddScaled(constraint.Row.AsSpan(0, earlier), pull, shifts.AsSpan(0, earlier));
        }

        // Pulls grow without end where the constraints leave no room.
        return Array.TrueForAll(shifts, shift => Math.Abs(shift) < 1e4) ? shifts : new double[steps.Count];
    }

    /// <summary>The factors by which the rows add up to the mean of the region.</summary>
    private static double[] Pulls(Constraint[] constraints, int dimension)
    {
        var (mean, spread) = (new double[dimension], new double[dimension]);
        double[][] covariance = [.. mean.Select((_, i) => mean.Select((_, j) => i == j ? 1.0 : 0).ToArray())];
        var (precisions, pushes) = (new double[constraints.Length], new double[constraints.Length]);
        for (var (sweep, moved) = (0, 1.0); sweep < MostSweeps && moved > 0.01; sweep++)
        {
            moved = 0;
            foreach (var (i, (row, limit)) in constraints.Index())
            {
                Array.Clear(spread);
                for (var k = 0; k < row.Length; k++)
                {
                    VectorMath.AddScaled(covariance[k], row[k], spread);
                }

                var (variance, centre) =
                    (VectorMath.Dot(row, spread.AsSpan(0, row.Length)), VectorMath.Dot(row, mean.AsSpan(0, row.Length)));
                var (otherPrecision, otherPush) = ((1 / variance) - precisions[i], (centre / variance) - pushes[i]);
                if (!(otherPrecision > 0 && variance > 0))
                {
                    continue;
                }

                var (otherCentre, otherSpread) = (otherPush / otherPrecision, 1 / Math.Sqrt(otherPrecision));
                var cut = MomentsAbove((limit - otherCentre) / otherSpread);
                var (newCentre, newVariance) = (otherCentre + (otherSpread * cut.Mean), cut.Variance / otherPrecision);
                (precisions[i], pushes[i]) = ((1 / newVariance) - otherPrecision, (newCentre / newVariance) - otherPush);
                moved = Math.Max(moved, Math.Abs(newCentre - centre) / Math.Sqrt(variance));
                VectorMath.AddScaled(spread, (newCentre - centre) / variance, mean);
                for (var k = 0; k < dimension; k++)
                {
                    VectorMath.AddScaled(spread, spread[k] * (newVariance - variance) / (variance * variance), covariance[k]);
                }
            }
        }

        return [.. constraints.Select(
            (constraint, i) => pushes[i] - (precisions[i] * VectorMath.Dot(constraint.Row, mean.AsSpan(0, constraint.Row.Length))))];
    }
}

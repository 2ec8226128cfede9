namespace Fiable.Fitting.Estimation;

/// <summary>Where a search ended.</summary>
/// <param name="Point">The best point.</param>
/// <param name="Value">The function there.</param>
/// <param name="Axes">If it is a true peak, steps along each of which the function has curvature −1; else null.</param>
internal sealed record Summit(double[] Point, double Value, double[][]? Axes);

/// <summary>
/// Climbs a smooth function of a few variables, which is −∞ where they are not allowed. Differences are taken along axes that follow the
/// curvature, so they stay accurate on narrow ridges and close to such walls, where general-purpose minimisers stop without saying so.
/// </summary>
internal static class Newton
{
    private const int MostSteps = 80;
    private const double Difference = 1e-4;

    /// <param name="function">A function that changes by about 1 when a variable does.</param>
    /// <param name="start">A point where it is finite.</param>
    public static Summit Maximise(Func<double[], double> function, double[] start)
    {
        var (point, value) = (start, function(start));
        double[][] axes = [.. start.Select((_, i) => start.Select((_, j) => i == j ? 1.0 : 0).ToArray())];
        for (var step = 0; step < MostSteps && double.IsFinite(value)
            && Probe(function, point, value, axes) is var (slope, curvature); step++)
        {
            // Where the function is not concave, the curvature is stiffened until it is.
            var (factor, stiffening) = (Cholesky(curvature, 0), 0.0);
            while (factor is null)
            {
                factor = Cholesky(curvature, stiffening = Math.Max(0.1, 4 * stiffening));
            }

            Whiten(factor, axes, slope);
            var gain = slope.Sum(part => part * part);
            var (length, moved) = (Math.Min(1, 2 / Math.Sqrt(gain)), false);
            for (var halving = 0; halving < 30 && !moved && (halving == 0 || gain * length > 1e-13); halving++, length /= 2)
            {
                var trial = Move(point, axes, slope, length);
                var found = function(trial);
                (point, value, moved) = found > value ? (trial, found, true) : (point, value, false);
            }

            if (!moved || (stiffening == 0 && gain < 1e-10))
            {
                return new(point, value, stiffening == 0 && gain < 1e-7 ? axes : null);
            }
        }

        return new(point, value, null);
    }

    /// <summary>The point reached by going <paramref name="length"/> × parts[i] along each axis i.</summary>
    public static double[] Move(double[] point, double[][] axes, ReadOnlySpan<double> parts, double length)
    {
        double[] moved = [.. point];
        for (var axis = 0; axis < parts.Length; axis++)
        {
            for (var i = 0; i < moved.Length; i++)
            {
                moved[i] += length * parts[axis] * axes[axis][i];
            }
        }

        return moved;
    }

    private static (double[] Slope, double[,] Curvature)? Probe(
        Func<double[], double> function, double[] point, double value, double[][] axes)
    {
        var (slope, curvature) = (new double[axes.Length], new double[axes.Length, axes.Length]);
        for (var step = Difference; step > Difference / 200; step /= 10)
        {
            var total = 0.0;
            for (var i = 0; i < axes.Length; i++)
            {
                for (var j = i; j >= 0; j--)
                {
                    var parts = new double[axes.Length];
                    parts[i] = parts[j] = 1;
                    var (ahead, behind) = (function(Move(point, axes, parts, step)), function(Move(point, axes, parts, -step)));
                    var bend = ((2 * value) - ahead - behind) / (step * step);
                    slope[i] = i == j ? (ahead - behind) / (2 * step) : slope[i];
                    curvature[i, j] = i == j ? bend : (bend - curvature[i, i] - curvature[j, j]) / 2;
                    total += Math.Abs(bend);
                }
            }

            if (total < 1e100)
            {
                return (slope, curvature);
            }
        }

        return null;
    }

    private static double[,]? Cholesky(double[,] matrix, double added)
    {
        var lower = new double[matrix.GetLength(0), matrix.GetLength(0)];
        for (var i = 0; i < matrix.GetLength(0); i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var rest = matrix[i, j] + (i == j ? added : 0);
                for (var k = 0; k < j; k++)
                {
                    rest -= lower[i, k] * lower[j, k];
                }

                if (i == j && !(rest > 1e-4))
                {
                    return null;
                }

                lower[i, j] = i == j ? Math.Sqrt(rest) : rest / lower[j, j];
            }
        }

        return lower;
    }

    // Turns the axes, and the slopes along them, into those in which the curvature is the identity.
    private static void Whiten(double[,] lower, double[][] axes, double[] slope)
    {
        for (var i = 0; i < axes.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                axes[i] = Move(axes[i], [axes[j]], [lower[i, j]], -1);
                slope[i] -= lower[i, j] * slope[j];
            }

            axes[i] = Move(new double[axes.Length], [axes[i]], [1 / lower[i, i]], 1);
            slope[i] /= lower[i, i];
        }
    }
}

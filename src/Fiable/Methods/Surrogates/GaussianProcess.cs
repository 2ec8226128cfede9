using Fiable.Numerics;

namespace Fiable.Methods.Surrogates;

/// <summary>A Gaussian process that has seen values at some points. Its variance is the likeliest one, given them.</summary>
internal sealed class GaussianProcess
{
    private readonly double[][] slopes;

    private GaussianProcess(Covariance covariance, IReadOnlyList<double[]> points, double[][] factor, double[][] slopes, double[] values)
    {
        Covariance = covariance;
        Points = points;
        Factor = factor;
        this.slopes = slopes;
        Whitened = Whiten([.. values]);
        Variance = Math.Max(Whitened.Dot(Whitened) / values.Length, 1e-100);
    }

    public Covariance Covariance { get; }

    public IReadOnlyList<double[]> Points { get; }

    /// <summary>The rows of L, where L Lᵀ is the covariance of the points.</summary>
    public double[][] Factor { get; }

    /// <summary>L⁻¹ times the values.</summary>
    public double[] Whitened { get; }

    public double Variance { get; init; }

    /// <summary>Minus the logarithm of the likelihood, but for a constant.</summary>
    public double Misfit => (0.5 * Points.Count * Math.Log(Variance)) + Factor.Sum(row => Math.Log(row[^1]));

    /// <param name="covariance">The covariance.</param>
    /// <param name="points">The points.</param>
    /// <param name="values">The value at each.</param>
    /// <param name="variance">The variance, if it is not to be estimated from these values.</param>
    public static GaussianProcess Through(Covariance covariance, IReadOnlyList<double[]> points, double[] values, double? variance = null)
    {
        var (factor, slopes) = (new double[points.Count][], new double[points.Count][]);
        for (var i = 0; i < points.Count; i++)
        {
            var row = factor[i] = new double[i + 1];
            covariance.Fill(points[i], points, row, slopes[i] = new double[i + 1]);
            SolveForward(factor, row.AsSpan(0, i));

            // Exact arithmetic would leave at least the noise.
            row[i] = Math.Sqrt(covariance.Noise + Math.Max(0, row[i] - VectorMath.Dot(row.AsSpan(0, i), row)));
        }

        return variance is { } known ? new(covariance, points, factor, slopes, values) { Variance = known }
            : new(covariance, points, factor, slopes, values);
    }

    /// <summary>The same process, had it seen other values.</summary>
    public GaussianProcess With(double[] values) => new(Covariance, Points, Factor, slopes, values);

    /// <summary>The covariance that is left between these points, without noise, in units of <see cref="Variance"/>.</summary>
    public double[][] Posterior(IReadOnlyList<double[]> points)
    {
        var scratch = new double[Math.Max(points.Count, Points.Count)];
        double[][] known = [.. points.Select(point => Whiten(Row(point, Points)))];
        return [.. points.Select((point, i) => Row(point, points).Select((prior, j) => prior - known[i].Dot(known[j])).ToArray())];

        double[] Row(double[] point, IReadOnlyList<double[]> others)
        {
            var row = new double[others.Count];
            Covariance.Fill(point, others, row, scratch.AsSpan(0, row.Length));
            return row;
        }
    }

    /// <summary>
    /// The derivatives of <see cref="Misfit"/> by <see cref="Covariance.Logs"/>: half the trace of (K⁻¹ − ααᵀ / variance) ∂K.
    /// </summary>
    public double[] MisfitGradient()
    {
        var (count, dimension) = (Points.Count, Covariance.Dimension);

        // Column j of L⁻¹, from row j down.
        var inverse = new double[count][];
        for (var j = 0; j < count; j++)
        {
            var column = inverse[j] = new double[count - j];
            column[0] = 1 / Factor[j][j];
            for (var i = j + 1; i < count; i++)
            {
                column[i - j] = -VectorMath.Dot(Factor[i].AsSpan(j, i - j), column) / Factor[i][i];
            }
        }

        double[] weights = [.. inverse.Select((column, j) => column.Dot(Whitened.AsSpan(j)) / Math.Sqrt(Variance))];
        var gradient = new double[dimension + 2];
        for (var i = 0; i < count; i++)
        {
            var point = Points[i];
            for (var j = 0; j <= i; j++)
            {
                var other = Points[j];
                var pull = (inverse[i].Dot(inverse[j].AsSpan(i - j)) - (weights[i] * weights[j])) * (i == j ? 0.5 : 1);
                var (slope, product) = (pull * slopes[i][j], 0.0);
                for (var axis = 0; axis < dimension; axis++)
                {
                    gradient[axis] += slope * (point[axis] - other[axis]) * (point[axis] - other[axis]);
                    product += point[axis] * other[axis];
                }

                gradient[^2] += pull * Covariance.Plane * (1 + (Covariance.SlopeVariance * product));
                gradient[^1] += i == j ? pull * Covariance.Noise : 0;
            }
        }

        gradient[^2] += gradient[^1] * Covariance.Plane / (1 + Covariance.Plane);
        for (var axis = 0; axis < dimension; axis++)
        {
            gradient[axis] *= Covariance.InverseLengths[axis] * Covariance.InverseLengths[axis];
        }

        return gradient;
    }

    private static void SolveForward(double[][] factor, Span<double> values)
    {
        for (var j = 0; j < values.Length; j++)
        {
            values[j] = (values[j] - VectorMath.Dot(values[..j], factor[j])) / factor[j][j];
        }
    }

    private double[] Whiten(double[] values)
    {
        SolveForward(Factor, values);
        return values;
    }
}

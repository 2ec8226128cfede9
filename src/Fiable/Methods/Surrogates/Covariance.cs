using System.Numerics.Tensors;
using Fiable.Numerics;

namespace Fiable.Methods.Surrogates;

/// <summary>
/// How a Gaussian process ties two points together, in units of its variance: a correlation that fades with distance,
/// a random plane, and noise.
/// </summary>
/// <param name="IsSmooth">Whether the correlation is Gaussian. Otherwise it is Matérn 5/2, which bears kinks better.</param>
/// <param name="Logs">The logarithms of each axis's length, of the plane's variance, and of the noise's share of the variance.</param>
internal sealed record Covariance(bool IsSmooth, double[] Logs)
{
    /// <summary>The plane rises by its standard deviation over about three units.</summary>
    public const double SlopeVariance = 0.1;

    public int Dimension => Logs.Length - 2;

    public double Plane { get; } = Math.Exp(Logs[^2]);

    public double Noise { get; } = Math.Exp(Logs[^1]) * (1 + Math.Exp(Logs[^2]));

    public double[] InverseLengths { get; } = [.. Logs[..^2].Select(log => Math.Exp(-log))];

    public static Covariance Initial(bool isSmooth, int dimension) =>
        new(isSmooth, [.. Enumerable.Repeat(Math.Log(3 * Math.Sqrt(dimension)), dimension), 0, Math.Log(1e-8)]);

    /// <summary>Smooth, with lengths so long that the process is nearly a polynomial.</summary>
    public static Covariance Gentle(int dimension) =>
        new(true, [.. Enumerable.Repeat(Math.Log(15 * Math.Sqrt(dimension)), dimension), Math.Log(0.01), Math.Log(1e-11)]);

    /// <summary>The nearest parameters that keep the matrix fit to factorise.</summary>
    public Covariance With(double[] logs) => new(IsSmooth,
    [
        .. logs[..^2].Select(log => Math.Clamp(log, Math.Log(0.2), Math.Log(1000))),
        Math.Clamp(logs[^2], Math.Log(1e-4), Math.Log(1e4)),
        Math.Clamp(logs[^1], Math.Log(1e-12), Math.Log(0.1)),
    ]);

    public double PlaneBetween(double[] a, double[] b) => Plane * (1 + (SlopeVariance * a.Dot(b)));

    /// <summary>The squared distance, with each axis in its own length.</summary>
    public double Separation(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var axis = 0; axis < a.Length; axis++)
        {
            var step = (a[axis] - b[axis]) * InverseLengths[axis];
            sum += step * step;
        }

        return sum;
    }

    /// <summary>Turns separations into correlations, and gives −2 times their derivatives in <paramref name="slopes"/>.</summary>
    public void Correlate(Span<double> values, Span<double> slopes)
    {
        if (IsSmooth)
        {
            VectorMath.Exp(values, values, -0.5);
            values.CopyTo(slopes);
            return;
        }

        VectorMath.Affine(values, 5, 0, values);
        TensorPrimitives.Sqrt(values, values);
        VectorMath.Exp(values, slopes, -1);
        for (var i = 0; i < values.Length; i++)
        {
            var (reach, fade) = (values[i], slopes[i]);
            (values[i], slopes[i]) = ((1 + reach + (reach * reach * (1.0 / 3))) * fade, 5.0 / 3 * (1 + reach) * fade);
        }
    }

    /// <summary>
    /// The covariances of one point with the first of these points, as many as <paramref name="row"/> holds, without noise.
    /// </summary>
    public void Fill(double[] point, IReadOnlyList<double[]> others, Span<double> row, Span<double> slopes)
    {
        for (var j = 0; j < row.Length; j++)
        {
            row[j] = Separation(point, others[j]);
        }

        Correlate(row, slopes);
        for (var j = 0; j < row.Length; j++)
        {
            row[j] += PlaneBetween(point, others[j]);
        }
    }
}

using Fiable.Methods;
using Fiable.Methods.Surrogates;
using Fiable.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Fiable.Tests.Methods.Surrogates;

public class GaussianProcessTests
{
    private static readonly double[][] Points = Scatter(23, 1);
    private static readonly double[] Values = [.. Points.Select(point => Math.Sin(point[0]) + (point[1] * point[2]))];

    // The textbook formulas, k*ᵀ K⁻¹ y and k** − k*ᵀ K⁻¹ k*, with a dense inverse.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Predictions_equal_those_of_dense_algebra(bool isSmooth)
    {
        var (covariance, queries) = (Known(isSmooth), Scatter(37, 2));
        var inverse = (Between(Points, Points) + (covariance.Noise * Matrix<double>.Build.DenseIdentity(Points.Length))).Inverse();
        var (values, cross) = (Vector<double>.Build.Dense(Values), Between(queries, Points));
        var (means, left) = (cross * inverse * values, Between(queries, queries) - (cross * inverse * cross.Transpose()));
        var variance = values * inverse * values / Points.Length;

        var process = GaussianProcess.Through(covariance, Points, Values);
        var (prediction, posterior) = (Prediction.Of(process, queries), process.Posterior(queries));
        for (var i = 0; i < queries.Length; i++)
        {
            Assert.Equal(means[i], prediction.Mean[i], 1e-9);
            Assert.Equal(left[i, 0], posterior[i][0], 1e-9);
            Check.Close(Math.Sqrt(variance * (left[i, i] + covariance.Noise)), prediction.Deviation[i], 1e-8);
        }

        Matrix<double> Between(double[][] rows, double[][] columns) => Matrix<double>.Build.Dense(rows.Length, columns.Length, (i, j) =>
        {
            var distance = Math.Sqrt(Enumerable.Range(0, 3).Sum(axis => Math.Pow((rows[i][axis] - columns[j][axis]) / (axis + 1), 2)));
            var correlation = isSmooth ? Math.Exp(-distance * distance / 2)
                : (1 + (Math.Sqrt(5) * distance) + (5 * distance * distance / 3)) * Math.Exp(-Math.Sqrt(5) * distance);
            return correlation + (2 * (1 + (0.1 * rows[i].Dot(columns[j]))));
        });
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_gradient_of_the_likelihood_equals_its_differences(bool isSmooth)
    {
        var logs = Known(isSmooth).Logs;
        var gradient = GaussianProcess.Through(Known(isSmooth), Points, Values).MisfitGradient();
        Assert.All(gradient, (slope, i) => Check.Close((Moved(i, 1e-5) - Moved(i, -1e-5)) / 2e-5, slope, 1e-5));

        double Moved(int index, double step) =>
            GaussianProcess.Through(new(isSmooth, [.. logs.Select((log, i) => i == index ? log + step : log)]), Points, Values).Misfit;
    }

    private static Covariance Known(bool isSmooth) => new(isSmooth, [0, Math.Log(2), Math.Log(3), Math.Log(2), Math.Log(1e-3)]);

    private static double[][] Scatter(int count, int seed)
    {
        var random = new RandomStream(seed, 0, 0);
        return [.. Enumerable.Range(0, count).Select(_ => random.NextNormals(3))];
    }
}

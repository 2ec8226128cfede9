using System.Numerics;
using System.Runtime.InteropServices;

namespace Fiable.Methods.Surrogates;

/// <summary>What a Gaussian process expects at some points, and its standard deviation there, noise included.</summary>
internal sealed record Prediction(double[] Mean, double[] Deviation)
{
    /// <summary>The vectors in a tile of points: enough to keep the processor busy, few enough for its registers.</summary>
    private const int Group = 4;

    // One point a lane, so the digits do not depend on the width of the vectors.
    public static Prediction Of(GaussianProcess process, IReadOnlyList<double[]> points)
    {
        var (covariance, width) = (process.Covariance, Group * Vector<double>.Count);
        var prediction = new Prediction(new double[points.Count], new double[points.Count]);
        var tile = new double[covariance.Dimension * width];
        var size = process.Points.Count * width;
        var (rows, planes, slopes) = (new double[size], new double[size], new double[size]);
        var (means, explained) = (new double[width], new double[width]);
        for (var first = 0; first < points.Count; first += width)
        {
            var count = Math.Min(width, points.Count - first);
            for (var lane = 0; lane < count; lane++)
            {
                var point = points[first + lane];
                for (var axis = 0; axis < point.Length; axis++)
                {
                    tile[(axis * width) + lane] = point[axis];
                }
            }

            Separate(process, Vectors(tile), Vectors(rows), Vectors(planes));
            covariance.Correlate(rows, slopes);
            Solve(process, Vectors(rows), Vectors(planes), Vectors(means), Vectors(explained));
            for (var lane = 0; lane < count; lane++)
            {
                var left = 1 + covariance.PlaneBetween(points[first + lane], points[first + lane]) - explained[lane];
                prediction.Mean[first + lane] = means[lane];
                prediction.Deviation[first + lane] = Math.Sqrt(process.Variance * (Math.Max(0, left) + covariance.Noise));
            }
        }

        return prediction;
    }

    private static Span<Vector<double>> Vectors(double[] values) => MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan());

    private static void Separate(GaussianProcess process, Span<Vector<double>> tile, Span<Vector<double>> rows, Span<Vector<double>> planes)
    {
        var (inverseLengths, plane) = (process.Covariance.InverseLengths, process.Covariance.Plane);
        for (var j = 0; j < process.Points.Count; j++)
        {
            var known = process.Points[j];
            for (var part = 0; part < Group; part++)
            {
                var (separation, product) = (Vector<double>.Zero, Vector<double>.Zero);
                for (var axis = 0; axis < known.Length; axis++)
                {
                    var (here, there) = (tile[(axis * Group) + part], new Vector<double>(known[axis]));
                    var step = (here - there) * inverseLengths[axis];
                    (separation, product) = (separation + (step * step), product + (here * there));
                }

                rows[(j * Group) + part] = separation;
                planes[(j * Group) + part] = (Vector<double>.One + (product * Covariance.SlopeVariance)) * plane;
            }
        }
    }

    private static void Solve(
        GaussianProcess process, Span<Vector<double>> rows, Span<Vector<double>> planes,
            Span<Vector<double>> means, Span<Vector<double>> explained)
    {
        means.Clear();
        explained.Clear();
        for (var j = 0; j < process.Factor.Length; j++)
        {
            var factor = process.Factor[j];
            var own = rows.Slice(j * Group, Group);
            var plane = planes.Slice(j * Group, Group);
            var (a, b, c, d) = (own[0] + plane[0], own[1] + plane[1], own[2] + plane[2], own[3] + plane[3]);
            for (var k = 0; k < j; k++)
            {
                var earlier = rows.Slice(k * Group, Group);
                var weight = new Vector<double>(factor[k]);
                (a, b, c, d) = (a - (weight * earlier[0]), b - (weight * earlier[1]), c - (weight * earlier[2]), d - (weight * earlier[3]));
            }

            (own[0], own[1], own[2], own[3]) = (a, b, c, d);
            for (var part = 0; part < Group; part++)
            {
                own[part] *= 1 / factor[j];
                means[part] += own[part] * process.Whitened[j];
                explained[part] += own[part] * own[part];
            }
        }
    }
}

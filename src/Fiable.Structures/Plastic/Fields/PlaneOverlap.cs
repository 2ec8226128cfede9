using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>
/// Shares samples among planes by what each adds to their union. Hundreds of faces can follow one wind load and fail together;
/// by their own probabilities they would starve a face that fails alone.
/// </summary>
internal static class PlaneOverlap
{
    private const int AtOnce = 64;

    /// <summary>Each plane's probability over the rough number of planes that fail with it.</summary>
    public static double[] Discounted(IReadOnlyList<DesignPoint> planes)
    {
        var (shares, dimension) = (new double[planes.Count], planes.Count > 0 ? planes[0].Alpha.Length : 0);
        double[][] normals = [.. planes.Select(plane => plane.Alpha)];
        var (own, correlations) = (new Block(dimension, AtOnce), new Block(planes.Count, AtOnce));
        Span<double> indices = stackalloc double[AtOnce];
        Span<double> counts = stackalloc double[AtOnce];
        for (var first = 0; first < planes.Count; first += AtOnce)
        {
            var count = Math.Min(AtOnce, planes.Count - first);
            for (var row = 0; row < count; row++)
            {
                own.SetRow(row, normals[first + row]);
            }

            MatrixProduct.Combine(normals, 0, own, dimension, correlations);
            counts.Clear();
            for (var other = 0; other < planes.Count; other++)
            {
                for (var row = 0; row < count; row++)
                {
                    // Just beyond this plane, with half the true scatter across it: the samples that few planes share matter most.
                    var (rho, beta) = (correlations[other, row], Math.Max(0, planes[first + row].Beta));
                    var index = ((rho * (beta + (0.5 / (1 + beta)))) - planes[other].Beta)
                        / (0.5 * Math.Sqrt(Math.Max(1e-6, 1 - (rho * rho))));
                    indices[row] = Math.Clamp(index, -6, 6);
                }

                VectorMath.NormalCdf(indices, indices);
                VectorMath.AddScaled(indices, 1, counts);
            }

            for (var row = 0; row < count; row++)
            {
                shares[first + row] = planes[first + row].Pf / Math.Max(1, counts[row]);
            }
        }

        return shares;
    }
}

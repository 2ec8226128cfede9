using Fiable.Dependence;
using Fiable.Distributions;
using Fiable.Numerics;

namespace Fiable.Methods.Surrogates;

/// <summary>
/// The variables themselves as coordinates, each centred and scaled. A sum of loads is a plane in these, but curved in standard
/// normal space, and a limit state stays smooth in them where a variable is discrete.
/// </summary>
internal sealed class PhysicalAxes
{
    private const int Capacity = 512;

    /// <summary>Heavy tails are cut off here, to keep the covariances within the reach of rounding.</summary>
    private const double Farthest = 300;

    private readonly BlockTransform transform;
    private readonly (int Column, double Centre, double Scale)[] axes;

    private PhysicalAxes(Transform source, RandomStream random)
    {
        transform = source.CreateBlockTransform(Capacity);
        for (var axis = 0; axis < source.Dimension; axis++)
        {
            random.FillNormal(transform.U.Column(axis, Capacity));
        }

        transform.Map(Capacity);
        axes = [.. source.Random.Select(column =>
        {
            double[] sorted = [.. transform.X.Column(column, Capacity).ToArray().Where(double.IsFinite).DefaultIfEmpty().Order()];
            var spread = (sorted[sorted.Length * 39 / 40] - sorted[sorted.Length / 40]) / 4;
            return (column, sorted[sorted.Length / 2], spread > 0 ? spread : sorted[^1] > sorted[0] ? sorted[^1] - sorted[0] : 1);
        })];
    }

    public int Dimension => axes.Length;

    /// <summary>Null where the variables are independent normals, and these axes would add nothing.</summary>
    public static PhysicalAxes? Of(Problem problem, RandomStream random) =>
        problem.Transform.Sets.Count == 0 && problem.Transform.Random.All(index => problem.Variables[index].Distribution is Normal) ? null
        : new(problem.Transform, random);

    public double[][] Place(IReadOnlyList<double[]> points) => [.. points.Chunk(Capacity).SelectMany(chunk =>
    {
        foreach (var (row, point) in chunk.Index())
        {
            transform.U.SetRow(row, point);
        }

        transform.Map(chunk.Length);
        return chunk.Select((_, row) => Array.ConvertAll(axes, axis =>
            (transform.X[axis.Column, row] - axis.Centre) / axis.Scale is var place && double.IsNaN(place) ? 0
                : Math.Clamp(place, -Farthest, Farthest))).ToList();
    })];
}

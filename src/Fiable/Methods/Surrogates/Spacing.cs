using Fiable.Numerics;

namespace Fiable.Methods.Surrogates;

/// <summary>Spreads points apart.</summary>
internal static class Spacing
{
    private const int Candidates = 400;

    public static double Squared(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var axis = 0; axis < a.Length; axis++)
        {
            sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }

        return sum;
    }

    /// <summary>Up to so many distinct candidates, each the farthest from the taken points and from those chosen before it.</summary>
    public static List<double[]> FarthestFrom(IReadOnlyList<double[]> taken, IReadOnlyList<double[]> candidates, int count)
    {
        double[] room = [.. candidates.Select(candidate => taken.Min(point => Squared(point, candidate)))];
        List<double[]> chosen = [];
        while (chosen.Count < count && room.Length > 0 && room.Max() is var most and > 0)
        {
            chosen.Add(candidates[Array.IndexOf(room, most)]);
            room = [.. room.Select((distance, i) => Math.Min(distance, Squared(chosen[^1], candidates[i])))];
        }

        return chosen;
    }

    /// <summary>
    /// Candidates at this distance from the origin, in every direction. A line has only two such points, so there they fill the way out.
    /// </summary>
    public static double[][] Sphere(int dimension, double radius, RandomStream random) =>
    [
        .. Enumerable.Range(0, Candidates).Select(_ => random.NextNormals(dimension))
            .Select(point => point.Times(radius * (dimension == 1 ? random.NextUniform() : 1) / point.Length())),
    ];
}

using Fiable.Numerics;
using Fiable.Systems;

namespace Fiable.Structures.Plastic;

/// <summary>A path that ends in collapse.</summary>
/// <param name="End">Its last branch.</param>
/// <param name="Mechanism">The hinges that move at collapse.</param>
/// <param name="Planes">The margins that must all fail: that of the mechanism alone, unless members break.</param>
/// <param name="Pf">Their first-order probability.</param>
internal sealed record CompletePath(Branch End, List<MarginPart> Mechanism, List<Hyperplane> Planes, double Pf)
{
    public double[] DesignPoint => Nearest(Planes);

    /// <summary>The point nearest to the origin at which all the planes fail, by Hildreth's method.</summary>
    public static double[] Nearest(List<Hyperplane> planes)
    {
        var (point, pulls) = (new double[planes[0].Normal.Length], new double[planes.Count]);
        for (var sweep = 0; sweep < (planes.Count == 1 ? 1 : 100); sweep++)
        {
            foreach (var (i, plane) in planes.Index().Where(plane => double.IsFinite(plane.Item.Beta)))
            {
                var change = Math.Max(plane.Beta - VectorMath.Dot(plane.Normal, point), -pulls[i]);
                VectorMath.AddScaled(plane.Normal, change, point);
                pulls[i] += change;
            }
        }

        return point;
    }
}

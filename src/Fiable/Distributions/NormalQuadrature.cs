using Fiable.Numerics;
using MathNet.Numerics.Integration;

namespace Fiable.Distributions;

/// <summary>Expectations over a standard normal variable of functions that are smooth between known breaks.</summary>
internal static class NormalQuadrature
{
    public const double Reach = 37;

    private static readonly GaussLegendreRule Rule = new(0, 1, 10);

    /// <summary>Gauss points on panels that are narrow in the middle and end at every break, with the density in their weights.</summary>
    public static IEnumerable<(double U, double Weight)> Nodes(IEnumerable<double> breaks, double reach = Reach, double panel = 0.25)
    {
        List<double> ends = [-reach, reach, .. breaks.Where(u => Math.Abs(u) < reach)];
        for (var u = 0.0; u < reach; u += u < 12 ? panel : 4 * panel)
        {
            ends.AddRange(-u, u);
        }

        ends.Sort();
        for (var i = 1; i < ends.Count; i++)
        {
            var width = ends[i] - ends[i - 1];
            for (var point = 0; point < Rule.Order && width > 0; point++)
            {
                var u = ends[i - 1] + (width * Rule.GetAbscissa(point));
                yield return (u, width * Rule.GetWeight(point) * StandardNormal.Density(u));
            }
        }
    }
}

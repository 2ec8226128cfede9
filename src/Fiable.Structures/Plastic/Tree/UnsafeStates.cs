using Fiable.Methods;
using Fiable.Numerics;
using Fiable.Systems;

namespace Fiable.Structures.Plastic;

/// <summary>
/// A closer upper bound for a ductile structure. The forces of each state of damage are in equilibrium, so where any one state is within
/// yield everywhere, the structure stands. What is left is where every state is overrun, yet no known mechanism fails.
/// </summary>
internal static class UnsafeStates
{
    private const int MostStates = 80;
    private const int Samples = 10_000;

    /// <summary>The upper end of the 95 % interval of that probability, to first order.</summary>
    public static double Probability(DamagedStructure structure, List<Branch> followed, List<Hyperplane> mechanisms, RandomStream random)
    {
        var least = 1e-7 * mechanisms.Select(plane => plane.Pf).DefaultIfEmpty().Max();
        List<Hyperplane[]> states =
            [.. followed.DistinctBy(branch => branch.Damage!.Key).OrderBy(branch => branch.Exposure).Take(MostStates).Select(branch =>
            structure.Candidates(branch.Damage!).Select(candidate => candidate.Plane).Where(plane => plane.Pf > least)
                .OrderBy(plane => plane.Beta).ToArray())];

        // Each sample lies beyond a plane of the safest state, and counts less the more of them it lies beyond (Owen, Maximov and
        // Chertkov).
        var planes = states[0];
        var (total, sum, squares) = (planes.Sum(plane => plane.Pf), 0.0, 0.0);
        for (var (sample, index, before) = (0, 0, 0.0); sample < Samples && total > 0; sample++)
        {
            for (; index < planes.Length - 1 && before + planes[index].Pf < (sample + 0.5) / Samples * total; index++)
            {
                before += planes[index].Pf;
            }

            var point = random.NextNormals(structure.Linear.Dimension);
            var depth = -StandardNormal.Quantile(random.NextUniform() * planes[index].Pf);
            VectorMath.AddScaled(planes[index].Normal, depth - point.Dot(planes[index].Normal), point);
            bool Fails(Hyperplane plane) => point.Dot(plane.Normal) >= plane.Beta;
            if (!mechanisms.Exists(Fails) && states.TrueForAll(state => Array.Exists(state, Fails)))
            {
                var share = 1.0 / Math.Max(1, planes.Count(Fails));
                (sum, squares) = (sum + share, squares + (share * share));
            }
        }

        var neglected = least * states.Count * structure.Ends.Sum(site => site.Faces.Length);
        return (total * (sum + (2 * Math.Sqrt(squares)) + 3) / Samples) + Math.Min(neglected, 1);
    }
}

using Fiable.Numerics;

namespace Fiable.Methods.Surrogates;

/// <summary>
/// The density from which a surrogate is sampled: unit normals about the places where it may fail, and a wide one for the rest.
/// </summary>
internal sealed class Proposal
{
    private const double WideShare = 0.1;
    private const double LeadShare = 0.15;

    private readonly (double[] Centre, double Share)[] parts;
    private readonly double[] offsets;
    private readonly double wideSpread;

    /// <param name="clouds">Clouds of likely failures, which get equal shares.</param>
    /// <param name="leads">Single points known to fail, in case no cloud found their region.</param>
    /// <param name="random">The random numbers.</param>
    public Proposal(IReadOnlyList<double[][]> clouds, IReadOnlyList<double[]> leads, RandomStream random)
    {
        var cloudShare = (1 - WideShare - (leads.Count > 0 ? LeadShare : 0)) / clouds.Count;
        parts =
        [
            .. clouds.SelectMany(cloud => Clusters(cloud, random)).Select(cluster => (cluster.Centre, cluster.Share * cloudShare)),
            .. leads.Select(lead => (lead, LeadShare / leads.Count)),
        ];
        offsets = [.. parts.Select(part => Math.Log(part.Share) - (0.5 * part.Centre.Dot(part.Centre)))];
        wideSpread = Math.Sqrt(Math.Max(1, clouds[0].Average(point => point.Dot(point) / point.Length)));
    }

    /// <summary>A point, and the standard normal density over this one there.</summary>
    public (double[] Point, double Weight) Draw(RandomStream random)
    {
        var (point, pick) = (random.NextNormals(parts[0].Centre.Length), random.NextUniform());
        var chosen = Array.FindIndex(parts, part => (pick -= part.Share) < 0);
        point = chosen < 0 ? point.Times(wideSpread) : point.Plus(1, parts[chosen].Centre);
        Span<double> ratios = stackalloc double[parts.Length + 1];
        for (var i = 0; i < parts.Length; i++)
        {
            ratios[i] = offsets[i] + point.Dot(parts[i].Centre);
        }

        ratios[^1] = Math.Log(WideShare) - (point.Length * Math.Log(wideSpread))
            + (0.5 * point.Dot(point) * (1 - (1 / (wideSpread * wideSpread))));
        VectorMath.Exp(ratios, ratios);
        return (point, 1 / VectorMath.Sum(ratios));
    }

    // k-means from far-apart starts, so that a small outlying region keeps a centre. In many dimensions a centre needs many points.
    private static IEnumerable<(double[] Centre, double Share)> Clusters(double[][] cloud, RandomStream random)
    {
        List<double[]> centres = [cloud[random.NextIndex(cloud.Length)]];
        centres.AddRange(Spacing.FarthestFrom(centres, cloud, Math.Clamp(100 / cloud[0].Length, 2, 12) - 1));
        List<IGrouping<double[], double[]>> groups = [];
        for (var pass = 0; pass < 4; pass++)
        {
            groups = [.. cloud.GroupBy(point => centres.MinBy(centre => Spacing.Squared(point, centre))!)];
            centres = [.. groups.Select(group => group.Aggregate((sum, point) => sum.Plus(1, point)).Times(1.0 / group.Count()))];
        }

        // The cloud's own shares are rough, so they are evened out.
        var total = groups.Sum(group => Math.Sqrt(group.Count()));
        return centres.Zip(groups, (centre, group) => (centre, Math.Sqrt(group.Count()) / total));
    }
}

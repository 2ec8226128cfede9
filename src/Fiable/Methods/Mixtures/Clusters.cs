using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>Fits normal densities to weighted points by expectation–maximisation: the cross-entropy update of a mixture.</summary>
/// <param name="u">The points, in all its rows.</param>
/// <param name="weights">Their weights, which sum to 1.</param>
/// <param name="worth">The number of independent points that they are worth.</param>
internal sealed class Clusters(Block u, double[] weights, double worth)
{
    private const int Sweeps = 8;
    private const int MostFullDimensions = 20;

    /// <summary>The factor on fitted variances: a density too narrow costs far more than one too wide.</summary>
    private readonly double inflation = 1 + ((u.Columns > MostFullDimensions ? 0.2 : 0.6) / Math.Sqrt(u.Columns));

    private int Count => weights.Length;

    /// <summary>
    /// At most <paramref name="most"/> clusters. Each has a close fit, and a broad one, nowhere narrower than the standard normal.
    /// </summary>
    public List<(Component Close, Component Broad, double Share)> Fit(int most, double unit, RandomStream random)
    {
        var members = Seed((int)Math.Clamp(worth / 8, 1, most), random);
        var scratch = new double[Count];
        for (var sweep = 1; ; sweep++)
        {
            var clusters = members.Where(member => VectorMath.Sum(member) * Count > 0.5).Select(Describe).ToList();
            if (sweep == Sweeps || clusters.Count == 1)
            {
                return clusters;
            }

            var total = new double[Count];
            Array.Fill(total, 1e-200);
            members = clusters.ConvertAll(_ => new double[Count]);
            foreach (var (k, cluster) in clusters.Index())
            {
                cluster.Close.Ratio(u, Math.Log(unit * cluster.Share), members[k], scratch);
                VectorMath.AddScaled(members[k], 1, total);
            }

            Columns.Quotient(weights, total, total);
            members.ForEach(member => Columns.Product(member, total, member));
        }
    }

    /// <summary>Pulls noisy estimates towards a common value, as far as their scatter is only noise. Those that stand out stay.</summary>
    private static double[] Shrink(double[] estimates, double common, double noise)
    {
        var ordinary = estimates.Select(value => value - common).Where(offset => Math.Abs(offset) < 3.5 * noise).ToList();
        var kept = ordinary.Count < 8 ? 1 : Math.Max(0, 1 - (noise * noise / ordinary.Average(offset => offset * offset)));
        return Array.ConvertAll(estimates, value => Math.Abs(value - common) < 3.5 * noise ? common + (kept * (value - common)) : value);
    }

    /// <summary>Splits the weights among centres that are picked far from each other (k-means++).</summary>
    private List<double[]> Seed(int count, RandomStream random)
    {
        double[] nearest = new double[Count], distance = new double[Count], chance = [.. weights], owner = new double[Count];
        Array.Fill(nearest, double.MaxValue);
        for (var k = 0; k < count && VectorMath.Sum(chance) > 0; k++)
        {
            var centre = u.Row(FailureSample.Pick(chance, 1, random)[0]);
            Array.Clear(distance);
            for (var i = 0; i < centre.Length; i++)
            {
                Columns.AddSquare(u.Column(i, Count), centre[i], 1, distance);
            }

            var gain = distance.Plus(-1, nearest);
            Columns.Choose(gain, 0, distance, nearest, nearest);
            Array.Fill(distance, k);
            Columns.Choose(gain, 0, distance, owner, owner);
            Columns.Product(nearest, weights, chance);
        }

        var members = Enumerable.Range(0, count).Select(_ => new double[Count]).ToList();
        for (var row = 0; row < Count; row++)
        {
            members[(int)owner[row]][row] = weights[row];
        }

        return members;
    }

    private (Component Close, Component Broad, double Share) Describe(double[] member)
    {
        var (dimension, share) = (u.Columns, VectorMath.Sum(member));
        var points = Math.Max(1, worth / Count * share * share / member.Dot(member));
        var isFull = dimension <= MostFullDimensions && points >= 5 * dimension;
        double[] mean = new double[dimension], logVariances = new double[dimension], centred = new double[Count];
        var covariance = new double[dimension][];
        for (var i = 0; i < dimension; i++)
        {
            mean[i] = member.Dot(u.Column(i, Count)) / share;
            VectorMath.Affine(u.Column(i, Count), 1, -mean[i], centred);
            Columns.Product(centred, member, centred);
            covariance[i] = new double[isFull ? i + 1 : 0];
            for (var j = 0; j < covariance[i].Length; j++)
            {
                covariance[i][j] = inflation * centred.Dot(u.Column(j, Count)) / share;
            }

            logVariances[i] = points < 4 ? 0 : Math.Log(Math.Max(1e-12, centred.Dot(u.Column(i, Count)) / share));
        }

        var full = isFull ? FullGaussian.Of(mean, covariance) : null;
        var common = logVariances.Order().ElementAt(dimension / 2);
        var isPlain = Math.Abs(common) < 4 * Math.Sqrt(2 / (points * dimension));
        var deviations = Array.ConvertAll(
            Shrink(logVariances, isPlain ? 0 : common, Math.Sqrt(2 / points)),
            value => value == 0 ? 1 : Math.Sqrt(inflation * Math.Exp(value)));
        var centre = Shrink(mean, 0, Math.Sqrt(Math.Exp(common) / points));
        return (full ?? (Component)new AlignedGaussian(centre, deviations),
            new AlignedGaussian(centre, [.. deviations.Select(d => Math.Max(1, d))]), share);
    }
}

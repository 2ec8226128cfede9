using Fiable.Numerics;

namespace Fiable.Methods.Surrogates;

/// <summary>A cloud of points, driven from the origin towards failure by subset simulation on a cheap function.</summary>
/// <param name="Points">The cloud: failures, each as common as it is likely, if it got there.</param>
/// <param name="Arrived">Whether the points fail.</param>
internal sealed record Cloud(double[][] Points, bool Arrived)
{
    private const int ChainLength = 8;

    /// <summary>Enough for a probability of 1e-100.</summary>
    private const int MostLevels = 110;

    /// <param name="function">Zero or less where a point fails.</param>
    /// <param name="dimension">The number of coordinates.</param>
    /// <param name="chains">The points kept from one level for the next.</param>
    /// <param name="horizon">The distance past which the function is not to be trusted; the cloud stops there.</param>
    /// <param name="random">The random numbers.</param>
    public static Cloud Descend(Func<double[][], double[]> function, int dimension, int chains, double horizon, RandomStream random)
    {
        double[][] start = [.. Enumerable.Range(0, chains * ChainLength).Select(_ => random.NextNormals(dimension))];
        (double[] Point, double Value)[] cloud = [.. start.Zip(function(start))];
        var (stride, threshold) = (0.6, double.PositiveInfinity);
        for (var level = 0; ; level++)
        {
            double[][] failures = [.. cloud.Where(entry => entry.Value <= 0).Select(entry => entry.Point)];
            if (failures.Length >= 2 * chains)
            {
                return new(failures, Arrived: true);
            }

            (double[] Point, double Value)[] heads = [.. cloud.OrderBy(entry => entry.Value).Take(Math.Max(chains, failures.Length))];
            if (heads[^1].Value > 0
                && (level == MostLevels || !(heads[^1].Value < threshold) || heads.Average(head => head.Point.Length()) > horizon))
            {
                return new([.. heads.Select(head => head.Point)], Arrived: false);
            }

            threshold = Math.Max(0, heads[^1].Value);
            var next = new List<(double[], double)>();
            for (var link = 0; link < ChainLength; link++)
            {
                // This step leaves the standard normal distribution as it is, so only the threshold can reject it.
                double[][] trials = [.. heads.Select(head =>
                    head.Point.Times(Math.Sqrt(1 - (stride * stride))).Plus(stride, random.NextNormals(dimension)))];
                var (values, accepted) = (function(trials), 0.0);
                for (var chain = 0; chain < heads.Length; chain++)
                {
                    if (values[chain] <= threshold)
                    {
                        heads[chain] = (trials[chain], values[chain]);
                        accepted++;
                    }
                }

                stride = Math.Clamp(stride * Math.Exp((accepted / heads.Length) - 0.4), 0.01, 1);
                next.AddRange(heads);
            }

            cloud = [.. next];
        }
    }
}

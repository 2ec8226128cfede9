using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>Fits <see cref="Warped"/> densities to the histograms of failures, coordinate by coordinate.</summary>
internal static class Histograms
{
    /// <summary>The part of each histogram that is spread evenly, so that no segment is left empty by chance.</summary>
    private const double Floor = 3e-4;

    /// <summary>
    /// Two fits. In the common one all coordinates share a histogram, mirrored for those that fail the other way.
    /// In the close one each departs from that as far as its own histogram differs by more than noise.
    /// </summary>
    public static (Component Close, Component Common) Fit(Pool pool)
    {
        var (u, weights) = (pool.U, pool.Weights);
        var points = pool.Worth / weights.Length / weights.Dot(weights);
        var means = pool.Mean();
        var usual = Math.CopySign(1, means.Sum());
        var signs = Array.ConvertAll(means, mean => usual * mean < -4 / Math.Sqrt(points) ? -usual : usual);
        var (low, width) = Range(pool, signs);
        var own = signs.Select((sign, i) => Count(u.Column(i, weights.Length), weights, sign / width, 1 - (low / width))).ToList();
        var common = own.Aggregate((sum, next) => sum.Plus(1, next)).Times(1.0 / own.Count);

        double[] rising = [.. Enumerable.Range(0, Warped.Segments - 1).Select(k => low + (k * width))];
        List<double[]> knots = [.. signs.Select(sign => Oriented(rising.Times(sign), sign))];
        return (
            new Warped(knots, [.. own.Select((masses, i) => Oriented(Shrink(masses, common, points), signs[i]))]),
            new Warped(knots, [.. signs.Select(sign => Oriented(common, sign))]));
    }

    private static double[] Oriented(double[] values, double sign) => sign > 0 ? values : [.. Enumerable.Reverse(values)];

    /// <summary>
    /// The first knot and the distance between knots: from the typical smallest coordinate to where most of the largest end.
    /// </summary>
    private static (double Low, double Width) Range(Pool pool, double[] signs)
    {
        var count = pool.Weights.Length;
        double[] largest = new double[count], smallest = new double[count], column = new double[count];
        for (var i = 0; i < signs.Length; i++)
        {
            VectorMath.Affine(pool.U.Column(i, count), signs[i], 0, column);
            VectorMath.Max(largest, column, largest);
            VectorMath.Min(smallest, column, smallest);
        }

        Array.Sort(largest);
        var (low, high) = (Math.Min(-1, pool.Weights.Dot(smallest)), Math.Max(1, largest[count * 9 / 10]));
        return (low, (high - low) / (Warped.Segments - 2));
    }

    private static double[] Count(ReadOnlySpan<double> values, double[] weights, double scale, double shift)
    {
        var masses = new double[Warped.Segments];
        Array.Fill(masses, Floor / Warped.Segments);
        for (var row = 0; row < weights.Length; row++)
        {
            masses[(int)Math.Clamp((scale * values[row]) + shift, 0, Warped.Segments - 1)] += weights[row];
        }

        return masses.Times(1 / masses.Sum());
    }

    private static double[] Shrink(double[] masses, double[] common, double points)
    {
        var chiSquare = points * masses.Select((mass, k) => Math.Pow(mass - common[k], 2) / common[k]).Sum();
        return common.Plus(Math.Clamp(1 - (2 * Warped.Segments / chiSquare), 0, 0.98), masses.Plus(-1, common));
    }
}

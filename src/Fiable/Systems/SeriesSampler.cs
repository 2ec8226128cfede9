using Fiable.Numerics;

namespace Fiable.Systems;

/// <summary>Conditional simulation of the probability that any of many linear margins fails. Immutable, and shared between threads.</summary>
/// <remarks>
/// With the likeliest first, that probability is the sum of P(margin k fails, and those before it survive). A sample draws k in
/// proportion to its own probability, and everything that is independent of margin k; along margin k the integral is then exact.
/// So each sample lies between 0 and the sum of the probabilities, however deep the tail and however strong the correlation.
/// </remarks>
internal sealed class SeriesSampler
{
    /// <summary>The samples in a batch, which all share one k.</summary>
    public const int Rows = 32;

    /// <summary>The batches that <see cref="Sample"/> spreads evenly over the margins.</summary>
    public const int Batches = 16;

    private readonly int[] order;
    private readonly double[] betas;
    private readonly double[][] correlations;
    private readonly double[][] rows;
    private readonly double[] cumulative;

    /// <summary>For planes of which at least one can fail, and none must.</summary>
    public SeriesSampler(IReadOnlyList<Hyperplane> planes)
    {
        Largest = planes.Max(plane => plane.Pf);
        order = [.. Enumerable.Range(0, planes.Count).Where(i => planes[i].Pf > 1e-14 * Largest).OrderBy(i => planes[i].Beta)];
        List<Hyperplane> ordered = [.. order.Select(i => planes[i])];
        (betas, correlations) = ([.. ordered.Select(plane => plane.Beta)], Hyperplane.Correlations(ordered));
        var factor = ordered[0].Normal.Length > ordered.Count ? new SemidefiniteFactor(correlations) : null;
        rows = [.. factor?.Rows.Select(row => row[..factor.Rank]) ?? ordered.Select(plane => plane.Normal)];
        var sum = 0.0;
        cumulative = [.. ordered.Select(plane => sum += plane.Pf / Largest)];
    }

    /// <summary>The probability of the likeliest margin, which is the unit of all that is sampled.</summary>
    public double Largest { get; }

    /// <summary>The sum of the margins' probabilities, in that unit.</summary>
    public double Total => cumulative[^1];

    /// <summary>Rough operations for one <see cref="Sample"/>.</summary>
    public double Work => (double)Rows * Batches * rows.Length * (rows[0].Length + 12);

    /// <summary>One estimate of the probability, in units of <see cref="Largest"/>.</summary>
    /// <param name="random">The random numbers.</param>
    /// <param name="decided">Gains, for each plane, an estimate of the probability that it fails and is the deepest in failure.</param>
    public double Sample(RandomStream random, Span<double> decided)
    {
        double[][] u = [.. rows[0].Select(_ => new double[Rows])];
        double[][] margins = [.. rows.Select(_ => new double[Rows])];
        var (slices, gaps, start, sum) = (new NormalSlices(Rows), new double[Rows], random.NextUniform(), 0.0);
        for (var batch = 0; batch < Batches; batch++)
        {
            Array.ForEach(u, column => random.FillNormal(column));
            foreach (var (row, margin) in rows.Zip(margins))
            {
                Array.Clear(margin);
                for (var i = 0; i < row.Length; i++)
                {
                    if (row[i] != 0)
                    {
                        VectorMath.AddScaled(u[i], row[i], margin);
                    }
                }
            }

            // The first term is known, so the estimate draws only from the others.
            var place = (batch + start) / Batches;
            sum += rows.Length > 1 ? Term(MarginAt(1 + (place * (Total - 1)), 1), deepest: false) : 0;
            var any = MarginAt(place * Total, 0);
            decided[order[any]] += Term(any, deepest: true) * Total / Batches;
        }

        return 1 + ((Total - 1) * sum / Batches);

        // Given that k fails: the probability that all before it survive, or else that none lies deeper in failure.
        double Term(int k, bool deepest)
        {
            slices.Reset(betas[k]);
            for (var j = 0; j < (deepest ? rows.Length : k); j++)
            {
                // Margin j is its part across k, plus rho times the position along k. Of two that are the same, the first decides.
                var rho = correlations[k][j];
                if (rho > 1 - 1e-13 && j < k)
                {
                    return 0;
                }

                if (rho <= 1 - 1e-13)
                {
                    VectorMath.Affine(margins[j], 1, (deepest ? betas[k] : 0) - betas[j], gaps);
                    VectorMath.AddScaled(margins[k], -rho, gaps);
                    slices.Require((deepest ? 1 : 0) - rho, gaps);
                }
            }

            slices.Measure(0, gaps);
            return VectorMath.Sum(gaps) / StandardNormal.Survival(betas[k]) / Rows;
        }
    }

    private int MarginAt(double place, int least) =>
        Math.Clamp(Array.BinarySearch(cumulative, place) is var found && found >= 0 ? found : ~found, least, rows.Length - 1);
}

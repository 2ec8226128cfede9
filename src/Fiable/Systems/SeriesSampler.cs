using Fiable.Numerics;

namespace Fiable.Systems;

/// <summary>
/// Conditional simulation of the probability that any of many linear margins fails. Immutable, and shared between threads.
/// </summary>
/// <remarks>
/// With the likeliest first, that probability is the sum of P(margin k fails, and those before it survive). A sample draws k, and
/// everything that is independent of margin k; along margin k the integral is then exact. So a sampled term lies between 0 and
/// the probability of its margin, however deep the tail and however strong the correlation.
/// </remarks>
internal sealed class SeriesSampler
{
    /// <summary>The points that one <see cref="Sample"/> draws.</summary>
    public const int Points = Rows * Batches;

    /// <summary>The least probability that can be sampled without underflow.</summary>
    public const double Least = 1e-290;

    private const int Rows = 32;
    private const int Batches = 8;

    /// <summary>The least mean square that a term is credited with, so that one that the pilot saw as 0 is still drawn.</summary>
    private const double Floor = 0.01;

    private readonly int[] order;
    private readonly double[] betas;
    private readonly double[][] correlations;
    private readonly double[][] rows;
    private readonly double[] likelihoods;
    private readonly Choice byLikelihood;
    private readonly Choice byNeed;
    private readonly int draws;

    /// <summary>For planes whose largest probability is at least <see cref="Least"/>, and below 1.</summary>
    public SeriesSampler(IReadOnlyList<Hyperplane> planes)
    {
        Largest = planes.Max(plane => plane.Pf);
        order = [.. Enumerable.Range(0, planes.Count).Where(i => planes[i].Pf > 1e-14 * Largest).OrderBy(i => planes[i].Beta)];
        List<Hyperplane> ordered = [.. order.Select(i => planes[i])];
        (betas, correlations) = ([.. ordered.Select(plane => plane.Beta)], Hyperplane.Correlations(ordered));
        var factor = ordered[0].Normal.Length > ordered.Count ? new SemidefiniteFactor(correlations) : null;
        rows = [.. factor?.Rows.Select(row => row[..factor.Rank]) ?? ordered.Select(plane => plane.Normal)];
        likelihoods = [.. ordered.Select(plane => plane.Pf / Largest)];

        // The first term is known. The others are drawn by their root mean square in a pilot, which makes the variance least.
        var pilot = new Batch(this);
        pilot.Draw(new RandomStream(0, 0, 0));
        byNeed = new Choice([.. likelihoods.Select((likelihood, k) =>
            k > 0 && pilot.Terms(k, deepest: false) is var terms ? likelihood * Math.Sqrt(Floor + (VectorMath.Dot(terms, terms) / Rows))
                : 0)]);
        byLikelihood = new Choice(likelihoods);

        // Several terms share a batch, as many as cost about what its margins do.
        draws = Math.Clamp(Math.Min(rows[0].Length / 4, rows.Length / 2), 2, 64);
    }

    /// <summary>The probability of the likeliest margin, which is the unit of all that is sampled.</summary>
    public double Largest { get; }

    /// <summary>The most that one point can add to a <see cref="Sample"/>.</summary>
    public double Grain => byNeed.Total / Math.Sqrt(Floor) / Points;

    /// <summary>Rough operations for one <see cref="Sample"/>.</summary>
    public double Work => (double)Points * rows.Length * (rows[0].Length + (8 * draws));

    /// <summary>One unbiased estimate of the probability, in units of <see cref="Largest"/>.</summary>
    /// <param name="random">The random numbers.</param>
    /// <param name="decided">Gains, for each plane, an estimate of the probability that it fails and is the deepest in failure.</param>
    public double Sample(RandomStream random, Span<double> decided)
    {
        var (batch, start, sum) = (new Batch(this), random.NextUniform(), 1.0);
        for (var index = 0; index < Batches; index++)
        {
            batch.Draw(random);
            for (var draw = 0; draw < draws; draw++)
            {
                var place = ((draw * Batches) + index + start) / (Batches * draws);
                if (rows.Length > 1 && byNeed.At(place) is var (k, chance))
                {
                    sum += likelihoods[k] / chance * VectorMath.Sum(batch.Terms(k, deepest: false)) / (Points * draws);
                }

                var any = byLikelihood.At(place).Index;
                decided[order[any]] += byLikelihood.Total * VectorMath.Sum(batch.Terms(any, deepest: true)) / (Points * draws);
            }
        }

        return sum;
    }

    /// <summary>Picks an index in proportion to its weight.</summary>
    private sealed class Choice
    {
        private readonly double[] weights;
        private readonly double[] cumulative;

        public Choice(double[] weights)
        {
            var sum = 0.0;
            (this.weights, cumulative) = (weights, [.. weights.Select(weight => sum += weight)]);
        }

        public double Total => cumulative[^1];

        public (int Index, double Chance) At(double place)
        {
            var index = Math.Min(
                Array.BinarySearch(cumulative, place * Total) is var found && found >= 0 ? found : ~found, weights.Length - 1);
            return (index, weights[index] / Total);
        }
    }

    /// <summary>The value of alpha · u for every margin, at a few crude points.</summary>
    private sealed class Batch(SeriesSampler owner)
    {
        private readonly double[] u = new double[owner.rows[0].Length * Rows];
        private readonly double[] margins = new double[owner.rows.Length * Rows];
        private readonly double[] gaps = new double[Rows];
        private readonly NormalSlices slices = new(Rows);

        public void Draw(RandomStream random)
        {
            random.FillNormal(u);
            Array.Clear(margins);
            foreach (var (j, row) in owner.rows.Index())
            {
                for (var i = 0; i < row.Length; i++)
                {
                    if (row[i] != 0)
                    {
                        VectorMath.AddScaled(u.AsSpan(i * Rows, Rows), row[i], Margin(j));
                    }
                }
            }
        }

        /// <summary>
        /// Given that margin k fails: the probability that all before it survive, or else that none lies deeper in failure.
        /// </summary>
        public double[] Terms(int k, bool deepest)
        {
            var betas = owner.betas;
            slices.Reset(betas[k]);
            for (var j = 0; j < (deepest ? betas.Length : k); j++)
            {
                // Margin j is its part across k, plus rho times the position along k. Of two that are parallel, the first decides.
                var rho = owner.correlations[k][j];
                if (rho <= 1 - Staircase.Exhausted)
                {
                    VectorMath.Affine(Margin(j), 1, (deepest ? betas[k] : 0) - betas[j], gaps);
                    VectorMath.AddScaled(Margin(k), -rho, gaps);
                    slices.Require((deepest ? 1 : 0) - rho, gaps);
                }
                else if (j < k)
                {
                    Array.Clear(gaps);
                    return gaps;
                }
            }

            slices.Measure(0, gaps);
            VectorMath.Affine(gaps, 1 / StandardNormal.Survival(betas[k]), 0, gaps);
            return gaps;
        }

        private Span<double> Margin(int j) => margins.AsSpan(j * Rows, Rows);
    }
}

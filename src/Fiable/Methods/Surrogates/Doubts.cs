using Fiable.Numerics;

namespace Fiable.Methods.Surrogates;

/// <summary>A sample of the points that may fail or not, with how the surrogate's errors there hang together.</summary>
internal sealed class Doubts
{
    private const int Candidates = 160;
    private const double RoughCoherence = 0.3;

    private readonly double[][] points;
    private readonly List<Part> parts = [];

    public Doubts(Surrogate surrogate, IReadOnlyList<(double[] Point, double Weight)> doubtful, RandomStream random)
    {
        // A point drawn several times is kept once, with that many times the weight.
        var draws = FailureSample.Pick([.. doubtful.Select(entry => entry.Weight)], Candidates, random).CountBy(index => index).ToList();
        points = [.. draws.Select(draw => doubtful[draw.Key].Point)];
        foreach (var (emulator, (mean, deviation)) in surrogate.At(points).Predictions)
        {
            // A limit state has a say where its own sign is in doubt.
            double[] stakes = [.. draws.Select((draw, i) => Math.Abs(mean[i]) <= Surrogate.Band * deviation[i] ? draw.Value : 0.0)];
            if (stakes.Any(stake => stake > 0))
            {
                parts.Add(new(emulator.Posterior(points), emulator.Noise, stakes));

                // Near a kink or a jump the errors lean one way, whatever the process says.
                Coherence += Math.Max(parts[^1].Spread(), emulator.IsSmooth ? 0 : RoughCoherence * stakes.Sum()) / Candidates;
            }
        }
    }

    /// <summary>The standard deviation of the summed errors, over what it would be if they all went the same way.</summary>
    public double Coherence { get; }

    /// <summary>
    /// The points whose values would settle the most about all the others, each allowing for those before it. Call it once.
    /// </summary>
    public List<double[]> Choose(int count)
    {
        List<int> chosen = [];
        while (chosen.Count < Math.Min(count, points.Length))
        {
            var best = Enumerable.Range(0, points.Length).Except(chosen).MaxBy(candidate => parts.Sum(part => part.Gain(candidate)));
            parts.ForEach(part => part.Observe(best));
            chosen.Add(best);
        }

        return [.. chosen.Select(index => points[index])];
    }

    /// <summary>One emulator's covariance between the points, and how much its doubt matters at each.</summary>
    private sealed class Part(double[][] covariance, double noise, double[] stakes)
    {
        private readonly double[] worth = [.. stakes.Select((stake, i) => stake / (Math.Max(0, covariance[i][i]) + noise))];

        /// <summary>The standard deviation of the sum of stake × standardised error.</summary>
        public double Spread()
        {
            double[] weights = [.. worth.Zip(stakes, (share, stake) => Math.Sqrt(share * stake))];
            return Math.Sqrt(Math.Max(0, weights.Select((weight, i) => weight * weights.Dot(covariance[i])).Sum()));
        }

        /// <summary>The share of each point's present variance that a value at this one would remove, summed by stake.</summary>
        public double Gain(int candidate)
        {
            var (row, sum) = (covariance[candidate], 0.0);
            for (var i = 0; i < row.Length; i++)
            {
                sum += worth[i] * row[i] * row[i];
            }

            return sum / (Math.Max(0, row[candidate]) + noise);
        }

        public void Observe(int candidate)
        {
            double[] row = [.. covariance[candidate]];
            for (var i = 0; i < row.Length; i++)
            {
                VectorMath.AddScaled(row, -row[i] / (Math.Max(0, row[candidate]) + noise), covariance[i]);
            }
        }
    }
}

using Fiable.Numerics;

namespace Fiable.Methods.Surrogates;

/// <summary>Chooses where to evaluate next: the doubtful points whose values would settle the most about all the other doubtful ones.</summary>
internal static class PointChoice
{
    private const int Candidates = 160;

    public static List<double[]> Choose(Surrogate surrogate, IReadOnlyList<(double[] Point, double Weight)> doubtful, int count, RandomStream random)
    {
        var (points, weights) = Resample(doubtful, random);
        var outlook = surrogate.At(points);
        List<Part> parts = [];
        foreach (var (emulator, (mean, deviation)) in outlook.Predictions)
        {
            // A limit state has a say where its own sign is in doubt.
            double[] stakes = [.. weights.Select((weight, i) =>
                Math.Abs(mean[i]) <= Surrogate.Band * deviation[i] ? weight : 0)];
            if (stakes.Any(stake => stake > 0))
            {
                parts.Add(new(emulator.Process.Posterior(points), emulator.Process.Covariance.Noise, stakes));
            }
        }

        List<int> chosen = [];
        while (chosen.Count < Math.Min(count, points.Length))
        {
            var best = Enumerable.Range(0, points.Length).Except(chosen).MaxBy(candidate => parts.Sum(part => part.Gain(candidate)));
            parts.ForEach(part => part.Observe(best));
            chosen.Add(best);
        }

        return [.. chosen.Select(index => points[index])];
    }

    // A point drawn several times is kept once, with that many times the weight.
    private static (double[][] Points, double[] Weights) Resample(IReadOnlyList<(double[] Point, double Weight)> weighted, RandomStream random)
    {
        var draws = FailureSample.Pick([.. weighted.Select(entry => entry.Weight)], Candidates, random).CountBy(index => index).ToList();
        return ([.. draws.Select(draw => weighted[draw.Key].Point)], [.. draws.Select(draw => (double)draw.Value)]);
    }

    /// <summary>One emulator's covariance between the candidates, and how much its doubt matters at each.</summary>
    private sealed class Part(double[][] covariance, double noise, double[] stakes)
    {
        private readonly double[] worth = [.. stakes.Select((stake, i) => stake / (Math.Max(0, covariance[i][i]) + noise))];

        /// <summary>The share of each candidate's present variance that a value at this one would remove, summed by stake.</summary>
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

using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>Failures from several samples, thinned to those that matter most for improving a mixture.</summary>
/// <param name="U">The points, in all its rows.</param>
/// <param name="Weights">Their probabilities given failure, which sum to 1.</param>
/// <param name="Worst">Their parts in the mixture's variance, which sum to 1.</param>
/// <param name="Worth">The number of independent points that they are worth.</param>
internal sealed record Pool(Block U, double[] Weights, double[] Worst, double Worth)
{
    /// <summary>Points that a mixture covers worse than this, in multiples of pf, count as equally bad.</summary>
    private const double Heaviest = 1e4;

    public double[] Mean() => [.. Enumerable.Range(0, U.Columns).Select(i => Weights.Dot(U.Column(i, Weights.Length)))];

    public static Pool Of(IReadOnlyList<FailureSample> samples, Mixture mixture, int count, RandomStream random)
    {
        var (all, pf) = (FailureSample.Join([.. samples.Select(sample => sample.U)]), FailureSample.Fullest(samples).Pf);
        double[] weights = new double[all.Capacity], strains = new double[all.Capacity], chances = new double[all.Capacity];
        var first = 0;
        foreach (var sample in samples)
        {
            // A sample has less say if it is small, or stands for little of pf.
            weights.AsSpan(first, sample.Count).Fill(Math.Min(1, sample.Pf / pf) * Math.Sqrt(sample.Worth) / sample.Count);
            first += sample.Count;
        }

        mixture.Weigh(all, strains);
        VectorMath.Affine(strains, mixture.Unit / pf, 0, strains);
        Columns.Clamp(strains, 1, Heaviest);
        VectorMath.Log(strains, chances);
        VectorMath.Exp(chances, chances, scale: 0.25);
        Columns.Product(chances, weights, chances);

        var rows = FailureSample.Pick(chances, Math.Min(count, all.Capacity), random);
        var kept = Array.ConvertAll(rows, row => weights[row] / chances[row]);
        double[] worst = [.. rows.Select((row, i) => kept[i] * strains[row])];
        var worth = Math.Min(rows.Length, samples.Sum(sample => sample.Worth));
        return new(FailureSample.Rows(all, rows), kept.Times(1 / kept.Sum()), worst.Times(1 / worst.Sum()), worth);
    }
}

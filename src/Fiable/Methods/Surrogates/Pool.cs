using Fiable.Numerics;

namespace Fiable.Methods.Surrogates;

/// <summary>
/// An importance sample of a surrogate: the failure probability by its expectation, and at both edges of its band of doubt.
/// </summary>
internal sealed class Pool(Surrogate surrogate, Proposal proposal, RandomStream random)
{
    private const int BlockSize = 3000;

    /// <summary>The most points kept for choosing from.</summary>
    private const int MostKept = 6000;

    /// <summary>A process knows how its errors hang together less well than how large they are.</summary>
    private const double Caution = 2;

    private const double LeastShare = 0.25;

    private readonly double[] stateSums = new double[surrogate.States.Count];
    private readonly double[] decidedSums = new double[surrogate.States.Count];
    private readonly List<(double[] Point, double Weight)> doubtful = [];
    private double total, expected, effective, least, most, unit;

    public int Samples { get; private set; }

    public double Pf => Mean(expected);

    /// <summary>The lower end of the surrogate's own uncertainty.</summary>
    public double Low => Pf * Math.Pow(least / expected, Share);

    public double High => Pf + (Share * (Mean(most) - Pf));

    /// <summary>The failure probability were every prediction off the same way, to either edge of the band.</summary>
    public Interval Band => new(Mean(least), Mean(most));

    /// <summary>The sampling error of <see cref="Pf"/>, as a coefficient of variation.</summary>
    public double Cov => expected > 0 ? Math.Sqrt(Math.Max(0, (effective / (expected / unit) / (expected / unit)) - (1.0 / Samples)))
        : double.PositiveInfinity;

    /// <summary>The wider side of that uncertainty, as a fraction of <see cref="Pf"/>.</summary>
    public double Doubt => expected > 0 ? Math.Max(High - Pf, Pf - Low) / Pf : double.PositiveInfinity;

    /// <summary>Null if no point is in doubt.</summary>
    public Doubts? Doubts { get; private set; }

    public List<(double[] Point, double Weight)> Failures { get; } = [];

    /// <summary>One limit state's own failure probability within the sample, and its share of the system's failures.</summary>
    public (double Pf, double Share) State(int index) => (Mean(stateSums[index]), decidedSums[index] / expected);

    /// <summary>The part of the band that counts. Its edges suppose that every error goes the same way, whereas most cancel.</summary>
    private double Share => Math.Clamp(Caution * (Doubts?.Coherence ?? 1), LeastShare, 1);

    /// <summary>Samples until the error is down to <paramref name="cov"/>, or for so many blocks.</summary>
    public void Fill(double cov, int blocks, CancellationToken cancellation)
    {
        do
        {
            Grow();
        }
        while (--blocks > 0 && Cov > cov && !cancellation.IsCancellationRequested);
        Doubts = doubtful.Sum(entry => entry.Weight) > 0 ? new Doubts(surrogate, doubtful, random) : null;
    }

    private void Grow()
    {
        (double[] Point, double Weight)[] drawn = [.. Enumerable.Range(0, BlockSize).Select(_ => proposal.Draw(random))];
        var outlook = surrogate.At([.. drawn.Select(entry => entry.Point)]);
        var (states, lower, upper) = (outlook.States(0), outlook.System(-Surrogate.Band), outlook.System(Surrogate.Band));
        var middle = surrogate.Combine(states);
        (Samples, total) = (Samples + BlockSize, total + drawn.Sum(entry => entry.Weight));
        foreach (var (i, entry) in drawn.Index().Where(entry => lower[entry.Index] <= 0))
        {
            most += entry.Weight;
            least += upper[i] <= 0 ? entry.Weight : 0;
            if (upper[i] > 0 && doubtful.Count < MostKept)
            {
                doubtful.Add(entry);
            }

            if (middle[i] <= 0)
            {
                AddFailure(entry, [.. states.Select(column => column[i])], middle[i]);
            }
        }
    }

    private void AddFailure((double[] Point, double Weight) failure, double[] states, double value)
    {
        // Squares of tiny weights would underflow, so they are kept in units of the largest.
        var larger = Math.Max(Math.Max(unit, failure.Weight), double.Epsilon);
        effective = (effective * (unit / larger) * (unit / larger)) + (failure.Weight / larger * (failure.Weight / larger));
        (unit, expected) = (larger, expected + failure.Weight);
        decidedSums[Math.Max(0, Array.IndexOf(states, value))] += failure.Weight;
        for (var state = 0; state < states.Length; state++)
        {
            stateSums[state] += states[state] <= 0 ? failure.Weight : 0;
        }

        if (Failures.Count < MostKept)
        {
            Failures.Add(failure);
        }
    }

    // Where most points fail, the weights' own total makes the few safe ones tell, and keeps pf below 1.
    private double Mean(double sum) => Math.Min(1, sum / (expected > Samples / 2 ? total : Samples));
}

using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// One adaptive run of splitting, which chooses its levels as it goes. It lowers the threshold to zero, as subset simulation does,
/// and then brings the scale back to 1, which reads signs alone and so cannot be misled by the limit state's values.
/// </summary>
internal sealed class Descent
{
    /// <summary>The part of a level that the next one aims to keep.</summary>
    private const double Kept = 0.15;

    /// <summary>The same for a change of scale: more, so that small regions keep their points.</summary>
    private const double KeptInScale = 0.35;

    private const double WantedAcceptance = 0.4;

    /// <summary>The factor by which correlation along and between chains typically raises the variance.</summary>
    private const double Correlation = 4;

    private const int MostLevels = 800;

    /// <summary>The levels that may pass without lowering the probability by much, as on a plateau or near a safe minimum.</summary>
    private const int Patience = 12;

    private readonly Population population;
    private readonly Func<bool> mustStop;
    private readonly List<Level> levels = [];
    private double probability = 1;
    private double variance;
    private double stride = 0.6;

    /// <summary>A run with <paramref name="size"/> points a level, which ends early when <paramref name="mustStop"/> says so.</summary>
    public Descent(Work work, int size, Func<bool> mustStop) =>
        (population, this.mustStop) = (new Population(work.Evaluator, work.Random, size), mustStop);

    /// <summary>The scale of the first, independent points.</summary>
    public double FirstScale { get; private set; } = 1;

    public IReadOnlyList<Level> Levels => levels;

    /// <summary>Subset simulation; null if it reaches no failure.</summary>
    public FailureSample? ByValue() => LowerThreshold(1, bySign: false) ? Finish() : null;

    /// <summary>
    /// Widens the scatter until failures are common, or narrows it if that does so, then brings it back; null if it loses them.
    /// </summary>
    public FailureSample? BySign(bool originFails)
    {
        var (trial, best, most) = (Math.Max(32, population.Size / 4), originFails ? 0.5 : 3.0, 0);
        for (var widening = 1.0; widening < 16 && most < Kept * trial && !mustStop(); widening *= 1.4)
        {
            var scale = originFails ? 1 / widening : widening;
            population.Start(scale, trial);
            var failures = VectorMath.CountFailures(population.Values.AsSpan(0, trial));
            (best, most) = failures > 1.2 * most ? (scale, failures) : (best, most);
        }

        return LowerThreshold(best, bySign: true) && RestoreScale() ? Finish() : null;
    }

    private bool LowerThreshold(double scale, bool bySign)
    {
        if (mustStop())
        {
            return false;
        }

        FirstScale = scale;
        population.Start(scale, population.Size);
        var (threshold, idle) = (double.PositiveInfinity, 0);
        while (threshold > 0)
        {
            if (idle > Patience || levels.Count >= MostLevels || probability < 1e-305 || mustStop())
            {
                return false;
            }

            var next = bySign && VectorMath.CountFailures(population.Values) >= 4 ? 0 : NextThreshold();
            var seeds = population.Within(next);
            if (seeds.Length < population.Size || next == 0)
            {
                idle += next > 0 && (seeds.Length > 0.9 * population.Size || next > threshold * (1 - 1e-9)) ? 1 : 0;
                Enter(threshold = next, seeds, 1);
                continue;
            }

            // All lie on one plateau: look again, and count the points looked at in vain.
            var looks = 1;
            while (seeds.Length == population.Size)
            {
                if (++looks > Patience || mustStop())
                {
                    return false;
                }

                if (levels.Count == 0)
                {
                    population.Start(scale, population.Size);
                }
                else
                {
                    population.Renew(seeds, levels[^1]);
                }

                seeds = population.Within(next = NextThreshold());
            }

            Enter(threshold = next, seeds, 1.0 / looks);
        }

        return true;
    }

    /// <summary>The quantile that keeps the wanted part; where most are tied at that value, the value just below the tie.</summary>
    private double NextThreshold()
    {
        double[] sorted = [.. population.Values];
        Array.Sort(sorted);
        var quantile = sorted[(int)(Kept * sorted.Length)];
        var isTop = quantile == sorted[^1] && sorted[0] < quantile;
        return Math.Max(0, isTop ? Math.BitDecrement(quantile) : quantile);
    }

    // The logarithm of a tail probability is nearly linear in the precision, 1 / scale², so steps are taken in that.
    private bool RestoreScale()
    {
        var (step, strays) = (0.5 / (population.Scale * population.Scale), 0);
        for (var tries = 0; population.Scale != 1; tries++)
        {
            // A region that its points leave when stretched is too thin to be followed so.
            if (tries >= MostLevels || step < 1e-4 || strays > 2 || probability < 1e-305 || mustStop())
            {
                return false;
            }

            var (before, left) = (population.Scale, 1 - (1 / (population.Scale * population.Scale)));
            var scale = Math.Abs(left) <= step ? 1 : 1 / Math.Sqrt(1 - left + Math.CopySign(step, left));
            var values = population.ValuesAt(scale, population.Size);
            var part = (double)VectorMath.CountFailures(values) / values.Length;
            step = Math.Min(step, Math.Abs(left)) * Math.Clamp(Math.Log(KeptInScale) / Math.Log(Math.Clamp(part, 1e-3, 0.99)), 0.25, 2);
            if (part >= KeptInScale / 2)
            {
                population.Adopt(scale, values);
                Enter(0, population.Within(0), 1);
                var overlap = population.Overlap(before);
                probability /= overlap;
                variance += 2 * Correlation * (1 - overlap) / (overlap * population.Size);
                strays += overlap < 0.5 ? 1 : 0;
            }
        }

        return true;
    }

    private void Enter(double threshold, int[] seeds, double factor)
    {
        var part = (double)seeds.Length / population.Size;
        probability *= factor * part;

        // Chains that must take short steps are the more correlated.
        variance += (levels.Count == 0 ? 1 : Correlation * Math.Clamp(0.5 / stride, 1, 4)) * (1 - part) / seeds.Length;

        var spreads = Spreads(seeds);
        var level = new Level(population.Scale, threshold, new double[spreads.Length]);
        Tune(WantedAcceptance);
        population.Renew(seeds, level, Tune);
        levels.Add(level);

        void Tune(double acceptance)
        {
            stride = Math.Clamp(stride * Math.Exp(1.5 * (acceptance - WantedAcceptance)), 1e-9, 3);
            for (var i = 0; i < spreads.Length; i++)
            {
                level.Steps[i] = Math.Min(1, stride * spreads[i]);
            }
        }
    }

    /// <summary>
    /// The seeds' standard deviation in each coordinate, in scales, and at most 1: chains take short steps where the level is thin.
    /// </summary>
    private double[] Spreads(int[] seeds)
    {
        double[] spreads = new double[population.U.Columns], column = new double[seeds.Length];
        for (var i = 0; i < spreads.Length; i++)
        {
            Columns.Gather(population.U.Column(i, population.Size), seeds, column);
            VectorMath.Affine(column, 1, -VectorMath.Sum(column) / column.Length, column);
            var spread = column.Length() / Math.Sqrt(column.Length) / population.Scale;
            spreads[i] = seeds.Length < 10 || spread is < 1e-10 or > 0.7 ? 1 : spread;
        }

        return spreads;
    }

    private FailureSample Finish() => new(population.U, Math.Min(1, probability), Math.Sqrt(variance), population.Size / 12.0);
}

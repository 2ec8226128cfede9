using MathNet.Numerics;

namespace Fiable.Numerics;

/// <summary>The exact (Clopper-Pearson) 95 % interval of a probability, from a count of independent trials.</summary>
internal static class BinomialInterval
{
    private const double Tail = 0.025;

    public static (double Low, double High) Of(long hits, long trials) =>
        2 * hits > trials && Of(trials - hits, trials) is var (low, high) ? (1 - high, 1 - low)
        : (hits == 0 ? 0 : Solve(hits - 1, trials, 1 - Tail), hits == trials ? 1 : Solve(hits, trials, Tail));

    // The p at which P(at most k hits) is the given level, by Newton's method kept inside a bracket.
    private static double Solve(long k, long trials, double level)
    {
        var (low, high, p) = (0.0, 1.0, (k + 1.0) / (trials + 1.0));
        for (var step = 0; step < 200; step++)
        {
            var (cdf, last) = AtMost(k, trials, p);
            (low, high) = cdf > level ? (p, high) : (low, p);
            var next = p + ((cdf - level) * (1 - p) / ((trials - k) * last));
            if (Math.Abs(next - p) <= 1e-13 * p)
            {
                break;
            }

            p = next > low && next < high ? next : Math.Min(2 * p, (low + high) / 2);
        }

        return p;
    }

    // Sums the terms outward from the mode, relative to the one there: factorials of 10^10 would lose every digit.
    private static (double Cdf, double Last) AtMost(long k, long trials, double p)
    {
        if (k == 0)
        {
            var none = Math.Exp(trials * SpecialFunctions.Log1p(-p));
            return (none, none);
        }

        var (mode, odds) = ((long)Math.Min(trials, (trials + 1) * p), p / (1 - p));
        double total = 0, below = 0, last = 0;
        var term = 1.0;
        for (var i = mode; i >= 0 && term > 1e-18; term *= i / (odds * (trials - i + 1)), i--)
        {
            Add(i);
        }

        term = odds * (trials - mode) / (mode + 1);
        for (var i = mode + 1; i <= trials && term > 1e-18; term *= odds * (trials - i) / (i + 1), i++)
        {
            Add(i);
        }

        return (below / total, last / total);

        void Add(long i) => (total, below, last) = (total + term, i <= k ? below + term : below, i == k ? term : last);
    }
}

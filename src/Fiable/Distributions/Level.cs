using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>A cumulative probability, held as the logarithms of both tails so that neither loses digits or underflows.</summary>
internal readonly record struct Level(double LogBelow, double LogAbove)
{
    /// <summary>Below this logarithm, p and −ln(1 − p) are the same double.</summary>
    private const double Negligible = -40;

    public static Level Bottom => new(double.NegativeInfinity, 0);

    public static Level Top => new(0, double.NegativeInfinity);

    public bool IsLow => LogBelow <= LogAbove;

    /// <summary>The logarithm of the smaller tail.</summary>
    public double LogTail => Math.Min(LogBelow, LogAbove);

    /// <summary>The level with the tails exchanged.</summary>
    public Level Mirrored => new(LogAbove, LogBelow);

    /// <summary>The standard normal value at this level.</summary>
    public double Normal => IsLow ? LowerNormal(LogBelow) : -LowerNormal(LogAbove);

    /// <summary>The standard Gumbel value at this level, −ln(−ln F).</summary>
    public double Gumbel => LogAbove < Negligible ? -LogAbove : -Math.Log(-LogBelow);

    public static Level FromBelow(double probability) => new(Math.Log(probability), Precise.Log1p(-probability));

    public static Level FromLogBelow(double logBelow) => new(Math.Min(logBelow, 0), Precise.LogComplement(logBelow));

    public static Level FromLogAbove(double logAbove) => FromLogBelow(logAbove).Mirrored;

    /// <summary>From two logarithms of which only the smaller is precise.</summary>
    public static Level FromSmaller(double logBelow, double logAbove) =>
        logBelow <= logAbove ? FromLogBelow(logBelow) : FromLogAbove(logAbove);

    /// <summary>From two probabilities of which only the smaller is precise. A negative one counts as zero.</summary>
    public static Level FromTails(double below, double above) =>
        below <= above ? FromBelow(Math.Max(below, 0)) : FromBelow(Math.Max(above, 0)).Mirrored;

    public static Level FromNormal(double u)
    {
        var low = Math.Abs(u) < 30 ? FromBelow(StandardNormal.Cdf(-Math.Abs(u))) : FromLogBelow(StandardNormal.LogCdf(-Math.Abs(u)));
        return u <= 0 ? low : low.Mirrored;
    }

    public static Level FromGumbel(double value) => -value < Negligible ? new(-Math.Exp(-value), -value) : FromLogBelow(-Math.Exp(-value));

    /// <summary>The logarithm of the probability between this level and a higher one.</summary>
    public double LogDistanceTo(Level higher) =>
        IsLow ? Precise.LogDifference(higher.LogBelow, LogBelow) : Precise.LogDifference(LogAbove, higher.LogAbove);

    private static double LowerNormal(double logProbability)
    {
        if (!(logProbability < -700) || double.IsInfinity(logProbability))
        {
            return StandardNormal.Quantile(Math.Exp(logProbability));
        }

        // The probability underflows. Out here, ln Φ has the slope −u − 1/u.
        var u = -Math.Sqrt(-2 * logProbability);
        for (var step = 0; step < 5; step++)
        {
            u += (StandardNormal.LogCdf(u) - logProbability) / (u + (1 / u));
        }

        return u;
    }
}

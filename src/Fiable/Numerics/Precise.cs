namespace Fiable.Numerics;

/// <summary>Elementary functions that keep their digits near zero, which those of .NET do not.</summary>
internal static class Precise
{
    public const double LogHalf = -0.6931471805599453;

    /// <summary>ln(1 + x).</summary>
    public static double Log1p(double x)
    {
        var sum = 1 + x;
        return sum == 1 ? x : Math.Abs(x) > 0.5 ? Math.Log(sum) : Math.Log(sum) * (x / (sum - 1));
    }

    /// <summary>exp(x) − 1.</summary>
    public static double Expm1(double x)
    {
        var power = Math.Exp(x);
        return power == 1 ? x : Math.Abs(x) > 0.5 ? power - 1 : (power - 1) * (x / Math.Log(power));
    }

    /// <summary>ln(1 − p) from ln p.</summary>
    public static double LogComplement(double logProbability) =>
        logProbability >= 0 ? double.NegativeInfinity
        : logProbability > LogHalf ? Math.Log(-Expm1(logProbability)) : Log1p(-Math.Exp(logProbability));

    /// <summary>ln(a + b) from ln a and ln b.</summary>
    public static double LogSum(double logA, double logB) =>
        Math.Max(logA, logB) is var larger && double.IsInfinity(larger) ? larger : larger + Log1p(Math.Exp(-Math.Abs(logA - logB)));

    /// <summary>ln(a − b) from ln a and ln b; −∞ unless a exceeds b.</summary>
    public static double LogDifference(double logA, double logB) =>
        logA <= logB ? double.NegativeInfinity : logA + LogComplement(logB - logA);
}

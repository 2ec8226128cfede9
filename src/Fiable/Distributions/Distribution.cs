using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>The probability distribution of one quantity. Immutable, and accurate in relative terms in both tails.</summary>
public abstract class Distribution
{
    private protected Distribution()
    {
    }

    /// <summary>The mean; infinite or NaN where the tail is too heavy for one.</summary>
    public abstract double Mean { get; }

    /// <summary>The standard deviation; infinite where the tail is too heavy for one.</summary>
    public abstract double StandardDeviation { get; }

    /// <summary>The smallest possible value, or −∞.</summary>
    public virtual double Minimum => double.NegativeInfinity;

    /// <summary>The largest possible value, or +∞.</summary>
    public virtual double Maximum => double.PositiveInfinity;

    /// <summary>Whether all the probability lies on separate values, so that the map from a normal is a staircase.</summary>
    internal virtual bool IsDiscrete => false;

    /// <summary>The density at <paramref name="x"/>; for a discrete distribution, the probability of that value.</summary>
    public virtual double Density(double x) => Math.Exp(LogDensity(x));

    /// <summary>The natural logarithm of <see cref="Density"/>.</summary>
    public abstract double LogDensity(double x);

    /// <summary>P(X ≤ x).</summary>
    public abstract double Cdf(double x);

    /// <summary>P(X &gt; x), accurate where it is small.</summary>
    public abstract double Survival(double x);

    /// <summary>The value with <paramref name="probability"/> (0 to 1) at or below it.</summary>
    public abstract double Quantile(double probability);

    /// <summary>The value that is exceeded with <paramref name="probability"/> (0 to 1), accurate where that is small.</summary>
    public abstract double UpperQuantile(double probability);

    /// <summary>The value with the same cumulative probability as the standard normal <paramref name="u"/>.</summary>
    public virtual double FromNormal(double u) => u <= 0 ? Quantile(StandardNormal.Cdf(u)) : UpperQuantile(StandardNormal.Cdf(-u));

    /// <summary>The standard normal value with the same cumulative probability as <paramref name="x"/>.</summary>
    public virtual double ToNormal(double x) => Cdf(x) is var p and <= 0.5 ? StandardNormal.Quantile(p) : -StandardNormal.Quantile(Survival(x));

    internal virtual void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        for (var i = 0; i < u.Length; i++)
        {
            x[i] = FromNormal(u[i]);
        }
    }
}

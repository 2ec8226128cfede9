using Fiable.Distributions;
using Fiable.Fitting;
using Fiable.Numerics;

namespace Fiable.Lifetime;

/// <summary>
/// What a life test shows with no distribution assumed. Past the last item seen working it shows nothing, and values are NaN.
/// </summary>
public sealed class LifeTest
{
    private readonly double[] times, survivals, variances;

    /// <summary>From the times to failure, and the ages of any items that had not failed.</summary>
    public LifeTest(Sample sample)
    {
        ArgumentNullException.ThrowIfNull(sample);
        Sample = sample;
        Life.RequireTime(Math.Min(sample.Exact.FirstOrDefault(), sample.Beyond.FirstOrDefault()));
        var steps = sample.Steps().ToList();
        var sum = 0.0;
        times = [.. steps.Select(step => step.Value)];
        survivals = [1, .. steps.Select(step => step.Survival)];
        variances = [0, .. steps.Select(step => sum += step.Ties / ((double)step.AtRisk * (step.AtRisk - step.Ties)))];
        End = Math.Max(sample.Exact.LastOrDefault(), sample.Beyond.LastOrDefault());
        TotalTime = sample.Exact.Sum() + sample.Beyond.Sum();
    }

    /// <summary>The data.</summary>
    public Sample Sample { get; }

    /// <summary>The time on test of all items together.</summary>
    public double TotalTime { get; }

    /// <summary>The area under the reliability function; null if the oldest item had not failed.</summary>
    public double? MeanTimeToFailure => survivals[^1] == 0 ? AreaToEnd : null;

    /// <summary>The total time over the number of failures; infinite with none. It is the mean life if the hazard is constant.</summary>
    public double MeanTimeBetweenFailures => TotalTime / Sample.Exact.Length;

    /// <summary>The 95 % chi-squared interval of <see cref="MeanTimeBetweenFailures"/>, for a constant hazard.</summary>
    /// <remarks>A test that ends between failures might have had one more, which lowers the lower limit.</remarks>
    public Interval MeanTimeBetweenFailuresInterval => new(
        TotalTime / new Gamma(Sample.Exact.Length + (times.Length > 0 && times[^1] == End ? 0 : 1), 1).UpperQuantile(0.025),
        times.Length == 0 ? double.PositiveInfinity : TotalTime / new Gamma(Sample.Exact.Length, 1).Quantile(0.025));

    /// <summary>The age of the oldest item.</summary>
    internal double End { get; }

    /// <summary>The area under the reliability function as far as the test reaches: a lower bound of the mean life.</summary>
    internal double AreaToEnd =>
        times.Append(End).Select((time, index) => survivals[index] * (time - (index == 0 ? 0 : times[index - 1]))).Sum();

    /// <summary>The product-limit (Kaplan–Meier) estimate of the chance of still working after <paramref name="time"/>.</summary>
    public double Reliability(double time) => Life.RequireTime(time) > End && survivals[^1] > 0 ? double.NaN : survivals[StepAt(time)];

    /// <summary>
    /// The 95 % interval of <see cref="Reliability"/>: Greenwood's on the log-log scale, and binomial before the first failure.
    /// </summary>
    public Interval? ReliabilityInterval(double time)
    {
        var reliability = Reliability(time);
        var spread = Math.Exp(StandardNormal.Z95 * Math.Sqrt(variances[StepAt(time)]) / -Math.Log(reliability));
        return reliability == 1 ? new(Math.Pow(0.025, 1.0 / (Sample.Count - Sample.Beyond.Count(age => age < time))), 1)
            : reliability > 0 ? new Interval(Math.Pow(reliability, spread), Math.Pow(reliability, 1 / spread)) : null;
    }

    /// <summary>The share of those working at <paramref name="from"/> that fail by <paramref name="to"/>, per unit of time.</summary>
    public double FailureRate(double from, double to)
    {
        Life.RequireSpan(from, to);
        return (1 - (Reliability(to) / Reliability(from))) / (to - from);
    }

    /// <summary>The failures after <paramref name="from"/> and up to <paramref name="to"/>, over the time on test between them.</summary>
    public double Hazard(double from, double to)
    {
        Life.RequireSpan(from, to);
        return Sample.Exact.Count(time => time > from && time <= to) / Sample.Exact.Concat(Sample.Beyond)
            .Sum(age => Math.Clamp(age, from, to) - from);
    }

    /// <summary>The first time by which a share had failed.</summary>
    public double TimeToFail(double share) =>
        Array.FindIndex(survivals, 1, survival => 1 - survival >= Require.Probability(share) - 1e-12) is var step and > 0
            ? times[step - 1] : double.NaN;

    private int StepAt(double time) => Array.BinarySearch(times, time) is var found && found >= 0 ? found + 1 : ~found;
}

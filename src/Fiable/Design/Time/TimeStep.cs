using Fiable.Numerics;

namespace Fiable.Design;

/// <summary>The failure probability at the end of one step of time, and up to it.</summary>
public sealed class TimeStep
{
    /// <summary>The latest step of <paramref name="history"/>.</summary>
    internal TimeStep(double time, Result instant, FailureHistory history)
    {
        (Time, Instant) = (time, instant);
        var (total, last) = (history.Within(history.Count, double.PositiveInfinity), history.Within(history.Count, 1));
        (Cumulative, CumulativeInterval) = (total.Pf, Range(total));
        if (last.Error < 0.1 * (1 - last.Pf))
        {
            (HazardRate, HazardRateInterval) = (Rate(last.Pf), new Interval(Rate(Range(last).Low), Rate(Range(last).High)));
        }

        double Rate(double pf) => -Precise.Log1p(-pf) / history.Step;
    }

    /// <summary>The end of the step.</summary>
    public double Time { get; }

    /// <summary>The run at that time, which takes no account of what happened before.</summary>
    public Result Instant { get; }

    /// <summary>The probability of failing in this step or an earlier one.</summary>
    public double Cumulative { get; }

    /// <summary>Its 95 % interval.</summary>
    public Interval CumulativeInterval { get; }

    /// <summary>
    /// The failures per unit of time in this step among structures that survived to its start; null if too few did to tell.
    /// </summary>
    public double? HazardRate { get; }

    /// <summary>Its 95 % interval.</summary>
    public Interval? HazardRateInterval { get; }

    private static Interval Range((double Pf, double Error) estimate)
    {
        var reach = StandardNormal.Z95 * estimate.Error;
        return new(Math.Max(estimate.Pf - reach, 0), Math.Min(estimate.Pf + reach, 1));
    }
}

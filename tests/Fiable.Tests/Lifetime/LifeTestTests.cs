using Fiable.Lifetime;

namespace Fiable.Tests.Lifetime;

/// <summary>Expected values are worked by hand.</summary>
public class LifeTestTests
{
    private static readonly LifeTest Censored = new(new([10, 20, 20, 50], [15, 20, 60]));

    [Fact]
    public void A_complete_test_counts_survivors()
    {
        var test = new LifeTest(new([10, 20, 30, 60]));
        Assert.Equal((0.5, 30.0, 30.0, 20.0),
            (test.Reliability(25), test.MeanTimeToFailure!.Value, test.MeanTimeBetweenFailures, test.TimeToFail(0.5)));
        Check.Close(2.0 / 3 / 20, test.FailureRate(10, 30), 1e-14);
        Check.Close(2.0 / 50, test.Hazard(10, 30), 1e-14);
        Assert.Equal(0, test.Reliability(100));
    }

    [Fact]
    public void Censored_items_are_at_risk_until_they_leave()
    {
        Check.Close(6.0 / 7 * 3 / 5, Censored.Reliability(20), 1e-14);
        Check.Close(195.0 / 4, Censored.MeanTimeBetweenFailures, 1e-14);
        Assert.Null(Censored.MeanTimeToFailure);
        Assert.Equal(double.NaN, Censored.Reliability(61));
    }

    // Greenwood's sum at 20 is 1/42 + 2/15.
    [Fact]
    public void The_interval_is_Greenwood_s_on_the_log_log_scale() => Check.Close(
        Math.Pow(18.0 / 35, Math.Exp(1.959964 * Math.Sqrt((1.0 / 42) + (2.0 / 15)) / Math.Log(35.0 / 18))),
        Censored.ReliabilityInterval(20)!.Value.Low, 1e-6);

    // Chi-squared points: 20.483 at 97.5 % with 10 degrees of freedom, and 2.1797 at 2.5 % with 8.
    [Fact]
    public void The_MTBF_has_its_chi_squared_interval()
    {
        Check.Close(390 / 20.483, Censored.MeanTimeBetweenFailuresInterval.Low, 1e-4);
        Check.Close(390 / 2.1797, Censored.MeanTimeBetweenFailuresInterval.High, 1e-4);
    }

    [Fact]
    public void A_test_with_no_failure_gives_a_lower_limit()
    {
        var range = new LifeTest(new([], [500, 500])).MeanTimeBetweenFailuresInterval;
        Check.Close(1000 / Math.Log(40), range.Low, 1e-10);
        Assert.Equal(double.PositiveInfinity, range.High);
    }
}

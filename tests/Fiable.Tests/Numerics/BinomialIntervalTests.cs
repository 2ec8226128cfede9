using Fiable.Numerics;

namespace Fiable.Tests.Numerics;

public class BinomialIntervalTests
{
    // Expected values from SciPy's beta quantiles; with no hits or no misses, from 0.025^(1/n).
    [Theory]
    [InlineData(0, 10_000, 0, 0.00036881991461872)]
    [InlineData(10, 10, 0.6915028921812392, 1)]
    [InlineData(1, 10, 0.0025285785444617848, 0.4450161170281954)]
    [InlineData(5, 20, 0.08657146910143461, 0.49104587170795744)]
    [InlineData(19, 20, 0.7512672372279722, 0.9987349105020502)]
    [InlineData(100, 1_000_000, 8.136470874160164e-05, 0.00012162547857124546)]
    [InlineData(12_000, 100_000_000, 0.0001178625795805735, 0.00012216644586039195)]
    [InlineData(3, 10_000_000_000, 6.186721229383308e-11, 8.767273067214335e-10)]
    public void The_interval_is_the_exact_one(long hits, long trials, double low, double high)
    {
        var interval = BinomialInterval.Of(hits, trials);
        Check.Close(low, interval.Low, 1e-7);
        Check.Close(high, interval.High, 1e-7);
    }
}

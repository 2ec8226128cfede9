namespace Fiable.Distributions;

/// <summary>The Weibull distribution of smallest values: F(x) = 1 − exp(−((x − location)/scale)^shape).</summary>
public sealed class Weibull : OneSidedExtreme
{
    /// <summary>From a scale and a shape above 0, and the lower end.</summary>
    public Weibull(double scale, double shape, double location = 0)
        : base(scale, shape, location, side: 1, heavy: false)
    {
    }

    /// <summary>The one with this mean and standard deviation that starts at <paramref name="location"/>.</summary>
    public static Weibull FromMoments(double mean, double standardDeviation, double location = 0)
    {
        var (scale, shape) = MatchMoments(mean, standardDeviation, location, side: 1, heavy: false);
        return new(scale, shape, location);
    }
}

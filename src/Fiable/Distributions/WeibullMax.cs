namespace Fiable.Distributions;

/// <summary>The Weibull distribution of largest values: F(x) = exp(−((location − x)/scale)^shape).</summary>
public sealed class WeibullMax : OneSidedExtreme
{
    /// <summary>From a scale and a shape above 0, and the upper end.</summary>
    public WeibullMax(double scale, double shape, double location = 0)
        : base(scale, shape, location, side: -1, heavy: false)
    {
    }

    /// <summary>The one with this mean and standard deviation that ends at <paramref name="location"/>.</summary>
    public static WeibullMax FromMoments(double mean, double standardDeviation, double location = 0)
    {
        var (scale, shape) = MatchMoments(mean, standardDeviation, location, side: -1, heavy: false);
        return new(scale, shape, location);
    }
}

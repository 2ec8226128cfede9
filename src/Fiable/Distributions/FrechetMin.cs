namespace Fiable.Distributions;

/// <summary>The Fréchet distribution of smallest values: F(x) = 1 − exp(−((location − x)/scale)^−shape).</summary>
public sealed class FrechetMin : OneSidedExtreme
{
    /// <summary>From a scale and a shape above 0, and the upper end.</summary>
    public FrechetMin(double scale, double shape, double location = 0)
        : base(scale, shape, location, side: -1, heavy: true)
    {
    }

    /// <summary>The one with this mean and standard deviation that ends at <paramref name="location"/>.</summary>
    public static FrechetMin FromMoments(double mean, double standardDeviation, double location = 0)
    {
        var (scale, shape) = MatchMoments(mean, standardDeviation, location, side: -1, heavy: true);
        return new(scale, shape, location);
    }
}

namespace Fiable.Distributions;

/// <summary>The Fréchet distribution of largest values: F(x) = exp(−((x − location)/scale)^−shape).</summary>
public sealed class Frechet : OneSidedExtreme
{
    /// <summary>From a scale and a shape above 0, and the lower end.</summary>
    public Frechet(double scale, double shape, double location = 0)
        : base(scale, shape, location, side: 1, heavy: true)
    {
    }

    /// <summary>The one with this mean and standard deviation that starts at <paramref name="location"/>.</summary>
    public static Frechet FromMoments(double mean, double standardDeviation, double location = 0)
    {
        var (scale, shape) = MatchMoments(mean, standardDeviation, location, side: 1, heavy: true);
        return new(scale, shape, location);
    }
}

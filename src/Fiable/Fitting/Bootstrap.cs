using Fiable.Distributions;
using Fiable.Fitting.Estimation;
using Fiable.Numerics;

namespace Fiable.Fitting;

/// <summary>Draws samples from a fitted distribution, censors them as the data were, and fits each again.</summary>
/// <remarks>
/// Samples have at most about 200 exact values. Beyond that the test statistics keep their distribution, and errors shrink as 1/√n.
/// </remarks>
internal sealed class Bootstrap
{
    private const int Draws = 499, MostExact = 200, MostValues = 5000;

    private readonly Distribution fitted;
    private readonly int size, count;
    private readonly Replicate[] replicates;

    public Bootstrap(Sample sample, FitEstimate estimate, long seed)
    {
        (fitted, count) = (estimate.Distribution, sample.Count);
        size = (int)Math.Min(count, (long)MostExact * count / sample.Exact.Length);
        var censoring = Censoring(sample);
        var found = new Replicate?[estimate.Refit is null || size > MostValues ? 0 : Draws];
        Parallel.For(0, found.Length, draw => found[draw] = Refit(Draw(new RandomStream(seed, 0, draw), censoring), estimate.Refit!));
        replicates = [.. found.OfType<Replicate>()];
    }

    // Where many samples cannot be fitted, the rest are no fair picture.
    private bool IsUsable => replicates.Length > Draws / 2;

    private double Shrinkage => Math.Sqrt((double)size / count);

    public double? KolmogorovSmirnovP(double distance) => PValue(Scaled(distance, count), replicate => Scaled(replicate.Largest, size));

    public double? AndersonDarlingP(double distance) => PValue(distance, replicate => replicate.Weighted);

    public double? StandardError(Func<Distribution, double> quantity) =>
        IsUsable ? Shrinkage * Summary.Moments([.. replicates.Select(replicate => quantity(replicate.Distribution))]).Spread : null;

    /// <summary>
    /// The 95 % bootstrap-t interval of a quantile. Errors are measured in the width of each fitted distribution at that level.
    /// </summary>
    public Interval? RangeOf(Level level)
    {
        if (!IsUsable)
        {
            return null;
        }

        var (value, u) = (fitted.ValueAt(level), level.Normal);
        double Width(Distribution distribution) =>
            distribution.FromNormal(Math.Max(u, 0) + 0.5) - distribution.FromNormal(Math.Min(u, 0) - 0.5);
        double[] errors =
            [.. replicates.Select(replicate => (value - replicate.Distribution.ValueAt(level)) / Width(replicate.Distribution)).Order()];
        var outside = (int)(0.025 * errors.Length);
        return new(value + (Shrinkage * Width(fitted) * errors[outside]), value + (Shrinkage * Width(fitted) * errors[^(outside + 1)]));
    }

    // The first term in 1/√n of the distribution of the largest distance is a shift.
    private static double Scaled(double distance, int values) => (distance * Math.Sqrt(values)) + (1 / (6 * Math.Sqrt(values)));

    /// <summary>The product-limit estimate of when items are taken off test, with the chance that they never are.</summary>
    private static Discrete? Censoring(Sample sample)
    {
        if (sample.Beyond.Length == 0)
        {
            return null;
        }

        var steps = new Sample(sample.Beyond, sample.Exact).Steps().ToList();
        List<double> left = [1, .. steps.Select(step => step.Survival), 0];
        return new([.. steps.Select(step => step.Value), 1e150], left.Zip(left.Skip(1), (before, after) => before - after));
    }

    private static Replicate? Refit((List<double> Exact, List<double> Beyond) drawn, Func<Sample, Distribution> refit)
    {
        try
        {
            var sample = new Sample(drawn.Exact, drawn.Beyond);
            if (sample.Exact.Length == 0)
            {
                return null;
            }

            var distribution = refit(sample);
            var (largest, weighted) = GoodnessOfFit.Distances(sample, distribution);
            return new(distribution, largest, weighted);
        }
        catch (Exception error) when (error is AnalysisException or ArgumentException)
        {
            return null;
        }
    }

    private double? PValue(double observed, Func<Replicate, double> statistic) => IsUsable && double.IsFinite(observed)
        ? (1.0 + replicates.Count(replicate => statistic(replicate) >= observed)) / (1 + replicates.Length) : null;

    private (List<double>, List<double>) Draw(RandomStream random, Discrete? censoring)
    {
        var (exact, beyond) = (new List<double>(size), new List<double>());
        for (var item = 0; item < size; item++)
        {
            var (value, limit) =
                (fitted.Quantile(random.NextUniform()), censoring?.Quantile(random.NextUniform()) ?? double.PositiveInfinity);
            (value <= limit ? exact : beyond).Add(Math.Min(value, limit));
        }

        return (exact, beyond);
    }

    private sealed record Replicate(Distribution Distribution, double Largest, double Weighted);
}

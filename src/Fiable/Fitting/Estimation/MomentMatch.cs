namespace Fiable.Fitting.Estimation;

/// <summary>A mean, a spread and a skewness: ordinary moments, or L-moments.</summary>
internal readonly record struct Summary(double Mean, double Spread, double Skewness)
{
    /// <summary>The mean, the standard deviation with divisor n − 1, and the adjusted skewness.</summary>
    public static Summary Moments(double[] values)
    {
        double n = values.Length;
        var mean = MeanOf(values);
        var deviation = Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (n - 1));
        return new(mean, deviation, values.Sum(value => Math.Pow((value - mean) / deviation, 3)) * n / ((n - 1) * (n - 2)));
    }

    /// <summary>The L-moments of rising values, from their unbiased probability-weighted moments.</summary>
    public static Summary LMoments(double[] sorted)
    {
        double n = sorted.Length;
        var (mean, first, second) = (MeanOf(sorted), 0.0, 0.0);
        for (var rank = 0; rank < sorted.Length; rank++)
        {
            var term = (sorted[rank] - mean) * rank / (n * (n - 1));
            first += term;
            second += term * (rank - 1) / (n - 2);
        }

        return new(mean, 2 * first, 3 * (second - first) / first);
    }

    private static double MeanOf(double[] values) => values[0] + values.Average(value => value - values[0]);
}

/// <summary>Finds the member of a law that has a sample's moments or L-moments.</summary>
/// <param name="law">The law.</param>
/// <param name="location">The known location, or null to estimate it.</param>
/// <param name="linear">Whether to match L-moments.</param>
internal sealed class MomentMatch(Law law, double? location, bool linear)
{
    public Member Fit(double[] sorted)
    {
        var data = linear ? Summary.LMoments(sorted) : Summary.Moments(sorted);
        return MatchShape(data) is (var shape, true) ? WithShape(data, shape) : throw new AnalysisException(
            $"No {law.Name} distribution has the {(location is null ? "skewness" : "scatter")} of these data. Try another distribution.");
    }

    /// <summary>The shape that matches; if none does, the nearest.</summary>
    public (double Shape, bool Matches) MatchShape(Summary data)
    {
        if (law.Shapes is null)
        {
            return (0, true);
        }

        var wanted = location is { } end ? data.Spread / Math.Abs(data.Mean - end) : data.Skewness;
        var (low, high) = law.ShapesFor(location is null);
        var (atLow, atHigh) = (Measure(low), Measure(high));
        for (var halving = 0; halving < 56; halving++)
        {
            var middle = law.IsRelative ? Math.Sqrt(low * high) : (low + high) / 2;
            (low, high) = Measure(middle) < wanted == atLow < atHigh ? (middle, high) : (low, middle);
        }

        return (low, Math.Abs(Measure(low) - wanted) <= 1e-6 * Math.Max(Math.Abs(wanted), 0.01));
    }

    public Member WithShape(Summary data, double shape)
    {
        var mean = law.Standard(shape).Mean;
        var scale = location is { } end ? (data.Mean - end) / mean : data.Spread / SpreadOf(shape);
        return new(location ?? data.Mean - (scale * mean), scale, shape);
    }

    private double SpreadOf(double shape) => linear ? law.LScale(shape) : law.Standard(shape).StandardDeviation;

    // What fixes the shape: the skewness if the location is free, else the spread relative to the mean.
    private double Measure(double shape) => location is null ? (linear ? law.LSkewness : law.Skewness)(shape)
        : SpreadOf(shape) is var spread && double.IsFinite(spread) ? spread / Math.Abs(law.Standard(shape).Mean)
        : double.PositiveInfinity;
}

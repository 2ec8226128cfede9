using Fiable.Distributions;

namespace Fiable.Fitting.Estimation;

/// <summary>
/// A sample as few weighted points, so that the likelihood of a million values costs no more than that of a few thousand.
/// </summary>
/// <remarks>
/// Ties are merged. In a large sample, so are neighbours away from the tails: each run of them becomes the two Gauss points that keep its
/// first three moments, which changes estimates by far less than a thousandth of their standard error.
/// </remarks>
internal sealed class WeightedSample(Sample sample, double origin)
{
    private const int LargestUnmerged = 2000, RunsPerDepth = 50;

    private readonly (double Value, double Weight)[] beyond = Condense(sample.Beyond, origin);

    /// <summary>The exact values, less the origin, rising.</summary>
    public (double Value, double Weight)[] Exact { get; } = Condense(sample.Exact, origin);

    public int ExactCount => sample.Exact.Length;

    public double Origin => origin;

    /// <summary>The log-likelihood of a distribution of the values less the origin; −∞ for none.</summary>
    public double LogLikelihood(Distribution? distribution)
    {
        if (distribution is null)
        {
            return double.NegativeInfinity;
        }

        var sum = 0.0;
        foreach (var (value, weight) in Exact)
        {
            sum += weight * distribution.LogDensity(value);
        }

        foreach (var (value, weight) in beyond)
        {
            sum += weight * distribution.LevelAt(value).LogAbove;
        }

        return double.IsFinite(sum) ? sum : double.NegativeInfinity;
    }

    private static (double, double)[] Condense(double[] sorted, double origin)
    {
        var points = new List<(double, double)>();
        for (int first = 0, end; first < sorted.Length; first = end)
        {
            end = first + 1 + (sorted.Length > LargestUnmerged ? Math.Min(first, sorted.Length - 1 - first) / RunsPerDepth : 0);

            // A run must not bridge a gap that is wide for its place, as between two clusters.
            while (end > first + 1
                && sorted[end - 1] - sorted[first] > 0.05 * Math.Min(sorted[first] - sorted[0], sorted[^1] - sorted[end - 1]))
            {
                end = (first + end) / 2;
            }

            while (end < sorted.Length && sorted[end] == sorted[first])
            {
                end++;
            }

            AddRun(points, sorted.AsSpan(first..end), origin);
        }

        return [.. points];
    }

    private static void AddRun(List<(double, double)> points, ReadOnlySpan<double> run, double origin)
    {
        var (start, width) = (run[0] - origin, run[^1] - run[0]);
        if (width == 0)
        {
            points.Add((start, run.Length));
            return;
        }

        var (mean, square, cube) = (0.0, 0.0, 0.0);
        foreach (var value in run)
        {
            var part = (value - run[0]) / width;
            (mean, square, cube) =
                (mean + (part / run.Length), square + (part * part / run.Length), cube + (part * part * part / run.Length));
        }

        var variance = square - (mean * mean);
        var lean = (cube - (3 * mean * variance) - (mean * mean * mean)) / (2 * variance);
        var reach = Math.Sqrt(variance + (lean * lean));
        points.Add((start + (width * Math.Max(0, mean + lean - reach)), run.Length * (reach + lean) / (2 * reach)));
        points.Add((start + (width * Math.Min(1, mean + lean + reach)), run.Length * (reach - lean) / (2 * reach)));
    }
}

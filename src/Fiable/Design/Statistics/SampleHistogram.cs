namespace Fiable.Design;

/// <summary>Samples in equal bins with round edges, covering all but at most a two-thousandth at each end.</summary>
public sealed class SampleHistogram
{
    private const int MostBins = 30;

    private SampleHistogram(double[] edges, double[] sorted)
    {
        double[] below = [.. edges.Select(edge => (double)CountBelow(sorted, edge) / sorted.Length)];
        (Edges, Shares) = (edges, [.. below.Zip(below.Skip(1), (lower, upper) => upper - lower)]);
        (Below, Above) = (below[0], 1 - below[^1]);
    }

    /// <summary>The rising edges. A bin holds its lower edge.</summary>
    public IReadOnlyList<double> Edges { get; }

    /// <summary>The share of all the samples in each bin.</summary>
    public IReadOnlyList<double> Shares { get; }

    /// <summary>The share below the first bin.</summary>
    public double Below { get; }

    /// <summary>The share above the last bin.</summary>
    public double Above { get; }

    internal static SampleHistogram Of(double[] sorted)
    {
        var (low, high) = (sorted[sorted.Length / 2000], sorted[^(1 + (sorted.Length / 2000))]);
        var least = Math.Max(
            Math.Max((high - low) / MostBins, 1e-12 * Math.Abs(high)), high > low ? 1e-290 : high == 0 ? 1 : 1e-3 * Math.Abs(high));
        var exponent = Math.Floor(Math.Log10(least));
        var digit = ((double[])[1, 2, 5, 10]).First(candidate => Scaled(candidate) >= least * (1 - 1e-9));
        var (first, last) = (Math.Floor(low / Scaled(digit)), Math.Floor(high / Scaled(digit)) + 1);
        (first, last) = (Scaled(first * digit) > low ? first - 1 : first, Scaled(last * digit) <= high ? last + 1 : last);
        return new([.. Enumerable.Range(0, (int)(last - first) + 1).Select(bin => Scaled((first + bin) * digit))], sorted);

        // Dividing by a power of ten gives 0.3 where multiplying by its inverse gives 0.30000000000000004.
        double Scaled(double whole) => exponent < 0 ? whole / Math.Pow(10, -exponent) : whole * Math.Pow(10, exponent);
    }

    private static int CountBelow(double[] sorted, double edge) =>
        ~Array.BinarySearch(sorted, edge, Comparer<double>.Create((value, limit) => value < limit ? -1 : 1));
}

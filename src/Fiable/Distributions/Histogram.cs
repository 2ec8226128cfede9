using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>A distribution that is uniform inside each of its bins.</summary>
public sealed class Histogram : Distribution
{
    private readonly double[] edges;

    /// <summary>From rising edges, and one weight fewer. A weight is the bin's share in any scale, not its height.</summary>
    public Histogram(IEnumerable<double> edges, IEnumerable<double> weights)
    {
        ArgumentNullException.ThrowIfNull(edges);
        ArgumentNullException.ThrowIfNull(weights);
        this.edges = [.. edges.Select(edge => Require.Finite(edge, "edge of a bin", nameof(edges)))];
        double[] given = [.. weights];
        if (this.edges.Length != given.Length + 1)
        {
            throw Require.Refusal(
                $"A histogram has one edge more than weights, not {this.edges.Length} edges and {given.Length} weights.", nameof(edges));
        }

        Shares = new Shares(given);
        var bins = Enumerable.Range(0, given.Length);
        if (bins.FirstOrDefault(bin => !(Width(bin) > 0), -1) is var wrong and >= 0)
        {
            throw Require.Refusal($"The edges must rise, but {this.edges[wrong + 1]:G6} follows {this.edges[wrong]:G6}.", nameof(edges));
        }

        Mean = bins.Sum(bin => Shares.Each[bin] * Middle(bin));
        StandardDeviation = Math.Sqrt(
            bins.Sum(bin => Shares.Each[bin] * (Math.Pow(Middle(bin) - Mean, 2) + (Width(bin) * Width(bin) / 12))));
    }

    /// <summary>The edges of the bins.</summary>
    public IReadOnlyList<double> Edges => edges.AsReadOnly();

    /// <summary>The probability of each bin.</summary>
    public IReadOnlyList<double> Weights => Shares.Each.AsReadOnly();

    /// <inheritdoc/>
    public override double Mean { get; }

    /// <inheritdoc/>
    public override double StandardDeviation { get; }

    /// <inheritdoc/>
    public override double Minimum => edges[Shares.First];

    /// <inheritdoc/>
    public override double Maximum => edges[Shares.Last + 1];

    internal Shares Shares { get; }

    internal override IEnumerable<double> Breaks => Shares.Breaks;

    // The bin is found from u, as x may lie on the edge of an empty one.
    internal override double Slope(double u, double x)
    {
        var bin = Shares.IndexAt(Level.FromNormal(u));
        return StandardNormal.Density(u) / Shares.Each[bin] * Width(bin);
    }

    private protected override double LogDensityInside(double x)
    {
        var bin = BinAt(x);
        return Math.Log(Shares.Each[bin] / Width(bin));
    }

    private protected override Level LevelInside(double x)
    {
        var bin = BinAt(x);
        var height = Shares.Each[bin] / Width(bin);
        return Level.FromTails(Shares.Below[bin] + (height * (x - edges[bin])), Shares.Above[bin + 1] + (height * (edges[bin + 1] - x)));
    }

    private protected override double ValueInside(Level level)
    {
        var bin = Shares.IndexAt(level);
        var part = Math.Clamp(
            (Math.Exp(level.LogTail) - (level.IsLow ? Shares.Below[bin] : Shares.Above[bin + 1])) / Shares.Each[bin], 0, 1);
        return level.IsLow ? edges[bin] + (part * Width(bin)) : edges[bin + 1] - (part * Width(bin));
    }

    private double Width(int bin) => edges[bin + 1] - edges[bin];

    private double Middle(int bin) => 0.5 * (edges[bin] + edges[bin + 1]);

    private int BinAt(double x) => Math.Min(Array.BinarySearch(edges, x) is var found && found >= 0 ? found : ~found - 1, Shares.Last);
}

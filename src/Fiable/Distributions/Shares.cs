namespace Fiable.Distributions;

/// <summary>Weights in a row, scaled to sum to 1 and summed from each end so that both tails keep their digits.</summary>
internal sealed class Shares
{
    public Shares(IReadOnlyList<double> weights)
    {
        var total = weights.Sum();
        if (weights.Any(weight => !(weight >= 0)) || !double.IsFinite(total) || total == 0)
        {
            throw new ArgumentException("Weights must be finite, none may be negative, and at least one must be above 0.", nameof(weights));
        }

        Each = [.. weights.Select(weight => weight / total)];
        (Below, Above) = (new double[Each.Length + 1], new double[Each.Length + 1]);
        var (below, above) = (0.0, 0.0);
        for (var i = 1; i <= Each.Length; i++)
        {
            Below[i] = (below += weights[i - 1]) / total;
            Above[Each.Length - i] = (above += weights[Each.Length - i]) / total;
        }

        (First, Last) = (Array.FindIndex(Each, share => share > 0), Array.FindLastIndex(Each, share => share > 0));
    }

    public double[] Each { get; }

    /// <summary>The sum of the shares before each index, and the total.</summary>
    public double[] Below { get; }

    /// <summary>The sum of the shares from each index on, and 0.</summary>
    public double[] Above { get; }

    /// <summary>The first index with a share above 0.</summary>
    public int First { get; }

    /// <summary>The last index with a share above 0.</summary>
    public int Last { get; }

    /// <summary>The standard normal values at which one share gives way to the next.</summary>
    public IEnumerable<double> Breaks => Enumerable.Range(First + 1, Last - First).Select(index => LevelBefore(index).Normal).Distinct();

    public Level LevelBefore(int index) => Level.FromTails(Below[index], Above[index]);

    /// <summary>The first index whose share reaches the level. Its share is above 0.</summary>
    public int IndexAt(Level level)
    {
        // The slack keeps a level that lies on a boundary, but for rounding, in the share that ends there.
        var tail = Math.Exp(level.LogTail) * (level.IsLow ? 1 - 4e-15 : 1 + 4e-15);
        var (low, high) = (First, Last);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = (level.IsLow ? Below[middle + 1] >= tail : Above[middle + 1] <= tail) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}

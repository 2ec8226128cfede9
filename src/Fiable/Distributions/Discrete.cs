using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>A distribution on separate values.</summary>
public sealed class Discrete : Distribution
{
    private readonly double[] values;

    /// <summary>From values in any order, each with a weight in any scale. The weights of a repeated value add up.</summary>
    public Discrete(IEnumerable<double> values, IEnumerable<double> weights)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(weights);
        double[] given = [.. values.Select(value => Require.Finite(value, "value", nameof(values)))];
        double[] givenWeights = [.. weights];
        if (given.Length != givenWeights.Length)
        {
            throw Require.Refusal(
                $"Each value needs a weight, but there are {given.Length} values and {givenWeights.Length} weights.", nameof(weights));
        }

        var merged = given.Zip(new Shares(givenWeights).Each).Where(pair => pair.Second > 0)
            .GroupBy(pair => pair.First, pair => pair.Second).OrderBy(group => group.Key).ToList();
        this.values = [.. merged.Select(group => group.Key)];
        Shares = new Shares([.. merged.Select(group => group.Sum())]);
        Mean = this.values.Zip(Shares.Each, (value, share) => share * value).Sum();
        StandardDeviation = Math.Sqrt(this.values.Zip(Shares.Each, (value, share) => share * Math.Pow(value - Mean, 2)).Sum());
    }

    /// <summary>The possible values, rising.</summary>
    public IReadOnlyList<double> Values => values.AsReadOnly();

    /// <summary>The probability of each value.</summary>
    public IReadOnlyList<double> Weights => Shares.Each.AsReadOnly();

    /// <inheritdoc/>
    public override double Mean { get; }

    /// <inheritdoc/>
    public override double StandardDeviation { get; }

    /// <inheritdoc/>
    public override double Minimum => values[0];

    /// <inheritdoc/>
    public override double Maximum => values[^1];

    internal Shares Shares { get; }

    internal override bool IsDiscrete => true;

    internal override IEnumerable<double> Breaks => Shares.Breaks;

    /// <summary>For a possible value, the standard normal value in the middle of its probability, which maps back to it.</summary>
    public override double ToNormal(double x) => Array.BinarySearch(values, x) is var index and >= 0
        ? Level.FromTails(Shares.Below[index] + (Shares.Each[index] / 2), Shares.Above[index + 1] + (Shares.Each[index] / 2)).Normal
        : base.ToNormal(x);

    private protected override double LogDensityInside(double x) =>
        Array.BinarySearch(values, x) is var index and >= 0 ? Math.Log(Shares.Each[index]) : double.NegativeInfinity;

    private protected override Level LevelInside(double x) =>
        Shares.LevelBefore(Array.BinarySearch(values, x) is var found && found >= 0 ? found + 1 : ~found);

    private protected override double ValueInside(Level level) => values[Shares.IndexAt(level)];

    private protected override Distribution? Within(double low, double high)
    {
        double[] kept = [.. values.Zip(Shares.Each, (value, share) => value >= low && value <= high ? share : 0)];
        return VectorMath.Sum(kept) > 0 ? new Discrete(values, kept) : null;
    }

    private protected override Distribution ExtremeOf(double count, bool largest)
    {
        Level[] levels =
            [.. Enumerable.Range(0, values.Length + 1).Select(index => Extreme.Raise(Shares.LevelBefore(index), count, largest))];
        return new Discrete(values, levels.Zip(levels.Skip(1), (before, after) => Math.Exp(before.LogDistanceTo(after))));
    }
}

namespace Fiable.Methods.Surrogates;

/// <summary>A rising map through zero, which keeps the sign of a limit state and may make it much nearer to a plane.</summary>
/// <param name="Bend">How far it is from the identity, which has 0.</param>
/// <param name="IsOneSided">A logarithm, which suits a constant less a product. Otherwise asinh, which tames both tails.</param>
internal sealed record Warp(double Bend, bool IsOneSided)
{
    private const int Rungs = 12;

    /// <summary>The warps of one kind that these values, of size about 1, allow.</summary>
    public static List<Warp> Ladder(bool isOneSided, double[] values)
    {
        // The logarithm's pole comes ever closer to the highest value, or to the lowest.
        double[] ends = [Math.Max(values.Max(), 0.5), Math.Min(values.Min(), -0.5)];
        var bends = isOneSided ? ends.SelectMany(end => Enumerable.Range(1, Rungs).Select(rung => (1 - Math.Pow(2, -0.5 * rung)) / end))
            : [0, 0.5, 1, 2, 4];
        return [.. bends.Select(bend => new Warp(bend, isOneSided))];
    }

    /// <summary>The warped value. A new value past the pole gets a large one.</summary>
    public double Apply(double value) =>
        Bend == 0 ? value : IsOneSided ? -Math.Log(Math.Max(1 - (Bend * value), 1e-9)) / Bend : Math.Asinh(Bend * value) / Bend;

    /// <summary>Minus the logarithm of the slope, which makes the likelihoods of different warps comparable.</summary>
    public double LogStretch(double value) => IsOneSided ? Math.Log(1 - (Bend * value)) : 0.5 * Math.Log(1 + (Bend * value * Bend * value));
}

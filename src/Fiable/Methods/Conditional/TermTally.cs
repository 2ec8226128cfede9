using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Independent estimates of one term of pf, which may be negative, and what they show of where failure lies.</summary>
internal sealed class TermTally(FailureProfile profile, double[] decided) : ITally<TermTally>
{
    private double sum;
    private double squares;

    /// <summary>The failures of the true limit states.</summary>
    public FailureProfile Profile => profile;

    /// <summary>For each plane, its part in the failures of the planes.</summary>
    public double[] Decided => decided;

    public long Count { get; private set; }

    public double Mean => sum / Count;

    public static TermTally Read(BinaryReader reader) =>
        new(FailureProfile.Read(reader), [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadDouble())])
        {
            Count = reader.ReadInt64(),
            sum = reader.ReadDouble(),
            squares = reader.ReadDouble(),
        };

    public void Write(BinaryWriter writer)
    {
        profile.Write(writer);
        writer.Write(decided.Length);
        Array.ForEach(decided, writer.Write);
        writer.Write(Count);
        writer.Write(sum);
        writer.Write(squares);
    }

    public void Add(TermTally later)
    {
        (Count, sum, squares) = (Count + later.Count, sum + later.sum, squares + later.squares);
        profile.Add(later.Profile);
        VectorMath.AddScaled(later.Decided, 1, decided);
    }

    public void Observe(ReadOnlySpan<double> estimates) =>
        (Count, sum, squares) = (Count + estimates.Length, sum + VectorMath.Sum(estimates), squares + VectorMath.Dot(estimates, estimates));

    /// <summary>
    /// The standard error of the mean, allowing for one estimate of size <paramref name="unseen"/> that chance has kept away.
    /// </summary>
    public double Error(double unseen) =>
        Count < 2 ? double.PositiveInfinity : Math.Sqrt((Math.Max(0, squares - (sum * Mean)) + (unseen * unseen)) / Count / (Count - 1));
}

namespace Fiable.Methods.Surrogates;

/// <summary>What is known of one limit state: its value, and the regions where it has none.</summary>
internal sealed class StateModel(string name, int index, int dimension, PhysicalAxes? axes)
{
    private const int FewestValues = 3;

    private readonly Gap[] gaps =
        [new(Fails: true, Emulator.ForClearances(dimension)), new(Fails: false, Emulator.ForClearances(dimension))];

    public Emulator Value { get; } = Emulator.ForValues(dimension, axes);

    /// <summary>
    /// The regions with no value whose reading differs from what <see cref="Value"/> expects there. The others change nothing.
    /// </summary>
    public IReadOnlyList<Gap> Gaps { get; private set; } = [];

    public void Learn(Observations seen)
    {
        double[] values = [.. seen.Values.Select(row => row[index])];
        var known = Enumerable.Range(0, values.Length).ToLookup(i => double.IsFinite(values[i]));
        if (known[true].Count() < FewestValues)
        {
            throw new AnalysisException($"Kriging needs a value of '{name}' at {FewestValues} points or more, "
                + $"but has one at {known[true].Count()} of {values.Length}.");
        }

        Value.Learn([.. known[true].Select(i => seen.Points[i])], [.. known[true].Select(i => values[i])]);
        if (known.Contains(false))
        {
            int[] missing = [.. known[false]];
            var contradicts = Value.Assume([.. missing.Select(i => seen.Points[i])], [.. missing.Select(i => values[i] < 0)]);
            Gaps = [.. gaps.Where(gap => missing.Where((point, i) => contradicts[i] && values[point] == gap.Reading).Any())];
            foreach (var gap in Gaps)
            {
                gap.Outside.Learn([.. seen.Points], Clearances(seen.Points, [.. values.Select(value => value == gap.Reading)]));
            }
        }
    }

    // The signed distance to the nearest point on the other side is far easier to learn than a step from 1 to −1.
    private static double[] Clearances(IReadOnlyList<double[]> points, bool[] inside) => [.. points.Select((point, i) =>
        (inside[i] ? -1 : 1) * Math.Sqrt(points.Where((_, j) => inside[j] != inside[i]).Min(other => Spacing.Squared(point, other))))];
}

/// <summary>A region where a limit state has no value.</summary>
/// <param name="Fails">Whether its points count as failures, or as safe.</param>
/// <param name="Outside">Positive outside the region.</param>
internal sealed record Gap(bool Fails, Emulator Outside)
{
    public double Reading => Fails ? double.NegativeInfinity : double.PositiveInfinity;
}

using Fiable.Distributions;
using Fiable.Fitting;
using Fiable.Numerics;

namespace Fiable.Tests.Fitting;

internal static class Samples
{
    /// <summary>The yearly maximum wind speeds at Lisbon, 1941 to 1970, in km/h (Tiago de Oliveira 1997).</summary>
    public static double[] LisbonValues { get; } =
        [.. File.ReadLines(Repository.PathOf("examples/data/lisbon-wind.csv")).Skip(1).Select(line => (double)int.Parse(line[5..], null))];

    public static Sample Lisbon { get; } = new(LisbonValues);

    public static double[] Draw(Distribution distribution, int count, int stream = 0)
    {
        var random = new RandomStream(1, 1, stream);
        return [.. Enumerable.Range(0, count).Select(_ => distribution.Quantile(random.NextUniform()))];
    }

    /// <summary>The values of a test that is stopped at <paramref name="end"/>.</summary>
    public static Sample StoppedAt(double end, double[] lives) =>
        new(lives.Where(life => life <= end), lives.Where(life => life > end).Select(_ => end));
}

using System.Numerics;
using Fiable.Numerics;
using Fiable.Numerics.Simd;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Fiable.Tests.Numerics;

/// <summary>Statistical limits are at a level of about one in a million, so that no seed had to be chosen.</summary>
public class RandomStreamTests
{
    private const double FiveSigma = 5;

    private static double[] Draw(int count, bool normal, RandomStream stream)
    {
        var values = new double[count];
        if (normal)
        {
            stream.FillNormal(values);
        }
        else
        {
            stream.FillUniform(values);
        }

        return values;
    }

    private static void AssertEven(IEnumerable<int> cells, int count)
    {
        var seen = new double[count];
        foreach (var cell in cells)
        {
            seen[cell]++;
        }

        var expected = seen.Average();
        Assert.InRange(ChiSquared.CDF(count - 1, seen.Sum(n => (n - expected) * (n - expected) / expected)), 1e-6, 1 - 1e-6);
    }

    private static void AssertCount(long seen, double expected) =>
        Assert.InRange(seen, expected - (FiveSigma * Math.Sqrt(expected)), expected + (FiveSigma * Math.Sqrt(expected)));

    [Fact]
    public unsafe void Each_lane_is_the_published_xoshiro256_plus_plus()
    {
        var state = stackalloc ulong[32];
        var values = stackalloc double[800];
        for (var i = 0; i < 32; i++)
        {
            state[i] = (ulong)((i / 8) + 1 + (100 * (i % 8)));
        }

        var kernel = new UniformKernel((double*)state, values, 800, 0);
        Kernel.Run(ref kernel);

        // The recurrence of Blackman and Vigna (2021), one lane at a time.
        for (var lane = 0UL; lane < 8; lane++)
        {
            ulong[] s = [1 + (100 * lane), 2 + (100 * lane), 3 + (100 * lane), 4 + (100 * lane)];
            for (var step = 0UL; step < 100; step++)
            {
                Assert.Equal((((BitOperations.RotateLeft(s[0] + s[3], 23) + s[0]) >> 12) + 0.5) / Math.Pow(2, 52),
                    values[(8 * step) + lane]);
                s = [s[0] ^ s[3] ^ s[1], s[1] ^ s[2] ^ s[0], s[2] ^ s[0] ^ (s[1] << 17), BitOperations.RotateLeft(s[3] ^ s[1], 45)];
            }
        }
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(false, 8)]
    [InlineData(true, 1)]
    [InlineData(true, 8)]
    [InlineData(true, 16)]
    public void Pairs_fill_the_square_evenly(bool normal, int lag)
    {
        var cells = Draw(1 << 20, normal, new RandomStream(1, 0, lag))
            .Select(x => (int)(32 * (normal ? StandardNormal.Cdf(x) : x))).ToArray();
        AssertEven(Enumerable.Range(0, cells.Length).Where(i => i / lag % 2 == 0).Select(i => (32 * cells[i]) + cells[i + lag]), 1024);
    }

    [Theory]
    [InlineData(2, 0, 0)]
    [InlineData(1, 1, 0)]
    [InlineData(1, 0, 1)]
    [InlineData(0, 1, 0)]
    public void Neighbouring_seeds_stages_and_blocks_are_independent(long seed, long stage, long block)
    {
        const int Count = 1 << 18;
        var (first, second) = (Draw(Count, false, new RandomStream(1, 0, 0)), Draw(Count, false, new RandomStream(seed, stage, block)));
        Assert.InRange(Math.Abs(MathNet.Numerics.Statistics.Correlation.Pearson(first, second)), 0, FiveSigma / Math.Sqrt(Count));
        AssertEven(first.Zip(second, (a, b) => (32 * (int)(32 * a)) + (int)(32 * b)), 1024);
    }

    [Fact]
    public void The_first_numbers_of_successive_blocks_are_uniform() =>
        AssertEven(Enumerable.Range(0, 50_000).Select(block => new RandomStream(1, 0, block).NextIndex(100)), 100);

    [Fact]
    public void Both_normal_tails_hold_their_probability()
    {
        const int Rounds = 25_000, Size = 4096;
        double[] limits = [-5, -4.5, -4, -3];
        var (stream, values) = (new RandomStream(1, 0, 0), new double[Size]);
        var (low, high) = (new long[limits.Length], new long[limits.Length]);
        for (var round = 0; round < Rounds; round++)
        {
            stream.FillNormal(values);
            for (var i = 0; i < limits.Length; i++)
            {
                low[i] += VectorMath.CountAtMost(values, limits[i]);
                high[i] += Size - VectorMath.CountAtMost(values, -limits[i]);
            }
        }

        for (var i = 0; i < limits.Length; i++)
        {
            AssertCount(low[i], StandardNormal.Cdf(limits[i]) * Rounds * Size);
            AssertCount(high[i], StandardNormal.Cdf(limits[i]) * Rounds * Size);
        }
    }

    [Fact]
    public void Drawing_small_numbers_again_keeps_them_uniform_and_makes_them_finer()
    {
        var values = Draw(1 << 20, false, new RandomStream(1, 0, 0) { RedrawBelow = 0.25 });
        AssertEven(values.Select(x => (int)(4096 * x)), 4096);
        Assert.Contains(values, x => !double.IsInteger(x * Math.Pow(2, 60)));
    }

    [Fact]
    public void The_kernels_of_a_long_run_give_the_digits_of_a_short_one()
    {
        for (var run = 0; run <= 2 * Kernel.RunsBeforeTwinning; run++)
        {
            Lognormals(new RandomStream(1, 0, run), 32);
        }

        // Lengths that two vectors do not divide stay with the single kernels.
        var pieces = new RandomStream(1, 0, 0);
        Assert.Equal([.. Enumerable.Range(0, 8).SelectMany(_ => Lognormals(pieces, 16))], Lognormals(new RandomStream(1, 0, 0), 128));

        static double[] Lognormals(RandomStream stream, int count)
        {
            var values = Draw(count, true, stream);
            VectorMath.Exp(values.AsSpan(0, count == 16 ? 8 : count), values, 300);
            VectorMath.Exp(values.AsSpan(count == 16 ? 8 : count), values.AsSpan(count == 16 ? 8 : count), 300);
            return values;
        }
    }

    [Fact]
    public void Single_numbers_and_odd_lengths_are_standard_normal()
    {
        var stream = new RandomStream(1, 0, 0);
        var (mean, deviation) = Enumerable.Range(0, 20_000).SelectMany(_ => Draw(19, true, stream).Append(stream.NextNormal()))
            .MeanStandardDeviation();
        Assert.InRange(Math.Abs(mean), 0, FiveSigma / Math.Sqrt(400_000));
        Assert.InRange(Math.Abs(deviation - 1), 0, FiveSigma / Math.Sqrt(800_000));
    }
}

using System.Numerics;

namespace Fiable.Numerics;

/// <summary>The random numbers of one block of work, fixed by the seed, the stage and the block's index.</summary>
internal sealed class RandomStream
{
    private ulong s0, s1, s2, s3;

    public RandomStream(long seed, long stage, long block)
    {
        var key = Mix(Mix(Mix((ulong)seed) + (ulong)stage) + (ulong)block);
        (s0, s1, s2, s3) = (Mix(key), Mix(key + 1), Mix(key + 2), Mix(key + 3));
    }

    /// <summary>A uniform number strictly between 0 and 1.</summary>
    public double NextUniform() => ((Next() >> 12) + 0.5) / (1UL << 52);

    public double NextNormal() => StandardNormal.Quantile(NextUniform());

    /// <summary>A whole number from 0 to <paramref name="count"/> − 1.</summary>
    public int NextIndex(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    public void FillUniform(Span<double> values)
    {
        foreach (ref var value in values)
        {
            value = NextUniform();
        }
    }

    public void FillNormal(Span<double> values)
    {
        foreach (ref var value in values)
        {
            value = NextNormal();
        }
    }

    private static ulong Mix(ulong z)
    {
        z += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    private ulong Next()
    {
        var result = BitOperations.RotateLeft(s0 + s3, 23) + s0;
        var t = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= t;
        s3 = BitOperations.RotateLeft(s3, 45);
        return result;
    }
}

using Fiable.Numerics.Simd;

namespace Fiable.Numerics;

/// <summary>
/// The random numbers of one block of work, fixed by the seed, the stage and the block's index, and the same on any processor.
/// </summary>
internal sealed unsafe class RandomStream
{
    private const int Batch = 4 * Kernel.Group;
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private readonly ulong[] state = new ulong[4 * Kernel.Group];
    private readonly double[] uniforms = new double[Batch];
    private readonly double[] normals = new double[Batch];
    private int uniformsLeft;
    private int normalsLeft;

    public RandomStream(long seed, long stage, long block)
    {
        var key = SplitMix(SplitMix(SplitMix((ulong)seed) + (ulong)stage) + (ulong)block);
        for (var i = 0; i < state.Length; i++)
        {
            state[i] = SplitMix(key + ((ulong)i * Golden));
        }
    }

    /// <summary>
    /// A uniform number below this power of two is drawn again inside that range, as often as it recurs.
    /// So 52 random bits do not clip the tails of the normal or the exponential.
    /// </summary>
    internal double RedrawBelow { get; init; } = 1.0 / (1 << 24);

    /// <summary>A uniform number strictly between 0 and 1.</summary>
    public double NextUniform()
    {
        if (uniformsLeft == 0)
        {
            FillUniform(uniforms);
            uniformsLeft = Batch;
        }

        return uniforms[--uniformsLeft];
    }

    public double NextNormal()
    {
        if (normalsLeft == 0)
        {
            FillNormal(normals);
            normalsLeft = Batch;
        }

        return normals[--normalsLeft];
    }

    /// <summary>A whole number from 0 to <paramref name="count"/> − 1.</summary>
    public int NextIndex(int count) => Math.Min((int)(NextUniform() * count), count - 1);

    public void FillUniform(Span<double> values)
    {
        var whole = values[..(values.Length & -Kernel.Group)];
        if (Generate(whole))
        {
            foreach (ref var value in whole)
            {
                value = value < RedrawBelow ? Redraw() : value;
            }
        }

        foreach (ref var value in values[whole.Length..])
        {
            value = NextUniform();
        }
    }

    public void FillNormal(Span<double> values, double mean = 0, double standardDeviation = 1)
    {
        var whole = values[..(values.Length & (-2 * Kernel.Group))];
        FillUniform(whole);
        fixed (double* first = whole)
        {
            var kernel = new NormalKernel(first, whole.Length, mean, standardDeviation);
            if (whole.Length % (4 * Kernel.Group) == 0)
            {
                Kernel.RunTwinned(ref kernel);
            }
            else
            {
                Kernel.Run(ref kernel);
            }
        }

        foreach (ref var value in values[whole.Length..])
        {
            value = Math.FusedMultiplyAdd(NextNormal(), standardDeviation, mean);
        }
    }

    private static ulong SplitMix(ulong z)
    {
        z += Golden;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    private bool Generate(Span<double> whole)
    {
        fixed (ulong* words = state)
        fixed (double* first = whole)
        {
            var kernel = new UniformKernel((double*)words, first, whole.Length, RedrawBelow);
            // The generators make one group, which the widest vector fills alone.
            if (Kernel.Width < 512)
            {
                Kernel.RunTwinned(ref kernel);
            }
            else
            {
                Kernel.Run(ref kernel);
            }

            return kernel.SawSmall;
        }
    }

    private double Redraw()
    {
        Span<double> fresh = stackalloc double[Kernel.Group];
        var range = 1.0;
        do
        {
            range *= RedrawBelow;
            Generate(fresh);
        }
        while (fresh[0] < RedrawBelow);
        return range * fresh[0];
    }
}

using System.Runtime.CompilerServices;

namespace Fiable.Numerics.Simd;

/// <summary>
/// Eight xoshiro256++ generators side by side (Blackman and Vigna), giving uniform numbers (k + ½) / 2⁵² for whole groups.
/// </summary>
internal unsafe struct UniformKernel(double* state, double* values, int count, double small) : IKernel
{
    /// <summary>1 − 2⁻⁵³, which takes a number from [1, 2) to the middle of its step in (0, 1).</summary>
    public const double AlmostOne = 1 - (1.0 / (1L << 53));

    /// <summary>Whether any value came out below the given small one.</summary>
    public bool SawSmall { get; private set; }

    [MethodImpl(Kernel.Hot)]
    public void Run<T>()
        where T : unmanaged, ILanes<T>
    {
        const int Group = Kernel.Group;
        T below = 0, limit = small;
        for (var lane = 0; lane < Group; lane += T.Count)
        {
            var own = state + lane;
            T s0 = T.Load(own), s1 = T.Load(own + Group), s2 = T.Load(own + (2 * Group)), s3 = T.Load(own + (3 * Group));
            for (double* next = values + lane, end = values + count; next < end; next += Group)
            {
                var bits = T.AddBits(T.RotateLeft(T.AddBits(s0, s3), 23), s0);
                var shifted = s1 << 17;
                s2 ^= s0;
                s3 ^= s1;
                s1 ^= s2;
                s0 ^= s3;
                s2 ^= shifted;
                s3 = T.RotateLeft(s3, 45);
                var uniform = ((bits >>> 12) | 1.0) - AlmostOne;
                below |= uniform - limit;
                T.Store(uniform, next);
            }

            T.Store(s0, own);
            T.Store(s1, own + Group);
            T.Store(s2, own + (2 * Group));
            T.Store(s3, own + (3 * Group));
        }

        SawSmall = T.Flags(below) != 0;
    }
}

/// <summary>Turns uniform numbers into normal ones in place, two groups at a time (Box and Muller).</summary>
internal readonly unsafe struct NormalKernel(double* values, int count, double mean, double deviation) : IKernel
{
    // Two short loops overlap better in the processor than one long one.
    [MethodImpl(Kernel.Hot)]
    public void Run<T>()
        where T : unmanaged, ILanes<T>
    {
        var end = values + count;
        var step = 2 * Math.Max(Kernel.Group, T.Count);
        T spread = deviation, centre = mean;
        for (var lane = 0; lane < Kernel.Group; lane += T.Count)
        {
            for (var next = values + lane; next < end; next += step)
            {
                T.StoreAlternate(LaneMath.PositiveLog(T.LoadAlternate(next)) * -2, next);
            }

            for (var next = values + lane; next < end; next += step)
            {
                // Doubling an angle within ±π/4 covers half the circle; the uniform's last bit picks the half.
                var turn = T.LoadAlternate(next + Kernel.Group);
                var radius = T.Sqrt(T.LoadAlternate(next)) ^ ((turn + UniformKernel.AlmostOne) << 63);
                var angle = T.Fma(turn, Math.PI / 2, -Math.PI / 4);
                var sine = LaneMath.SmallSin(angle);
                var twice = sine + sine;
                T.StoreAlternate(T.Fma(radius * T.Fma(twice, LaneMath.Negate(sine), 1), spread, centre), next);
                T.StoreAlternate(T.Fma(radius * twice * LaneMath.SmallCos(angle), spread, centre), next + Kernel.Group);
            }
        }
    }
}

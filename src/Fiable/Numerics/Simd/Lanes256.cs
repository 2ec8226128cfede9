using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Fiable.Numerics.Simd;

/// <summary>Four lanes: AVX2.</summary>
internal readonly unsafe struct Lanes256 : ILanes<Lanes256>
{
    private readonly Vector256<double> lanes;

    [MethodImpl(Kernel.Inline)]
    private Lanes256(Vector256<double> lanes) => this.lanes = lanes;

    public static int Count => 4;

    [MethodImpl(Kernel.Inline)]
    public static implicit operator Lanes256(double value) => new(Vector256.Create(value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.lanes + b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.lanes - b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.lanes * b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 operator /(Lanes256 a, Lanes256 b) => new(a.lanes / b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 operator &(Lanes256 a, Lanes256 b) => new(a.lanes & b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 operator |(Lanes256 a, Lanes256 b) => new(a.lanes | b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 operator ^(Lanes256 a, Lanes256 b) => new(a.lanes ^ b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 operator <<(Lanes256 a, int bits) => new((a.lanes.AsUInt64() << bits).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 operator >>>(Lanes256 a, int bits) => new((a.lanes.AsUInt64() >>> bits).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 Bits(ulong bits) => new(Vector256.Create(bits).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 Load(double* source) => new(Vector256.Load(source));

    [MethodImpl(Kernel.Inline)]
    public static void Store(Lanes256 value, double* target) => value.lanes.Store(target);

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 AddBits(Lanes256 a, Lanes256 b) => new((a.lanes.AsUInt64() + b.lanes.AsUInt64()).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 RotateLeft(Lanes256 a, byte bits) => (a << bits) | (a >>> (64 - bits));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 Fma(Lanes256 a, Lanes256 b, Lanes256 c) => new(Vector256.FusedMultiplyAdd(a.lanes, b.lanes, c.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 Sqrt(Lanes256 a) => new(Vector256.Sqrt(a.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 Floor(Lanes256 a) => new(Vector256.Floor(a.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 Min(Lanes256 a, Lanes256 b) => new(Vector256.Min(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.Max(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 Less(Lanes256 a, Lanes256 b) => new(Vector256.LessThan(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 LessOrEqual(Lanes256 a, Lanes256 b) => new(Vector256.LessThanOrEqual(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 Equal(Lanes256 a, Lanes256 b) => new(Vector256.Equals(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 whereSet, Lanes256 elsewhere) =>
        new(Vector256.ConditionalSelect(mask.lanes, whereSet.lanes, elsewhere.lanes));

    [MethodImpl(Kernel.Inline)]
    public static uint Flags(Lanes256 mask) => (uint)mask.lanes.ExtractMostSignificantBits();

    [MethodImpl(Kernel.Inline)]
    public static (Lanes256 First, Lanes256 Second) Lookup(double* table, Lanes256 index)
    {
        // Plain loads and two shuffles are several times faster than gathers.
        var offsets = (index.lanes.AsInt64() & Vector256.Create(15L)) << 1;
        var even = Vector256.Create(Vector128.Load(table + 32 + offsets[0]), Vector128.Load(table + 32 + offsets[2]));
        var odd = Vector256.Create(Vector128.Load(table + 32 + offsets[1]), Vector128.Load(table + 32 + offsets[3]));
        return (new(Avx.UnpackLow(even, odd)), new(Avx.UnpackHigh(even, odd)));
    }
}

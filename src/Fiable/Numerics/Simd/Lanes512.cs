using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Fiable.Numerics.Simd;

/// <summary>Eight lanes: AVX-512.</summary>
internal readonly unsafe struct Lanes512 : ILanes<Lanes512>
{
    private readonly Vector512<double> lanes;

    [MethodImpl(Kernel.Inline)]
    private Lanes512(Vector512<double> lanes) => this.lanes = lanes;

    public static int Count => 8;

    [MethodImpl(Kernel.Inline)]
    public static implicit operator Lanes512(double value) => new(Vector512.Create(value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.lanes + b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.lanes - b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.lanes * b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a.lanes / b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 operator &(Lanes512 a, Lanes512 b) => new(a.lanes & b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 operator |(Lanes512 a, Lanes512 b) => new(a.lanes | b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 operator ^(Lanes512 a, Lanes512 b) => new(a.lanes ^ b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 operator <<(Lanes512 a, int bits) => new((a.lanes.AsUInt64() << bits).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 operator >>>(Lanes512 a, int bits) => new((a.lanes.AsUInt64() >>> bits).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 Bits(ulong bits) => new(Vector512.Create(bits).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 Load(double* source) => new(Vector512.Load(source));

    [MethodImpl(Kernel.Inline)]
    public static void Store(Lanes512 value, double* target) => value.lanes.Store(target);

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 AddBits(Lanes512 a, Lanes512 b) => new((a.lanes.AsUInt64() + b.lanes.AsUInt64()).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 RotateLeft(Lanes512 a, byte bits) =>
        new(Avx512F.RotateLeftVariable(a.lanes.AsUInt64(), Vector512.Create((ulong)bits)).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 Fma(Lanes512 a, Lanes512 b, Lanes512 c) => new(Vector512.FusedMultiplyAdd(a.lanes, b.lanes, c.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 Sqrt(Lanes512 a) => new(Vector512.Sqrt(a.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 Floor(Lanes512 a) => new(Vector512.Floor(a.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.Min(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.Max(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 Less(Lanes512 a, Lanes512 b) => new(Vector512.LessThan(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 LessOrEqual(Lanes512 a, Lanes512 b) => new(Vector512.LessThanOrEqual(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 Equal(Lanes512 a, Lanes512 b) => new(Vector512.Equals(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 whereSet, Lanes512 elsewhere) =>
        new(Vector512.ConditionalSelect(mask.lanes, whereSet.lanes, elsewhere.lanes));

    [MethodImpl(Kernel.Inline)]
    public static uint Flags(Lanes512 mask) => (uint)mask.lanes.ExtractMostSignificantBits();

    [MethodImpl(Kernel.Inline)]
    public static (Lanes512 First, Lanes512 Second) Lookup(double* table, Lanes512 index) => (
        new(Avx512F.PermuteVar8x64x2(Vector512.Load(table), index.lanes.AsInt64(), Vector512.Load(table + 8))),
        new(Avx512F.PermuteVar8x64x2(Vector512.Load(table + 16), index.lanes.AsInt64(), Vector512.Load(table + 24))));
}

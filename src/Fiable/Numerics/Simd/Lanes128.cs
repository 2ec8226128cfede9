using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Fiable.Numerics.Simd;

/// <summary>Two lanes: Arm, SSE, or plain scalar code where there are no vector instructions.</summary>
internal readonly unsafe struct Lanes128 : ILanes<Lanes128>
{
    private readonly Vector128<double> lanes;

    [MethodImpl(Kernel.Inline)]
    private Lanes128(Vector128<double> lanes) => this.lanes = lanes;

    public static int Count => 2;

    [MethodImpl(Kernel.Inline)]
    public static implicit operator Lanes128(double value) => new(Vector128.Create(value));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.lanes + b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.lanes - b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.lanes * b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 operator /(Lanes128 a, Lanes128 b) => new(a.lanes / b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 operator &(Lanes128 a, Lanes128 b) => new(a.lanes & b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 operator |(Lanes128 a, Lanes128 b) => new(a.lanes | b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 operator ^(Lanes128 a, Lanes128 b) => new(a.lanes ^ b.lanes);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 operator <<(Lanes128 a, int bits) => new((a.lanes.AsUInt64() << bits).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 operator >>>(Lanes128 a, int bits) => new((a.lanes.AsUInt64() >>> bits).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 Bits(ulong bits) => new(Vector128.Create(bits).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 Load(double* source) => new(Vector128.Load(source));

    [MethodImpl(Kernel.Inline)]
    public static void Store(Lanes128 value, double* target) => value.lanes.Store(target);

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 AddBits(Lanes128 a, Lanes128 b) => new((a.lanes.AsUInt64() + b.lanes.AsUInt64()).AsDouble());

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 RotateLeft(Lanes128 a, byte bits) => (a << bits) | (a >>> (64 - bits));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 Fma(Lanes128 a, Lanes128 b, Lanes128 c) => new(Vector128.FusedMultiplyAdd(a.lanes, b.lanes, c.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 Sqrt(Lanes128 a) => new(Vector128.Sqrt(a.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 Floor(Lanes128 a) => new(Vector128.Floor(a.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 Min(Lanes128 a, Lanes128 b) => new(Vector128.Min(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.Max(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 Less(Lanes128 a, Lanes128 b) => new(Vector128.LessThan(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 LessOrEqual(Lanes128 a, Lanes128 b) => new(Vector128.LessThanOrEqual(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 Equal(Lanes128 a, Lanes128 b) => new(Vector128.Equals(a.lanes, b.lanes));

    [MethodImpl(Kernel.Inline)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 whereSet, Lanes128 elsewhere) =>
        new(Vector128.ConditionalSelect(mask.lanes, whereSet.lanes, elsewhere.lanes));

    [MethodImpl(Kernel.Inline)]
    public static uint Flags(Lanes128 mask) => (uint)mask.lanes.ExtractMostSignificantBits();

    [MethodImpl(Kernel.Inline)]
    public static (Lanes128 First, Lanes128 Second) Lookup(double* table, Lanes128 index)
    {
        var (low, high) = (index.lanes.AsInt64()[0] & 15, index.lanes.AsInt64()[1] & 15);
        return (new(Vector128.Create(table[low], table[high])), new(Vector128.Create(table[16 + low], table[16 + high])));
    }
}

using System.Runtime.CompilerServices;

namespace Fiable.Numerics.Simd;

/// <summary>Two vectors as one. Their steps interleave, so the processor has work while a long polynomial waits on itself.</summary>
internal readonly unsafe struct Twin<T> : ILanes<Twin<T>>
    where T : unmanaged, ILanes<T>
{
    private readonly T low, high;

    [MethodImpl(Kernel.Inline)]
    private Twin(T low, T high)
    {
        this.low = low;
        this.high = high;
    }

    public static int Count
    {
        [MethodImpl(Kernel.Inline)]
        get => 2 * T.Count;
    }

    private static int AlternateGap
    {
        [MethodImpl(Kernel.Inline)]
        get => T.Count == Kernel.Group ? 2 * Kernel.Group : T.Count;
    }

    [MethodImpl(Kernel.Inline)]
    public static implicit operator Twin<T>(double value) => Both(value);

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> operator +(Twin<T> a, Twin<T> b) => new(a.low + b.low, a.high + b.high);

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> operator -(Twin<T> a, Twin<T> b) => new(a.low - b.low, a.high - b.high);

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> operator *(Twin<T> a, Twin<T> b) => new(a.low * b.low, a.high * b.high);

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> operator /(Twin<T> a, Twin<T> b) => new(a.low / b.low, a.high / b.high);

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> operator &(Twin<T> a, Twin<T> b) => new(a.low & b.low, a.high & b.high);

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> operator |(Twin<T> a, Twin<T> b) => new(a.low | b.low, a.high | b.high);

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> operator ^(Twin<T> a, Twin<T> b) => new(a.low ^ b.low, a.high ^ b.high);

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> operator <<(Twin<T> a, int bits) => new(a.low << bits, a.high << bits);

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> operator >>>(Twin<T> a, int bits) => new(a.low >>> bits, a.high >>> bits);

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> Bits(ulong bits) => Both(T.Bits(bits));

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> Load(double* source) => new(T.Load(source), T.Load(source + T.Count));

    [MethodImpl(Kernel.Inline)]
    public static void Store(Twin<T> value, double* target)
    {
        T.Store(value.low, target);
        T.Store(value.high, target + T.Count);
    }

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> LoadAlternate(double* source) => new(T.Load(source), T.Load(source + AlternateGap));

    [MethodImpl(Kernel.Inline)]
    public static void StoreAlternate(Twin<T> value, double* target)
    {
        T.Store(value.low, target);
        T.Store(value.high, target + AlternateGap);
    }

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> RotateLeft(Twin<T> a, byte bits) => new(T.RotateLeft(a.low, bits), T.RotateLeft(a.high, bits));

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> Sqrt(Twin<T> a) => new(T.Sqrt(a.low), T.Sqrt(a.high));

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> Floor(Twin<T> a) => new(T.Floor(a.low), T.Floor(a.high));

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> AddBits(Twin<T> a, Twin<T> b) => new(T.AddBits(a.low, b.low), T.AddBits(a.high, b.high));

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> Min(Twin<T> a, Twin<T> b) => new(T.Min(a.low, b.low), T.Min(a.high, b.high));

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> Max(Twin<T> a, Twin<T> b) => new(T.Max(a.low, b.low), T.Max(a.high, b.high));

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> Less(Twin<T> a, Twin<T> b) => new(T.Less(a.low, b.low), T.Less(a.high, b.high));

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> LessOrEqual(Twin<T> a, Twin<T> b) => new(T.LessOrEqual(a.low, b.low), T.LessOrEqual(a.high, b.high));

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> Equal(Twin<T> a, Twin<T> b) => new(T.Equal(a.low, b.low), T.Equal(a.high, b.high));

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> Fma(Twin<T> a, Twin<T> b, Twin<T> c) => new(T.Fma(a.low, b.low, c.low), T.Fma(a.high, b.high, c.high));

    [MethodImpl(Kernel.Inline)]
    public static Twin<T> Select(Twin<T> mask, Twin<T> whereSet, Twin<T> elsewhere) =>
        new(T.Select(mask.low, whereSet.low, elsewhere.low), T.Select(mask.high, whereSet.high, elsewhere.high));

    [MethodImpl(Kernel.Inline)]
    public static uint Flags(Twin<T> mask) => T.Flags(mask.low) | (T.Flags(mask.high) << T.Count);

    [MethodImpl(Kernel.Inline)]
    public static (Twin<T> First, Twin<T> Second) Lookup(double* table, Twin<T> index)
    {
        var (lowFirst, lowSecond) = T.Lookup(table, index.low);
        var (highFirst, highSecond) = T.Lookup(table, index.high);
        return (new(lowFirst, highFirst), new(lowSecond, highSecond));
    }

    [MethodImpl(Kernel.Inline)]
    private static Twin<T> Both(T value) => new(value, value);
}

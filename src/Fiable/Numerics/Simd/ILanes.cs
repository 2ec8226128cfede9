namespace Fiable.Numerics.Simd;

/// <summary>
/// A vector of doubles of some width, so that each kernel is written once. Every operation is exactly rounded or works on bits,
/// which gives the same digits at any width and on any processor. A mask has all bits set in the lanes where it holds.
/// </summary>
internal unsafe interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator ^(T a, T b);

    static abstract T operator <<(T a, int bits);

    static abstract T operator >>>(T a, int bits);

    static abstract T Bits(ulong bits);

    static abstract T Load(double* source);

    static abstract void Store(T value, double* target);

    /// <summary>Loads from every other group, which matters only to a vector longer than one group.</summary>
    static virtual T LoadAlternate(double* source) => T.Load(source);

    static virtual void StoreAlternate(T value, double* target) => T.Store(value, target);

    /// <summary>The sum of the lanes as 64-bit integers.</summary>
    static abstract T AddBits(T a, T b);

    static abstract T RotateLeft(T a, byte bits);

    /// <summary>a × b + c, rounded once.</summary>
    static abstract T Fma(T a, T b, T c);

    static abstract T Sqrt(T a);

    static abstract T Floor(T a);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T Less(T a, T b);

    static abstract T LessOrEqual(T a, T b);

    static abstract T Equal(T a, T b);

    static abstract T Select(T mask, T whereSet, T elsewhere);

    /// <summary>One bit a lane of a mask.</summary>
    static abstract uint Flags(T mask);

    /// <summary>One of 16 pairs, by the lowest four bits of each lane.</summary>
    /// <param name="table">The 16 first values, the 16 second values, then the same 16 pairs side
    /// by side: widths differ in which is faster.</param>
    /// <param name="index">Which pair.</param>
    static abstract (T First, T Second) Lookup(double* table, T index);
}

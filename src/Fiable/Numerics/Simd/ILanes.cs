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

    /// <summary>The entries of a table of 16, by the lowest four bits of each lane.</summary>
    static abstract T Lookup(double* table, T index);
}

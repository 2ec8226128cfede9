using System.Runtime.CompilerServices;

namespace Fiable.Numerics.Simd;

/// <summary>scale × a + shift.</summary>
internal readonly struct AffineLanes(double scale, double shift) : ILaneFunction
{
    public static bool IsShort => true;

    [MethodImpl(Kernel.Inline)]
    public T Apply<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T> => T.Fma(a, scale, shift);
}

/// <summary>exp(scale × a + shift).</summary>
internal readonly struct ExpLanes(double scale, double shift) : ILaneFunction
{
    public static bool IsShort => true;

    [MethodImpl(Kernel.Inline)]
    public T Apply<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T> => LaneMath.Exp(T.Fma(a, scale, shift));
}

/// <summary>scale × ln a + shift.</summary>
internal readonly struct LogLanes(double scale, double shift) : ILaneFunction
{
    [MethodImpl(Kernel.Inline)]
    public T Apply<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T> => T.Fma(LaneMath.Log(a), scale, shift);
}

/// <summary>factor × a + b.</summary>
internal readonly struct AddScaledLanes(double factor) : ILaneFunction
{
    public static bool IsShort => true;

    [MethodImpl(Kernel.Inline)]
    public T Apply<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T> => T.Fma(a, factor, b);
}

/// <summary>a × b + c.</summary>
internal readonly struct AddProductLanes : ILaneFunction
{
    public static bool IsShort => true;

    [MethodImpl(Kernel.Inline)]
    public T Apply<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T> => T.Fma(a, b, c);
}

internal readonly struct MinLanes : ILaneFunction
{
    [MethodImpl(Kernel.Inline)]
    public T Apply<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T> => T.Min(a, b);
}

internal readonly struct MaxLanes : ILaneFunction
{
    [MethodImpl(Kernel.Inline)]
    public T Apply<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T> => T.Max(a, b);
}

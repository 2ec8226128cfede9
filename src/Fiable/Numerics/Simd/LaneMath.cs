using System.Runtime.CompilerServices;

namespace Fiable.Numerics.Simd;

/// <summary>Elementary functions of vectors, good to about two units in the last place.</summary>
/// <remarks>Each polynomial interpolates its function at Chebyshev points of the reduced range (mpmath's chebyfit, at 50 digits).</remarks>
internal static unsafe class LaneMath
{
    /// <summary>Adding 1.5 × 2⁵² rounds a number to a whole one, and leaves that in the low bits.</summary>
    public const double Rounder = 6755399441055744;

    public const double LargestAngle = 1e9;

    private const ulong SignBit = 1UL << 63;
    private const double Ln2 = 0.6931471805599453, Ln2Rest = 2.3190468138462996e-17;

    [MethodImpl(Kernel.Inline)]
    public static T Abs<T>(T x)
        where T : unmanaged, ILanes<T> => x & T.Bits(~SignBit);

    [MethodImpl(Kernel.Inline)]
    public static T Negate<T>(T x)
        where T : unmanaged, ILanes<T> => x ^ T.Bits(SignBit);

    [MethodImpl(Kernel.Inline)]
    public static T Exp<T>(T x)
        where T : unmanaged, ILanes<T> => Kernel.All(T.LessOrEqual(Abs(x), 700)) ? ModerateExp(x) : ExtremeExp(x);

    [MethodImpl(Kernel.Inline)]
    public static T Log<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        var ordinary = T.LessOrEqual(1e-307, x) & T.LessOrEqual(x, 1e308);
        var value = PositiveLog(x);
        return Kernel.All(ordinary) ? value : Kernel.Mend(value, ordinary, x, x, &ScalarLog);
    }

    /// <summary>ln x, for x that is positive, finite and not subnormal.</summary>
    [MethodImpl(Kernel.Inline)]
    public static T PositiveLog<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        // Splits x into 2^exponent × m with m from √½ to √2; then ln m = 2 atanh((m − 1) / (m + 1)).
        const ulong SqrtHalf = 0x3FE6A09E667F3BCD, One = 0x3FF0000000000000, TwoTo52 = 0x4330000000000000;
        var shifted = T.AddBits(x, T.Bits(One - SqrtHalf));
        var exponent = ((shifted >>> 52) | T.Bits(TwoTo52)) - (4503599627370496.0 + 1023);
        var m = T.AddBits(shifted & T.Bits((1UL << 52) - 1), T.Bits(SqrtHalf));
        var s = (m - 1) / (m + 1);
        var z = s * s;
        var zz = z * z;
        var even = T.Fma(T.Fma(T.Fma(0.14617807153417325, zz, 0.1818289243253687), zz, 0.28571428626253836), zz, 0.666666666666667);
        var odd = T.Fma(T.Fma(0.15331611722055008, zz, 0.22222211089379496), zz, 0.3999999999989889);
        return T.Fma(exponent, Ln2, T.Fma(s * z, T.Fma(odd, z, even), s + s));
    }

    /// <summary>sin x, for |x| up to π/4.</summary>
    [MethodImpl(Kernel.Inline)]
    public static T SmallSin<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        var z = x * x;
        var high = T.Fma(
            T.Fma(T.Fma(1.5917988979397435e-10, z, -2.5051129896450185e-08), z, 2.7557316093198404e-06), z, -0.00019841269836740532);
        return T.Fma(x * z, T.Fma(T.Fma(high, z, 0.008333333333330936), z, -0.16666666666666666), x);
    }

    /// <summary>cos x, for |x| up to π/4.</summary>
    [MethodImpl(Kernel.Inline)]
    public static T SmallCos<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        var z = x * x;
        var high = T.Fma(
            T.Fma(T.Fma(-1.1382544645349108e-11, z, 2.087614504941318e-09), z, -2.755731726587808e-07), z, 2.48015872987544e-05);
        return T.Fma(T.Fma(T.Fma(T.Fma(high, z, -0.0013888888888887389), z, 0.041666666666666664), z, -0.5), z, 1);
    }

    /// <summary>sin(x + quarters × π/2), for |x| up to <see cref="LargestAngle"/>.</summary>
    [MethodImpl(Kernel.Inline)]
    public static T ShiftedSin<T>(T x, double quarters)
        where T : unmanaged, ILanes<T>
    {
        var rounded = T.Fma(x, 2 / Math.PI, Rounder);
        var turns = rounded - Rounder;
        var r = T.Fma(turns, 1.4973849048591698e-33, T.Fma(turns, -6.123233995736766e-17, T.Fma(turns, -Math.PI / 2, x)));
        var quadrant = rounded + quarters;
        var isEven = T.Equal((quadrant << 63) | 1.0, 1.0);
        return T.Select(isEven, SmallSin(r), SmallCos(r)) ^ ((quadrant >>> 1) << 63);
    }

    [MethodImpl(Kernel.Inline)]
    private static T ModerateExp<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        var rounded = T.Fma(x, 1 / Ln2, Rounder);
        return T.AddBits(ReducedExp(x, rounded - Rounder), rounded << 52);
    }

    // Scaling in two steps lets the result overflow or fade to zero as it should. Vanishing weights make this path common.
    [MethodImpl(Kernel.Hot)]
    private static T ExtremeExp<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        var vanishes = T.Less(x, -746);
        x = T.Select(vanishes, 0, T.Min(x, 710));
        var power = T.Fma(x, 1 / Ln2, Rounder) - Rounder;
        var half = T.Floor(power * 0.5);
        return T.Select(vanishes, 0, ReducedExp(x, power) * ((half + (Rounder + 1023)) << 52) * ((power - half + (Rounder + 1023)) << 52));
    }

    [MethodImpl(Kernel.Inline)]
    private static T ReducedExp<T>(T x, T power)
        where T : unmanaged, ILanes<T>
    {
        var r = T.Fma(power, -Ln2Rest, T.Fma(power, -Ln2, x));
        var z = r * r;
        var even = T.Fma(
            T.Fma(T.Fma(2.7620201591031547e-07, z, 2.4801521057868204e-05), z, 0.0013888888917367081), z, 0.041666666666623824);
        var odd = T.Fma(
            T.Fma(T.Fma(2.5100472505694996e-08, z, 2.7557268276905696e-06), z, 0.00019841269863171557), z, 0.008333333333330039);
        return T.Fma(T.Fma(T.Fma(odd, z, 0.16666666666666669), r, T.Fma(even, z, 0.5000000000000001)), z, r) + 1;
    }

    private static double ScalarLog(double x, double unused) => Math.Log(x);
}

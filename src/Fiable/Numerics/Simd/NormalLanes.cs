using System.Runtime.CompilerServices;

namespace Fiable.Numerics.Simd;

/// <summary>Φ(u), accurate in relative terms in the lower tail.</summary>
internal readonly struct NormalCdfLanes() : ILaneFunction
{
    private const double Knee = 4, Farthest = 40;

    // Φ(−a) exp(a²/2) is smooth in t = Knee / (Knee + a), all the way to infinity.
    private static readonly PiecewisePolynomial Table = new(t => ScaledTail((Knee / t) - Knee), 0.05, 1.0001);

    private readonly PiecewisePolynomial.View scaledTail = Table.Lanes;

    [MethodImpl(Kernel.Inline)]
    public T Apply<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T>
    {
        var tail = Tail(a);
        return T.Select(T.Less(0, a), 1 - tail, tail);
    }

    /// <summary>Φ(−|a|).</summary>
    [MethodImpl(Kernel.Inline)]
    public T Tail<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        var size = T.Min(LaneMath.Abs(a), Farthest);
        var square = size * size;
        var rounding = T.Fma(size, size, LaneMath.Negate(square));
        return scaledTail.At(Knee / (size + Knee)) * T.Fma(rounding, -0.5, 1) * LaneMath.Exp(square * -0.5);
    }

    private static double ScaledTail(double a)
    {
        if (a < 3)
        {
            return StandardNormal.Cdf(-a) * Math.Exp(0.5 * a * a);
        }

        // Laplace's continued fraction for the Mills ratio.
        var fraction = a;
        for (var k = 80; k > 0; k--)
        {
            fraction = a + (k / fraction);
        }

        return StandardNormal.Density(0) / fraction;
    }
}

/// <summary>Φ⁻¹(p), to about 10⁻¹⁵ of the larger of 1 and its size.</summary>
internal readonly unsafe struct NormalQuantileLanes() : ILaneFunction
{
    // The quantile is smooth in ln(−ln p).
    private static readonly PiecewisePolynomial Table = new(s => StandardNormal.Quantile(Math.Exp(-Math.Exp(s))), -0.37, 6.55);

    private readonly PiecewisePolynomial.View lowerHalf = Table.Lanes;

    [MethodImpl(Kernel.Inline)]
    public T Apply<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T>
    {
        var upper = T.Less(0.5, a);
        var tail = T.Select(upper, 1 - a, a);
        var value = lowerHalf.At(LaneMath.PositiveLog(LaneMath.Negate(LaneMath.PositiveLog(tail)))) ^ (upper << 63);
        var ordinary = T.LessOrEqual(1e-300, tail);
        return Kernel.All(ordinary) ? value : Kernel.Mend(value, ordinary, a, a, &Exact);
    }

    private static double Exact(double p, double unused) => p is >= 0 and <= 1 ? StandardNormal.Quantile(p) : double.NaN;
}

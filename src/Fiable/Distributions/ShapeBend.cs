using Fiable.Numerics;

namespace Fiable.Distributions;

/// <summary>The map (exp(shape × t) − 1)/shape, which turns Gumbel into GEV and exponential into generalised Pareto.</summary>
internal static class ShapeBend
{
    public static double Bend(double reduced, double shape) => shape == 0 ? reduced : Precise.Expm1(shape * reduced) / shape;

    public static double Straighten(double bent, double shape) => shape == 0 ? bent : Precise.Log1p(Math.Max(shape * bent, -1)) / shape;

    /// <summary>The logarithm of exp(−t) over the slope of the map.</summary>
    public static double LogDecay(double reduced, double shape) => shape == -1 ? 0 : -(1 + shape) * reduced;
}

using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>The strength of steel struts after Galambos, by the slenderness (KL / πr) √(fy / E).</summary>
internal static class Galambos
{
    private const double TableStep = 0.2;

    // From a slenderness of 0, where it is the cov in tension, to 1.6. The last value stands beyond that.
    private static readonly double[] Covs = [0.11, 0.12, 0.13, 0.15, 0.17, 0.18, 0.17, 0.16, 0.15];

    public static Formula Slenderness(Formula effectiveLength, Formula area, Formula inertia, Formula yieldStress, Formula modulus) =>
        effectiveLength / Math.PI * Formula.Apply(Operation.Sqrt,
            area * Formula.Apply(Operation.Max, yieldStress, 0) / (inertia * modulus));

    /// <summary>The buckling load over the squash load: Johnson's parabola up to √2, and Euler's curve beyond.</summary>
    public static Formula Reduction(Formula slenderness)
    {
        var square = slenderness * slenderness;
        return Formula.Apply(Operation.If, Formula.Apply(Operation.LessOrEqual, square, 2), 1 - (square / 4), 1 / square);
    }

    public static Formula CompressionCov(Formula slenderness) => Covs[0] + Formula.Sum(Enumerable.Range(0, Covs.Length - 1).Select(row =>
        (Covs[row + 1] - Covs[row]) * Formula.Apply(Operation.Min, Formula.Apply(Operation.Max, (slenderness / TableStep) - row, 0), 1)));
}

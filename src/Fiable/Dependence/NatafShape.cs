using System.Globalization;
using Fiable.Distributions;

namespace Fiable.Dependence;

/// <summary>
/// A distribution scaled to mean 0 and variance 1, as a function of a standard normal. That is all that correlation depends on.
/// </summary>
internal sealed class NatafShape(Distribution distribution)
{
    public const int Terms = 100;

    public Distribution Distribution => distribution;

    public double[] Breaks => field ??= [.. distribution.Breaks];

    /// <summary>Its coefficients on the orthonormal Hermite polynomials of degree 0 to <see cref="Terms"/>.</summary>
    public double[] Coefficients => field ??= Expand();

    /// <summary>The root of the variance that the coefficients leave out.</summary>
    public double Remainder => Math.Sqrt(Math.Max(0, 1 - Coefficients.Sum(coefficient => coefficient * coefficient)));

    private double[] Moments => field ??= [distribution.Mean, distribution.StandardDeviation];

    /// <summary>A key that is equal for distributions only if they differ in nothing but location and scale.</summary>
    public static object KeyOf(Distribution distribution) => (distribution.GetType(), distribution switch
    {
        Normal or Gumbel or GumbelMin or Uniform or Exponential => "",
        Lognormal lognormal => Key(lognormal.LogStandardDeviation),
        OneSidedExtreme extreme => Key(extreme.Shape),
        Gev gev => Key(gev.Shape),
        GeneralizedPareto pareto => Key(pareto.Shape),
        Gamma gamma => Key(gamma.Shape),
        Beta beta => Key(beta.LowerShape, beta.UpperShape),
        Triangular triangular => Key(triangular.Rise / triangular.Width),
        Histogram histogram => Key(histogram.Edges) + Key(histogram.Weights),
        Discrete discrete => Key(discrete.Values) + Key(discrete.Weights),
        Truncated cut => (Key(cut.LowLevel.Normal, cut.HighLevel.Normal), KeyOf(cut.Inner)),
        Extreme extreme => (extreme.IsLargest, extreme.Count, KeyOf(extreme.Inner)),
        _ => (object)distribution,
    });

    /// <summary>The scaled value. It is 0 where the value overflows, which is too far out to count.</summary>
    public double At(double u) => (distribution.FromNormal(u) - Moments[0]) / Moments[1] is var value && double.IsFinite(value) ? value : 0;

    private static string Key(params IEnumerable<double> numbers) =>
        $"({string.Join(' ', numbers.Select(number => number.ToString("G13", CultureInfo.InvariantCulture)))})";

    private double[] Expand()
    {
        var coefficients = new double[Terms + 1];
        double[] roots = [.. Enumerable.Range(0, Terms + 2).Select(degree => Math.Sqrt(degree))];
        foreach (var (u, weight) in NormalQuadrature.Nodes(Breaks))
        {
            var (before, term) = (0.0, weight * At(u));
            for (var degree = 0; degree <= Terms; degree++)
            {
                coefficients[degree] += term;
                (before, term) = (term, ((u * term) - (roots[degree] * before)) / roots[degree + 1]);
            }
        }

        return coefficients;
    }
}

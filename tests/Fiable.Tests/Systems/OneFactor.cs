using Fiable.Numerics;
using Fiable.Systems;

namespace Fiable.Tests.Systems;

/// <summary>
/// Margins that share one normal factor. Given that, they are independent, so any system is a single integral (Dunnett and Sobel).
/// </summary>
internal sealed record OneFactor(double[] Betas, double[] Loadings)
{
    public List<Hyperplane> Planes => [.. Betas.Select((beta, i) => new Hyperplane(
        beta, Loadings.Select((loading, j) => i == j ? Math.Sqrt(1 - (loading * loading)) : 0).Append(Loadings[i])))];

    public double[][] Correlations => [.. Loadings.Select((a, i) => Loadings.Select((b, j) => i == j ? 1 : a * b).ToArray())];

    public static OneFactor Equal(int count, double beta, double rho) =>
        new([.. Enumerable.Repeat(beta, count)], [.. Enumerable.Repeat(Math.Sqrt(rho), count)]);

    /// <summary>By the trapezium rule, which is exact to rounding for an integrand this smooth.</summary>
    public double Exact(Func<double[], double> system, double step = 0.02) =>
        Enumerable.Range(0, (int)(76 / step)).Select(i => (i * step) - 38).Sum(t =>
        step * StandardNormal.Density(t)
        * system([.. Betas.Zip(
            Loadings, (beta, loading) => StandardNormal.Cdf(((loading * t) - beta) / Math.Sqrt(1 - (loading * loading))))]));

    public double All(double step = 0.02) => Exact(each => each.Aggregate((a, b) => a * b), step);

    public double Any() => Exact(each => each.Aggregate((a, b) => a + (b * (1 - a))));
}

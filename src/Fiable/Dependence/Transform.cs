using Fiable.Numerics;

namespace Fiable.Dependence;

/// <summary>The map from independent standard normals u to the variables x. Immutable, and shared between threads.</summary>
/// <remarks>Constants and variables that nothing uses take no dimension of u; they stay at their median.</remarks>
internal sealed class Transform
{
    /// <exception cref="ArgumentException">The correlations are impossible, or conditional variables depend on each other in a circle.</exception>
    public Transform(IReadOnlyList<Marginal> marginals, IReadOnlyList<CorrelatedGroup> groups, IReadOnlySet<string> used)
    {
        if (groups.Count > 0 || marginals.Any(marginal => marginal.Conditional is not null))
        {
            throw new ArgumentException("Only independent variables are supported.");
        }

        Marginals = marginals;
        Random = [.. Enumerable.Range(0, marginals.Count).Where(i => used.Contains(marginals[i].Name) && marginals[i].Distribution!.StandardDeviation != 0)];
    }

    public IReadOnlyList<Marginal> Marginals { get; }

    /// <summary>The number of independent standard normals.</summary>
    public int Dimension => Random.Count;

    /// <summary>The variables that vary with u.</summary>
    public IReadOnlyList<int> Random { get; }

    /// <summary>Each variable's mean; for a conditional one, its mean with the others at theirs.</summary>
    public double[] Means() => [.. Marginals.Select(marginal => marginal.Distribution!.Mean)];

    /// <summary>The variables at one point u.</summary>
    public double[] ToPhysical(ReadOnlySpan<double> u)
    {
        double[] x = [.. Marginals.Select(marginal => marginal.Distribution!.FromNormal(0))];
        for (var i = 0; i < Dimension; i++)
        {
            x[Random[i]] = Marginals[Random[i]].Distribution!.FromNormal(u[i]);
        }

        return x;
    }

    /// <summary>The point u that gives these variables.</summary>
    public double[] ToStandard(IReadOnlyList<double> x) => [.. Random.Select(i => Marginals[i].Distribution!.ToNormal(x[i]))];

    /// <summary>Turns derivatives by x into derivatives by u, at the point <paramref name="u"/>.</summary>
    public void PullBack(ReadOnlySpan<double> u, ReadOnlySpan<double> byX, Span<double> byU)
    {
        for (var i = 0; i < Dimension; i++)
        {
            var distribution = Marginals[Random[i]].Distribution!;
            byU[i] = byX[Random[i]] * Math.Exp(StandardNormal.LogDensity(u[i]) - distribution.LogDensity(distribution.FromNormal(u[i])));
        }
    }

    /// <summary>Each variable's share of the uncertainty along <paramref name="direction"/> at <paramref name="u"/>; they sum to 1.</summary>
    public double[] Importance(ReadOnlySpan<double> u, ReadOnlySpan<double> direction)
    {
        var shares = new double[Marginals.Count];
        var total = VectorMath.Dot(direction, direction);
        for (var i = 0; i < u.Length; i++)
        {
            shares[Random[i]] = direction[i] * direction[i] / total;
        }

        return shares;
    }

    public BlockTransform CreateBlockTransform(int capacity) => new(this, capacity);
}

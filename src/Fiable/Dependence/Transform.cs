using Fiable.Numerics;

namespace Fiable.Dependence;

/// <summary>The map from independent standard normals u to the variables x. Immutable, and shared between threads.</summary>
/// <remarks>
/// Each random variable has a standard normal z of its own, which is one of u or, if it is correlated, a linear mix of them.
/// Constants and variables that nothing uses take no dimension of u; they stay at their median.
/// </remarks>
internal sealed class Transform
{
    private readonly double[] medians;
    private readonly List<ConditionalStep> allSteps;

    /// <exception cref="ArgumentException">
    /// The correlations are impossible, or conditional variables depend on each other in a circle.
    /// </exception>
    public Transform(IReadOnlyList<Marginal> marginals, IReadOnlyList<CorrelatedGroup> groups, IReadOnlySet<string> used)
    {
        Marginals = marginals;
        allSteps = marginals.Any(marginal => marginal.Conditional is not null) ? ConditionalStep.InOrder(marginals) : [];
        bool[] needed = [.. marginals.Select(marginal => used.Contains(marginal.Name))];
        for (var i = allSteps.Count - 1; i >= 0; i--)
        {
            Array.ForEach(allSteps[i].Parents, parent => needed[parent] |= needed[allSteps[i].Variable]);
        }

        Steps = allSteps.FindAll(step => needed[step.Variable]);
        Random = [.. Enumerable.Range(0, marginals.Count).Where(i => needed[i] && marginals[i].Distribution is not { IsConstant: true })];
        Sets = groups.Count == 0 ? [] : CorrelationPlan.Sets(marginals, groups, i => needed[i]);
        Uncorrelated = Sets.Count == 0 ? Random : [.. Random.Except(Sets.SelectMany(set => set.Members))];
        Dimension = Uncorrelated.Count + Sets.Sum(set => set.Dimension);
        medians = [.. marginals.Select(marginal => marginal.Distribution?.FromNormal(0) ?? 0)];
        allSteps.ForEach(step => medians[step.Variable] = step.Value(medians, 0));
    }

    public IReadOnlyList<Marginal> Marginals { get; }

    /// <summary>
    /// The number of independent standard normals. Perfect correlation makes it less than the number of random variables.
    /// </summary>
    public int Dimension { get; }

    /// <summary>The variables that vary with u.</summary>
    public IReadOnlyList<int> Random { get; }

    /// <summary>The variables whose z are the first dimensions of u, in order.</summary>
    public IReadOnlyList<int> Uncorrelated { get; }

    /// <summary>The correlated variables, which take the remaining dimensions of u, set by set.</summary>
    public IReadOnlyList<CorrelatedSet> Sets { get; }

    /// <summary>The conditional variables that vary, each after those that it depends on.</summary>
    public IReadOnlyList<ConditionalStep> Steps { get; }

    /// <summary>Each variable's mean; for a conditional one, its mean with the others at theirs.</summary>
    public double[] Means()
    {
        double[] means = [.. Marginals.Select(marginal => marginal.Distribution?.Mean ?? 0)];
        allSteps.ForEach(step => means[step.Variable] = step.Given(means)?.Mean ?? double.NaN);
        return means;
    }

    /// <summary>Each variable's own standard normal at one point u. This map is linear.</summary>
    public double[] ToNormals(ReadOnlySpan<double> u)
    {
        var z = new double[Marginals.Count];
        var first = 0;
        foreach (var variable in Uncorrelated)
        {
            z[variable] = u[first++];
        }

        foreach (var set in Sets)
        {
            set.Apply(u[first..], z);
            first += set.Dimension;
        }

        return z;
    }

    /// <summary>The variables at one point u.</summary>
    public double[] ToPhysical(ReadOnlySpan<double> u) => FromNormals(ToNormals(u));

    /// <summary>The point u that gives these variables.</summary>
    public double[] ToStandard(IReadOnlyList<double> x)
    {
        var z = new double[Marginals.Count];
        foreach (var variable in Random)
        {
            z[variable] = Marginals[variable].Distribution?.ToNormal(x[variable]) ?? 0;
        }

        foreach (var step in Steps)
        {
            z[step.Variable] = step.Given(x) is not { } given ? double.NaN : given.IsConstant ? 0 : given.ToNormal(x[step.Variable]);
        }

        var u = new double[Dimension];
        var first = TakeUncorrelated(z, u);
        foreach (var set in Sets)
        {
            set.Invert(z, u.AsSpan(first));
            first += set.Dimension;
        }

        return u;
    }

    /// <summary>Turns derivatives by x into derivatives by u, at the point <paramref name="u"/>.</summary>
    public void PullBack(ReadOnlySpan<double> u, ReadOnlySpan<double> byX, Span<double> byU)
    {
        var z = ToNormals(u);
        var (x, derivatives) = (FromNormals(z), byX.ToArray());
        for (var i = Steps.Count - 1; i >= 0; i--)
        {
            var variable = Steps[i].Variable;
            derivatives[variable] = derivatives[variable] == 0 ? 0 : Steps[i].PullBack(x, z[variable], derivatives);
        }

        foreach (var variable in Random)
        {
            if (Marginals[variable].Distribution is { } distribution && derivatives[variable] != 0)
            {
                derivatives[variable] = distribution.Slope(z[variable], x[variable]) is var slope and not 0
                    ? slope * derivatives[variable] : 0;
            }
        }

        var first = TakeUncorrelated(derivatives, byU);
        foreach (var set in Sets)
        {
            set.PullBack(derivatives, byU[first..]);
            first += set.Dimension;
        }
    }

    /// <summary>
    /// Each variable's share of the uncertainty along <paramref name="direction"/> at <paramref name="u"/>; they sum to 1.
    /// </summary>
    /// <remarks>The shares are the squared derivatives by z, which do not depend on the order of correlated variables.</remarks>
    public double[] Importance(ReadOnlySpan<double> u, ReadOnlySpan<double> direction)
    {
        var byZ = new double[Marginals.Count];
        var first = 0;
        foreach (var variable in Uncorrelated)
        {
            byZ[variable] = direction[first++];
        }

        foreach (var set in Sets)
        {
            set.PushForward(direction[first..u.Length], byZ);
            first += set.Dimension;
        }

        var total = VectorMath.Dot(byZ, byZ);
        return [.. byZ.Select(derivative => total > 0 ? derivative * derivative / total : 0)];
    }

    public BlockTransform CreateBlockTransform(int capacity) => new(this, capacity);

    private double[] FromNormals(double[] z)
    {
        double[] x = [.. medians];
        foreach (var variable in Random)
        {
            x[variable] = Marginals[variable].Distribution?.FromNormal(z[variable]) ?? 0;
        }

        foreach (var step in Steps)
        {
            x[step.Variable] = step.Value(x, z[step.Variable]);
        }

        return x;
    }

    private int TakeUncorrelated(double[] byVariable, Span<double> byDimension)
    {
        for (var i = 0; i < Uncorrelated.Count; i++)
        {
            byDimension[i] = byVariable[Uncorrelated[i]];
        }

        return Uncorrelated.Count;
    }
}

using Fiable.Numerics;

namespace Fiable.Dependence;

/// <summary>One thread's means to apply a <see cref="Transform"/> to whole blocks.</summary>
internal sealed class BlockTransform
{
    private readonly Transform transform;
    private readonly int[] correlated;
    private readonly BlockStep[] steps;
    private readonly Block scratch;

    public BlockTransform(Transform transform, int capacity)
    {
        this.transform = transform;
        U = new Block(transform.Dimension, capacity);
        X = new Block(transform.Marginals.Count, capacity);
        scratch = new Block(1, capacity);
        correlated = [.. transform.Sets.SelectMany(set => set.Members)];
        steps = [.. transform.Steps.Select(step => new BlockStep(step, capacity))];
        var medians = transform.ToPhysical(new double[transform.Dimension]);
        for (var i = 0; i < medians.Length; i++)
        {
            X.Column(i, capacity).Fill(medians[i]);
        }
    }

    public Block U { get; }

    public Block X { get; }

    /// <summary>Fills <see cref="X"/> from <see cref="U"/>, which stays as it is.</summary>
    public void Map(int count)
    {
        for (var i = 0; i < transform.Uncorrelated.Count; i++)
        {
            var variable = transform.Uncorrelated[i];
            if (transform.Marginals[variable].Distribution is { } distribution)
            {
                distribution.FromNormal(U.Column(i, count), X.Column(variable, count));
            }
            else
            {
                U.Column(i, count).CopyTo(X.Column(variable, count));
            }
        }

        MapDependent(count);
    }

    /// <summary>Fills <see cref="X"/> with crude samples by the fastest route; <see cref="U"/> then means nothing.</summary>
    public void Sample(RandomStream random, int count)
    {
        for (var i = 0; i < transform.Uncorrelated.Count; i++)
        {
            var variable = transform.Uncorrelated[i];
            if (transform.Marginals[variable].Distribution is { } distribution)
            {
                distribution.Columns.Sample(random, X.Column(variable, count));
            }
            else
            {
                random.FillNormal(X.Column(variable, count));
            }
        }

        for (var i = transform.Uncorrelated.Count; i < transform.Dimension; i++)
        {
            random.FillNormal(U.Column(i, count));
        }

        MapDependent(count);
    }

    // Correlated and conditional variables hold their standard normal in their own column first, and are mapped in place.
    private void MapDependent(int count)
    {
        var first = transform.Uncorrelated.Count;
        for (var i = 0; i < transform.Sets.Count; i++)
        {
            transform.Sets[i].Apply(U, first, X, scratch.Column(0, count));
            first += transform.Sets[i].Dimension;
        }

        foreach (var variable in correlated)
        {
            transform.Marginals[variable].Distribution!.FromNormal(X.Column(variable, count), X.Column(variable, count));
        }

        foreach (var step in steps)
        {
            step.Apply(X, count);
        }
    }
}

using Fiable.Numerics;

namespace Fiable.Dependence;

/// <summary>One thread's means to apply a <see cref="Transform"/> to whole blocks.</summary>
internal sealed class BlockTransform
{
    private readonly Transform transform;

    public BlockTransform(Transform transform, int capacity)
    {
        this.transform = transform;
        U = new Block(transform.Dimension, capacity);
        X = new Block(transform.Marginals.Count, capacity);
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
        for (var i = 0; i < transform.Dimension; i++)
        {
            transform.Marginals[transform.Random[i]].Distribution!.FromNormal(U.Column(i, count), X.Column(transform.Random[i], count));
        }
    }

    /// <summary>Fills <see cref="X"/> with crude samples by the fastest route; <see cref="U"/> then means nothing.</summary>
    public void Sample(RandomStream random, int count)
    {
        for (var i = 0; i < transform.Dimension; i++)
        {
            random.FillNormal(U.Column(i, count));
        }

        Map(count);
    }
}

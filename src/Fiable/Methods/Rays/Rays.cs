using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>A block of straight lines in standard normal space, one a row: origin + position × direction, from a start onwards.</summary>
internal sealed class Rays(int dimension, int capacity)
{
    public Block Origins { get; } = new(dimension, capacity);

    public Block Directions { get; } = new(dimension, capacity);

    public double[] Starts { get; } = new double[capacity];

    /// <summary>The factor on each ray's probability: one over the chance with which its kind was drawn.</summary>
    public double[] Factors { get; } = new double[capacity];

    /// <summary>Puts a point of each of the first rays into <see cref="Evaluator.U"/>.</summary>
    public void Place(Evaluator evaluator, ReadOnlySpan<double> positions)
    {
        for (var i = 0; i < dimension; i++)
        {
            var u = evaluator.U.Column(i, positions.Length);
            Origins.Column(i, u.Length).CopyTo(u);
            VectorMath.AddProduct(positions, Directions.Column(i, u.Length), u);
            Columns.KeepInReach(u);
        }
    }

    public Span<double> Evaluate(Evaluator evaluator, ReadOnlySpan<double> positions)
    {
        Place(evaluator, positions);
        return evaluator.Evaluate(positions.Length);
    }

    /// <summary>Makes the first lines those of <paramref name="source"/> in these rows.</summary>
    public void Take(Rays source, int[] rows)
    {
        for (var i = 0; i < dimension; i++)
        {
            Columns.Gather(source.Origins.Column(i, capacity), rows, Origins.Column(i, rows.Length));
            Columns.Gather(source.Directions.Column(i, capacity), rows, Directions.Column(i, rows.Length));
        }
    }
}

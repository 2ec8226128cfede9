using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>Equally likely points of the failure domain, and the probability of the part of it that they stand for.</summary>
/// <param name="U">The points, in all its rows.</param>
/// <param name="Pf">The probability.</param>
/// <param name="Cov">Its rough coefficient of variation.</param>
/// <param name="Worth">The number of independent points that they are worth.</param>
internal sealed record FailureSample(Block U, double Pf, double Cov, double Worth)
{
    public int Count => U.Capacity;

    /// <summary>The sample that most surely stands for all of pf: the one with the highest lower limit.</summary>
    public static FailureSample Fullest(IEnumerable<FailureSample> samples) =>
        samples.MaxBy(sample => sample.Pf * Math.Exp(-3 * sample.Cov) * Math.Pow(Math.Min(1, sample.Worth / 10), 3))!;

    /// <summary>Picks <paramref name="count"/> indices in proportion to their weights, evenly spaced from a random offset.</summary>
    public static int[] Pick(ReadOnlySpan<double> weights, int count, RandomStream random)
    {
        var (picked, spacing) = (new int[count], VectorMath.Sum(weights) / count);
        var (offset, index, passed) = (random.NextUniform(), 0, weights[0]);
        for (var i = 0; i < count; i++)
        {
            while (passed < (i + offset) * spacing && index < weights.Length - 1)
            {
                passed += weights[++index];
            }

            picked[i] = index;
        }

        return picked;
    }

    public static int[] RowsAbove(ReadOnlySpan<double> values, double limit)
    {
        var (rows, count) = (new int[values.Length + 1], 0);
        for (var row = 0; row < values.Length; row++)
        {
            rows[count] = row;
            count += values[row] > limit ? 1 : 0;
        }

        return rows[..count];
    }

    /// <summary>A new block of these rows.</summary>
    public static Block Rows(Block source, int[] rows)
    {
        var block = new Block(source.Columns, rows.Length);
        for (var i = 0; i < source.Columns; i++)
        {
            Columns.Gather(source.Column(i, source.Capacity), rows, block.Column(i, rows.Length));
        }

        return block;
    }

    /// <summary>The rows of several blocks in one.</summary>
    public static Block Join(IReadOnlyList<Block> blocks)
    {
        var (joined, first) = (new Block(blocks[0].Columns, blocks.Sum(block => block.Capacity)), 0);
        foreach (var block in blocks)
        {
            for (var i = 0; i < joined.Columns; i++)
            {
                block.Column(i, block.Capacity).CopyTo(joined.Column(i, joined.Capacity)[first..]);
            }

            first += block.Capacity;
        }

        return joined;
    }
}

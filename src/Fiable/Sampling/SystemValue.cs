using Fiable.Numerics;

namespace Fiable.Sampling;

/// <summary>Combines limit states into one value with the system's sign: where k parts must fail, the k-th smallest.</summary>
internal sealed class SystemValue
{
    private readonly int column = -1;
    private readonly SystemValue[] parts;
    private readonly int kept;
    private readonly bool fromAbove;
    private readonly Block scratch;

    public SystemValue(Failure failure, IReadOnlyDictionary<LimitState, int> columns, int capacity)
    {
        parts = [.. failure.Parts.Select(part => new SystemValue(part, columns, capacity))];
        if (failure.LimitState is { } leaf)
        {
            column = columns[leaf];
        }
        else
        {
            // The k-th smallest of n is also the (n − k + 1)-th largest; keep whichever list is shorter.
            fromAbove = 2 * failure.Needed > parts.Length + 1;
            kept = fromAbove ? parts.Length - failure.Needed + 1 : failure.Needed;
        }

        scratch = new Block(kept > 1 ? kept + 1 : kept, kept > 0 ? capacity : 0);
    }

    public Span<double> Combine(Block values, int count)
    {
        if (column >= 0)
        {
            return values.Column(column, count);
        }

        for (var rank = 0; rank < kept; rank++)
        {
            scratch.Column(rank, count).Fill(fromAbove ? double.NegativeInfinity : double.PositiveInfinity);
        }

        foreach (var part in parts)
        {
            var next = part.Combine(values, count);
            for (var rank = kept - 1; rank > 0; rank--)
            {
                Pick(!fromAbove, scratch.Column(rank - 1, count), next, scratch.Column(kept, count));
                Pick(fromAbove, scratch.Column(rank, count), scratch.Column(kept, count), scratch.Column(rank, count));
            }

            Pick(fromAbove, scratch.Column(0, count), next, scratch.Column(0, count));
        }

        return scratch.Column(kept - 1, count);
    }

    private static void Pick(bool larger, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> result)
    {
        if (larger)
        {
            VectorMath.Max(a, b, result);
        }
        else
        {
            VectorMath.Min(a, b, result);
        }
    }
}

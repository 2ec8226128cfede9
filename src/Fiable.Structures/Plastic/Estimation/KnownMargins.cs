using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>One thread's means to evaluate the margins of many modes on a block of terms.</summary>
internal sealed class KnownMargins(MarginTerms terms, IReadOnlyList<Mode> modes, int capacity)
{
    private const int AtOnce = 32;

    private readonly double[][] margins = [.. modes.Select(mode => mode.Margin)];
    private readonly Block values = new(AtOnce, capacity);
    private readonly Block minusWork = new(AtOnce, capacity);

    /// <summary>For each row, the least load factor minus 1 among the margins that fail; 0 if none does.</summary>
    public double[] Shortfalls { get; } = new double[capacity];

    /// <summary>For each row, the mode that fails at the least load factor, or −1.</summary>
    public int[] Governing { get; } = new int[capacity];

    public void Evaluate(Block block)
    {
        Array.Clear(Shortfalls);
        Array.Fill(Governing, -1);
        for (var first = 0; first < margins.Length; first += AtOnce)
        {
            MatrixProduct.Combine(margins, first, block, terms.Count, values);
            MatrixProduct.Combine(margins, first, block, terms.LoadCount, minusWork);
            for (var k = 0; k < Math.Min(AtOnce, margins.Length - first); k++)
            {
                var margin = values.Column(k, capacity);
                var work = minusWork.Column(k, capacity);
                for (var row = 0; row < margin.Length; row++)
                {
                    if (margin[row] < 0 && -margin[row] / work[row] < Shortfalls[row])
                    {
                        (Shortfalls[row], Governing[row]) = (-margin[row] / work[row], first + k);
                    }
                }
            }
        }
    }
}

using System.Runtime.CompilerServices;

namespace Fiable.Numerics;

/// <summary>A table of points kept one column a quantity, each column aligned for vector loads.</summary>
internal sealed class Block
{
    private const int Alignment = Simd.Kernel.Group;

    private readonly double[] storage;
    private readonly int origin;
    private readonly int stride;

    public unsafe Block(int columns, int capacity)
    {
        Columns = columns;
        Capacity = capacity;
        stride = (capacity + Alignment - 1) / Alignment * Alignment;
        // Columns a power of two apart would crowd into the same cache sets.
        stride += stride > 0 && stride % 64 == 0 ? Alignment : 0;
        storage = GC.AllocateArray<double>(checked((columns * stride) + Alignment), pinned: true);
        fixed (double* first = storage)
        {
            origin = (int)(-(long)first / sizeof(double) & (Alignment - 1));
        }
    }

    public int Columns { get; }

    /// <summary>The number of rows.</summary>
    public int Capacity { get; }

    public ref double this[int column, int row] => ref storage[origin + (column * stride) + row];

    public Span<double> Column(int column, int count) => storage.AsSpan(origin + (column * stride), count);

    /// <summary>The start of a column, which has room for whole groups of lanes. Keep the block alive while using it.</summary>
    public unsafe double* Pointer(int column) => (double*)Unsafe.AsPointer(ref this[column, 0]);

    public void SetRow(int row, ReadOnlySpan<double> values)
    {
        for (var column = 0; column < Columns; column++)
        {
            this[column, row] = values[column];
        }
    }

    public void CopyRowTo(int row, Span<double> values)
    {
        for (var column = 0; column < Columns; column++)
        {
            values[column] = this[column, row];
        }
    }

    public double[] Row(int row)
    {
        var values = new double[Columns];
        CopyRowTo(row, values);
        return values;
    }
}

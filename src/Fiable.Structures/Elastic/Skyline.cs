using Fiable.Numerics;

namespace Fiable.Structures.Elastic;

/// <summary>A symmetric matrix that keeps each row from its first entry to the diagonal, and factorises in place (Cholesky).</summary>
/// <remarks>The pattern is fixed, so a new sample costs no ordering, no symbolic work and no allocation.</remarks>
internal sealed class Skyline
{
    // A pivot that has lost this much of its diagonal entry is rounding error.
    private const double LeastPivot = 1e-14;
    private const int VectorFrom = 24;

    private readonly int[] first;
    private readonly int[] origin;
    private readonly double[] entries;

    public Skyline(Layout layout)
    {
        first = Profile(layout);
        origin = new int[first.Length];
        var size = 0;
        for (var row = 0; row < first.Length; row++)
        {
            origin[row] = size - first[row];
            size += row - first[row] + 1;
        }

        entries = new double[size];
    }

    /// <summary>An entry on or below the diagonal.</summary>
    public ref double this[int row, int column] => ref entries[origin[row] + column];

    /// <summary>The multiplications of one factorisation and of one solution.</summary>
    public static (double Factorise, double Solve) Work(Layout layout)
    {
        double[] widths = [.. Profile(layout).Select((column, row) => row - column + 1.0)];
        return (widths.Sum(width => width * width / 2), 2 * widths.Sum());
    }

    /// <summary>The first column that a row keeps.</summary>
    public int FirstOf(int row) => first[row];

    public void Clear() => Array.Clear(entries);

    /// <summary>Adds factor × left × rightᵀ at these degrees of freedom, as far as it lies on or below the diagonal.</summary>
    public void Add(ReadOnlySpan<int> dofs, ReadOnlySpan<double> left, ReadOnlySpan<double> right, double factor)
    {
        for (var i = 0; i < dofs.Length; i++)
        {
            var scale = factor * left[i];
            if (dofs[i] < 0 || scale == 0)
            {
                continue;
            }

            for (var j = 0; j < dofs.Length; j++)
            {
                if ((uint)dofs[j] <= (uint)dofs[i])
                {
                    this[dofs[i], dofs[j]] += scale * right[j];
                }
            }
        }
    }

    /// <returns>Whether the matrix is positive definite.</returns>
    public bool Factorise()
    {
        for (var row = 0; row < first.Length; row++)
        {
            for (var column = first[row]; column < row; column++)
            {
                var from = Math.Max(first[row], first[column]);
                this[row, column] = (this[row, column] - Dot(Part(row, from, column), Part(column, from, column))) * this[column, column];
            }

            var part = Part(row, first[row], row);
            var pivot = this[row, row] - Dot(part, part);
            if (!(pivot > LeastPivot * Math.Abs(this[row, row])))
            {
                return false;
            }

            // The diagonal holds reciprocals, which spares every division.
            this[row, row] = 1 / Math.Sqrt(pivot);
        }

        return true;
    }

    /// <summary>Replaces the right-hand side with the solution.</summary>
    public void Solve(Span<double> vector)
    {
        for (var row = 0; row < first.Length; row++)
        {
            vector[row] = (vector[row] - Dot(Part(row, first[row], row), vector[first[row]..row])) * this[row, row];
        }

        for (var row = first.Length - 1; row >= 0; row--)
        {
            var value = vector[row] *= this[row, row];
            var part = Part(row, first[row], row);
            var above = vector.Slice(first[row], part.Length);
            for (var i = 0; i < part.Length; i++)
            {
                above[i] -= value * part[i];
            }
        }
    }

    private static int[] Profile(Layout layout)
    {
        int[] first = [.. Enumerable.Range(0, layout.DofCount)];
        foreach (var member in layout.Members)
        {
            var free = Array.FindAll(member.Dofs, dof => dof >= 0);
            Array.Sort(free);
            foreach (var dof in free)
            {
                first[dof] = Math.Min(first[dof], free[0]);
            }
        }

        return first;
    }

    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        if (left.Length >= VectorFrom)
        {
            return VectorMath.Dot(left, right);
        }

        var sum = 0.0;
        for (var i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    private ReadOnlySpan<double> Part(int row, int from, int to) => entries.AsSpan(origin[row] + from, to - from);
}

using System.Numerics;
using System.Runtime.CompilerServices;

namespace Fiable.Numerics.Simd;

/// <summary>Σ a × b over whole groups, into one partial sum a lane of the group, so that the order is the same at any width.</summary>
internal readonly unsafe struct DotKernel(double* a, Operand b, int count, double* partials) : IKernel
{
    [MethodImpl(Kernel.Hot)]
    public void Run<T>()
        where T : unmanaged, ILanes<T>
    {
        for (var lane = 0; lane < Kernel.Group; lane += T.Count)
        {
            T sum = 0;
            for (nint row = lane; row < count; row += Kernel.Group)
            {
                sum = T.Fma(T.Load(a + row), T.Load(b.Start + (row & b.Mask)), sum);
            }

            T.Store(sum, partials + lane);
        }
    }
}

/// <summary>Counts the values at or below a limit, over whole groups. NaN is never counted.</summary>
internal unsafe struct CountKernel(double* values, int count, double limit) : IKernel
{
    public int Found { get; private set; }

    [MethodImpl(Kernel.Hot)]
    public void Run<T>()
        where T : unmanaged, ILanes<T>
    {
        var found = 0;
        T most = limit;
        for (double* next = values, end = values + count; next < end; next += T.Count)
        {
            found += BitOperations.PopCount(T.Flags(T.LessOrEqual(T.Load(next), most)));
        }

        Found = found;
    }
}

/// <summary>Finds the first value that is NaN or outside a range, over whole groups.</summary>
internal unsafe struct FindKernel(double* values, int count, double low, double high) : IKernel
{
    /// <summary>Its index, or the count if there is none.</summary>
    public int Found { get; private set; }

    [MethodImpl(Kernel.Hot)]
    public void Run<T>()
        where T : unmanaged, ILanes<T>
    {
        T least = low, most = high;
        Found = count;
        for (double* next = values, end = values + count; next < end; next += T.Count)
        {
            var value = T.Load(next);
            if (T.Flags(T.LessOrEqual(least, value) & T.LessOrEqual(value, most)) is var inside && inside != (1u << T.Count) - 1)
            {
                Found = (int)(next - values) + BitOperations.TrailingZeroCount(~inside);
                return;
            }
        }
    }
}

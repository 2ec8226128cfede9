using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Fiable.Numerics.Simd;

/// <summary>A loop over columns, written once for every width.</summary>
internal interface IKernel
{
    void Run<T>()
        where T : unmanaged, ILanes<T>;
}

/// <summary>A function of up to three columns, lane by lane. It ignores the arguments that it does not need.</summary>
internal interface ILaneFunction
{
    /// <summary>Whether it is short enough for two copies to be inlined side by side.</summary>
    static virtual bool IsShort => false;

    T Apply<T>(T a, T b, T c)
        where T : unmanaged, ILanes<T>;
}

/// <summary>An argument of a kernel: a column, or one value repeated over two groups of lanes.</summary>
internal readonly unsafe struct Operand(double* start, bool isRepeated = false)
{
    public double* Start { get; } = start;

    /// <summary>Masks a row's index: all ones for a column, zero for a repeated value.</summary>
    public nint Mask { get; } = isRepeated ? 0 : -1;
}

/// <summary>Runs kernels at the widest width that the processor has.</summary>
internal static unsafe class Kernel
{
    /// <summary>
    /// The lanes of the widest vector. Kernels work on whole groups, and order their sums and streams by them at any width.
    /// </summary>
    public const int Group = 8;

    public const int RunsBeforeTwinning = 50_000;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>For the loops: unoptimised first-tier code would make every lane operation a call.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    /// <summary>The bits of the vectors in use.</summary>
    public static readonly int Width = Vector512.IsHardwareAccelerated && Avx512F.IsSupported ? 512 : Avx2.IsSupported ? 256 : 128;

    public static void Run<TKernel>(ref TKernel kernel)
        where TKernel : struct, IKernel
    {
        if (Width == 512)
        {
            kernel.Run<Lanes512>();
        }
        else if (Width == 256)
        {
            kernel.Run<Lanes256>();
        }
        else
        {
            kernel.Run<Lanes128>();
        }
    }

    /// <summary>
    /// Runs a kernel whose length suits two vectors at a step. It does so only once it has run often: the digits are the same,
    /// and a short run would not repay compiling the larger code.
    /// </summary>
    public static void RunTwinned<TKernel>(ref TKernel kernel)
        where TKernel : struct, IKernel
    {
        if (Width == 128 || Usage<TKernel>.Runs < RunsBeforeTwinning)
        {
            Usage<TKernel>.Runs += Width == 128 ? 0 : 1;
            Run(ref kernel);
        }
        else if (Width == 512)
        {
            kernel.Run<Twin<Lanes512>>();
        }
        else
        {
            kernel.Run<Twin<Lanes256>>();
        }
    }

    /// <summary>Applies a function to operands with room for <paramref name="count"/> rounded up to a whole group.</summary>
    public static void Map<TFunction>(TFunction function, Operand a, Operand b, Operand c, double* result, int count)
        where TFunction : struct, ILaneFunction
    {
        var kernel = new MapKernel<TFunction>(function, a, b, c, result, count);
        if (TFunction.IsShort && count % (2 * Group) == 0)
        {
            RunTwinned(ref kernel);
        }
        else
        {
            Run(ref kernel);
        }
    }

    public static void Map<TFunction>(TFunction function, ReadOnlySpan<double> a, Span<double> result)
        where TFunction : struct, ILaneFunction => Map(function, a, a, a, result);

    /// <summary>Applies a function to spans of any length. The result may be one of the arguments.</summary>
    public static void Map<TFunction>(
        TFunction function, ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> c, Span<double> result)
        where TFunction : struct, ILaneFunction
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(Math.Min(b.Length, c.Length), result.Length), a.Length);
        var whole = a.Length & -Group;
        fixed (double* first = a, second = b, third = c, target = result)
        {
            if (whole > 0)
            {
                Map(function, new(first), new(second), new(third), target, whole);
            }

            if (whole < a.Length)
            {
                MapRest(function, first + whole, second + whole, third + whole, result[whole..a.Length]);
            }
        }
    }

    [MethodImpl(Inline)]
    public static bool All<T>(T mask)
        where T : unmanaged, ILanes<T> => T.Flags(mask) == (1u << T.Count) - 1;

    /// <summary>
    /// Replaces the lanes outside <paramref name="trusted"/> with a scalar function's values: the rare way round a fast path's limits.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T Mend<T>(T fast, T trusted, T a, T b, delegate*<double, double, double> exact)
        where T : unmanaged, ILanes<T>
    {
        for (var lane = 0; lane < T.Count; lane++)
        {
            if (((long*)&trusted)[lane] == 0)
            {
                ((double*)&fast)[lane] = exact(((double*)&a)[lane], ((double*)&b)[lane]);
            }
        }

        return fast;
    }

    // The last few values go through the same code, so that a value does not depend on its place.
    private static void MapRest<TFunction>(TFunction function, double* a, double* b, double* c, Span<double> result)
        where TFunction : struct, ILaneFunction
    {
        var rest = stackalloc double[3 * Group];
        for (var lane = 0; lane < Group; lane++)
        {
            var row = Math.Min(lane, result.Length - 1);
            (rest[lane], rest[Group + lane], rest[(2 * Group) + lane]) = (a[row], b[row], c[row]);
        }

        Map(function, new(rest), new(rest + Group), new(rest + (2 * Group)), rest, result.Length);
        new ReadOnlySpan<double>(rest, result.Length).CopyTo(result);
    }

    // Threads may lose each other's counts, which only delays the switch.
    private static class Usage<TKernel>
    {
        public static int Runs;
    }

    private readonly struct MapKernel<TFunction>(TFunction function, Operand a, Operand b, Operand c, double* result, int count) : IKernel
        where TFunction : struct, ILaneFunction
    {
        [MethodImpl(Hot)]
        public void Run<T>()
            where T : unmanaged, ILanes<T>
        {
            var (local, first, second, third, end) = (function, a, b, c, (nint)count);
            var target = result;
            for (nint row = 0; row < end; row += T.Count)
            {
                var value = local.Apply(T.Load(first.Start + (row & first.Mask)), T.Load(second.Start + (row & second.Mask)),
                    T.Load(third.Start + (row & third.Mask)));
                T.Store(value, target + row);
            }
        }
    }
}

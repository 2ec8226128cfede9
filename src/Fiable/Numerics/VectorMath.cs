using Fiable.Numerics.Simd;

namespace Fiable.Numerics;

/// <summary>Functions of whole columns, with the same digits on any processor. A result may overwrite an argument.</summary>
internal static unsafe class VectorMath
{
    /// <summary>scale × x + shift.</summary>
    public static void Affine(ReadOnlySpan<double> x, double scale, double shift, Span<double> result) =>
        Kernel.Map(new AffineLanes(scale, shift), x, result);

    /// <summary>exp(scale × x + shift).</summary>
    public static void Exp(ReadOnlySpan<double> x, Span<double> result, double scale = 1, double shift = 0) =>
        Kernel.Map(new ExpLanes(scale, shift), x, result);

    /// <summary>scale × ln x + shift.</summary>
    public static void Log(ReadOnlySpan<double> x, Span<double> result, double scale = 1, double shift = 0) =>
        Kernel.Map(new LogLanes(scale, shift), x, result);

    /// <summary>Adds <paramref name="factor"/> × <paramref name="x"/> to <paramref name="sum"/>.</summary>
    public static void AddScaled(ReadOnlySpan<double> x, double factor, Span<double> sum) =>
        Kernel.Map(new AddScaledLanes(factor), x, sum, sum, sum);

    /// <summary>Adds <paramref name="x"/> × <paramref name="y"/>, element by element, to <paramref name="sum"/>.</summary>
    public static void AddProduct(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> sum) =>
        Kernel.Map(default(AddProductLanes), x, y, sum, sum);

    public static void Min(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result) =>
        Kernel.Map(default(MinLanes), x, y, y, result);

    public static void Max(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result) =>
        Kernel.Map(default(MaxLanes), x, y, y, result);

    public static void NormalCdf(ReadOnlySpan<double> u, Span<double> result) => Kernel.Map(new NormalCdfLanes(), u, result);

    public static void NormalQuantile(ReadOnlySpan<double> p, Span<double> result) => Kernel.Map(new NormalQuantileLanes(), p, result);

    public static double Sum(ReadOnlySpan<double> x)
    {
        var ones = stackalloc double[Kernel.Group] { 1, 1, 1, 1, 1, 1, 1, 1 };
        return Dot(x, new Operand(ones, isRepeated: true));
    }

    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(y.Length, x.Length);
        fixed (double* second = y)
        {
            return Dot(x, new Operand(second));
        }
    }

    public static bool AnyNaN(ReadOnlySpan<double> x) => IndexOfNaN(x) >= 0;

    /// <summary>The index of the first NaN, or −1.</summary>
    public static int IndexOfNaN(ReadOnlySpan<double> x) => IndexOutside(x, double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>The index of the first value that is NaN or outside the range, or −1.</summary>
    public static int IndexOutside(ReadOnlySpan<double> x, double low, double high)
    {
        var index = 0;
        if (x.Length >= Kernel.Group)
        {
            fixed (double* values = x)
            {
                var kernel = new FindKernel(values, x.Length & -Kernel.Group, low, high);
                Kernel.Run(ref kernel);
                index = kernel.Found;
            }
        }

        while (index < x.Length && x[index] >= low && x[index] <= high)
        {
            index++;
        }

        return index < x.Length ? index : -1;
    }

    /// <summary>The number of values that are zero or less.</summary>
    public static int CountFailures(ReadOnlySpan<double> x) => CountAtMost(x, 0);

    public static int CountAtMost(ReadOnlySpan<double> x, double limit)
    {
        var (whole, found) = (x.Length & -Kernel.Group, 0);
        if (whole > 0)
        {
            fixed (double* values = x)
            {
                var kernel = new CountKernel(values, whole, limit);
                Kernel.Run(ref kernel);
                found = kernel.Found;
            }
        }

        foreach (var value in x[whole..])
        {
            found += value <= limit ? 1 : 0;
        }

        return found;
    }

    private static double Dot(ReadOnlySpan<double> x, Operand y)
    {
        var (whole, sum) = (x.Length & -Kernel.Group, 0.0);
        if (whole > 0)
        {
            var partials = stackalloc double[Kernel.Group];
            fixed (double* first = x)
            {
                var kernel = new DotKernel(first, y, whole, partials);
                Kernel.Run(ref kernel);
            }

            sum = partials[0] + partials[1] + (partials[2] + partials[3]) + (partials[4] + partials[5] + (partials[6] + partials[7]));
        }

        for (var i = whole; i < x.Length; i++)
        {
            sum += x[i] * y.Start[i & y.Mask];
        }

        return sum;
    }
}

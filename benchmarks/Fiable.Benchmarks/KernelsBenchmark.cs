using System.Diagnostics;
using Fiable.Distributions;
using Fiable.Numerics;
using Fiable.Numerics.Simd;

namespace Fiable.Benchmarks;

/// <summary>The time a value of each kernel of the sampling path, on columns that stay in the cache.</summary>
internal static class KernelsBenchmark
{
    private const int Rows = 512, Repeats = 2000, Rounds = 60;

    public static void Run(string[] arguments)
    {
        var (block, random) = (new Block(3, Rows), new RandomStream(1, 0, 0));
        random.FillNormal(block.Column(0, Rows));
        random.FillUniform(block.Column(1, Rows));
        Distribution gumbel = new Gumbel(10, 2), gamma = new Gamma(4, 1), histogram = new Histogram([0, 1, 2, 3, 4, 5], [1, 4, 9, 4, 1]);
        (string Name, Action Work)[] kernels =
        [
            ("one addition", () => VectorMath.Affine(block.Column(0, Rows), 1, 1, block.Column(2, Rows))),
            ("uniform", () => random.FillUniform(block.Column(2, Rows))),
            ("normal", () => random.FillNormal(block.Column(2, Rows))),
            ("exp", () => VectorMath.Exp(block.Column(0, Rows), block.Column(2, Rows))),
            ("ln", () => VectorMath.Log(block.Column(1, Rows), block.Column(2, Rows))),
            ("normal cdf", () => VectorMath.NormalCdf(block.Column(0, Rows), block.Column(2, Rows))),
            ("gumbel from a normal", () => gumbel.FromNormal(block.Column(0, Rows), block.Column(2, Rows))),
            ("gamma from a normal", () => gamma.FromNormal(block.Column(0, Rows), block.Column(2, Rows))),
            ("gumbel sample", () => gumbel.Columns.Sample(random, block.Column(2, Rows))),
            ("histogram sample", () => histogram.Columns.Sample(random, block.Column(2, Rows))),
        ];
        Console.WriteLine($"| kernel, {Kernel.Width} bits | ns a value |\n|---|---|");
        foreach (var (name, work) in kernels.Where(kernel => arguments.Length == 0 || arguments.Contains(kernel.Name)))
        {
            Console.WriteLine($"| {name} | {Enumerable.Range(0, Rounds).Min(_ => Nanoseconds(work)):F2} |");
        }
    }

    private static double Nanoseconds(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        for (var i = 0; i < Repeats; i++)
        {
            work();
        }

        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / (Rows * Repeats);
    }
}

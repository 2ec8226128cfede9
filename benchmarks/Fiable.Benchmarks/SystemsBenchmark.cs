using System.Diagnostics;
using Fiable.Distributions;
using Fiable.Methods;
using Fiable.Numerics;
using Fiable.Sampling;
using Fiable.Systems;

namespace Fiable.Benchmarks;

/// <summary>
/// The accuracy of the multinormal integral and of conditional simulation on equicorrelated margins, and the cost of correlation.
/// </summary>
internal static class SystemsBenchmark
{
    /// <summary>The one argument is the number of seeds. Default 100.</summary>
    public static void Run(string[] arguments)
    {
        Console.WriteLine("All margins fail: margins, beta, rho, exact, relative error, stated error");
        foreach (var (count, beta, rho) in new[] { (5, 12.0, 0.3), (10, 4, 0.95), (30, 3, 0.1), (100, 5, 0.5) })
        {
            var exact = Exact(beta, rho, each => Math.Pow(each, count));
            var (pf, error) = Multinormal.Cdf(
                [.. Enumerable.Repeat(-beta, count)],
                [.. Enumerable.Range(0, count).Select(i => Enumerable.Range(0, count).Select(j => i == j ? 1 : rho).ToArray())]);
            Console.WriteLine($"{count,5} {beta,5} {rho,5} {exact,12:e3} {(pf / exact) - 1,10:e1} {error / pf,10:e1}");
        }

        var seeds = arguments.Length > 0 ? int.Parse(arguments[0], null) : 100;
        Console.WriteLine($"Any margin fails, {seeds} seeds: margins, beta, rho, exact, coverage, largest error, mean evaluations");
        foreach (var (count, beta, rho) in new[] { (2, 6.0, 0.8), (2, 6, 0.999), (10, 1, 0.3), (10, 20, 0.95), (20, 5, 0.2),
            (100, 5, 0.9) })
        {
            var margins = Variables(count, new Normal(beta, 1));
            var problem = new Problem(
                margins, Failure.Any([.. margins.Select(margin => (Failure)new LimitState(margin.Name, margin))]), [new(margins, rho)]);
            var exact = Exact(beta, rho, each => -Precise.Expm1(count * Precise.Log1p(-each)));
            var results = Enumerable.Range(1, seeds).Select(seed => problem.Solve(new ConditionalSimulation(), new() { Seed = seed }))
                .ToList();
            var held = results.Average(
                result => result.Interval is { } interval && interval.Low <= exact && exact <= interval.High ? 1 : 0);
            var (worst, evaluations) =
                (results.Max(result => Math.Abs((result.Pf / exact) - 1)), results.Average(result => result.Evaluations));
            Console.WriteLine($"{count,5} {beta,5} {rho,5} {exact,12:e3} {held,7:P0} {worst,8:P2} {evaluations,9:F0}");
        }

        Console.WriteLine("Sampling equicorrelated lognormals: variables, time over that of independent ones");
        foreach (var count in new[] { 30, 300, 2000 })
        {
            var times = Enumerable.Range(0, 5).Select(_ => (Correlated: Seconds(count, 0.5), Independent: Seconds(count, 0))).ToList();
            Console.WriteLine($"{count,5} {times.Min(time => time.Correlated) / times.Min(time => time.Independent),7:F2}");
        }
    }

    private static Variable[] Variables(int count, Distribution distribution) =>
        [.. Enumerable.Range(0, count).Select(i => new Variable($"x{i}", distribution))];

    /// <summary>Given their common factor the margins are independent, which leaves one integral.</summary>
    private static double Exact(double beta, double rho, Func<double, double> system) => Enumerable.Range(-19_000, 38_000).Sum(i =>
        0.002 * StandardNormal.Density(0.002 * i) * system(StandardNormal.Cdf(((Math.Sqrt(rho) * 0.002 * i) - beta) / Math.Sqrt(1 - rho))));

    private static double Seconds(int count, double rho)
    {
        var start = Stopwatch.GetTimestamp();
        var variables = Variables(count, Lognormal.FromMoments(1, 0.1));
        var problem = new Problem(variables, _ => 1, [new(variables, rho)]);
        var (capacity, random) = (Evaluator.CapacityFor(problem), new RandomStream(1, 0, 0));
        var block = problem.Transform.CreateBlockTransform(capacity);
        for (var values = 0; values < 20_000_000; values += count * capacity)
        {
            block.Sample(random, capacity);
        }

        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}

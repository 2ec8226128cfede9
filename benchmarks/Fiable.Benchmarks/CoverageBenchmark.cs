using System.Diagnostics;
using System.Globalization;
using Fiable.Methods;
using Fiable.Tests.Methods;

namespace Fiable.Benchmarks;

/// <summary>
/// How often each method's 95 % interval holds the exact probability, over many seeds.
/// Arguments, all optional: the method or "all", the seeds, the target error, then the names of problems.
/// </summary>
internal static class CoverageBenchmark
{
    /// <summary>Stops methods that do not suit a problem. A run cut short still counts, with the interval that it gives.</summary>
    private const long MostEvaluations = 5_000_000;

    private static readonly Method[] Methods =
        [new Auto(), new ImportanceSampling(), new SubsetSimulation(), new DirectionalSampling(), new LineSampling(), new MonteCarlo()];

    public static void Run(string[] arguments)
    {
        var chosen = arguments.ElementAtOrDefault(0) ?? "auto";
        var seeds = int.Parse(arguments.ElementAtOrDefault(1) ?? "50", CultureInfo.InvariantCulture);
        var target = double.Parse(arguments.ElementAtOrDefault(2) ?? "0.01", CultureInfo.InvariantCulture);
        List<KnownProblem> problems = [.. (arguments.Length > 3 ? arguments[3..] : KnownProblems.Names).Select(KnownProblems.Named)];
        foreach (var method in chosen == "all" ? Methods : [Methods.Single(known => known.Name == chosen)])
        {
            Console.WriteLine($"\n{method.Name}, {seeds} seeds, target error {target}");
            Console.WriteLine(
                $"{"problem",-18}{"pf",10}{"held",7}{"converged",11}{"refused",9}{"mean/pf",9}{"worst",8}{"evaluations",13}{"ms",7}");
            var counts = problems.ConvertAll(known => Measure(method, known, seeds, target)).FindAll(count => count.Answered > 0);
            var share = (double)counts.Sum(count => count.Held) / counts.Sum(count => count.Answered);
            Console.WriteLine($"held in {share:P1} of the answers; on the worst problem, "
                + $"in {counts.Min(count => (double?)count.Held / count.Answered):P0}");
        }
    }

    private static (int Held, int Answered) Measure(Method method, KnownProblem known, int seeds, double target)
    {
        var (results, start) = (new List<Result>(), Process.GetCurrentProcess().TotalProcessorTime);
        var limit = method is Auto ? (long?)null : MostEvaluations / Math.Max(1, known.Problem.Variables.Count / 5);
        for (var seed = 1; seed <= seeds; seed++)
        {
            try
            {
                results.Add(
                    known.Problem.Solve(method, new SolveOptions { Seed = seed, TargetCov = target, Threads = 1, MaxEvaluations = limit }));
            }
            catch (AnalysisException)
            {
                // A method that says that it cannot answer misleads nobody.
            }
        }

        var milliseconds = (Process.GetCurrentProcess().TotalProcessorTime - start).TotalMilliseconds / seeds;
        var held = results.Count(result => result.Interval!.Value.Contains(known.Pf));
        var ratios = results.Select(result => result.Pf / known.Pf).DefaultIfEmpty(double.NaN).ToList();
        Console.WriteLine($"{known.Name,-18}{known.Pf,10:0.00e0}{held,7}{results.Count(result => result.Status == Status.Converged),11}"
            + $"{seeds - results.Count,9}{ratios.Average(),9:F3}{ratios.MaxBy(ratio => Math.Abs(ratio - 1)),8:F3}"
            + $"{results.Average(result => (long?)result.Evaluations),13:N0}{milliseconds,7:F0}");
        return (held, results.Count);
    }
}

using System.Globalization;
using Fiable.IO.Models;
using Fiable.Methods;
using Fiable.Sampling;
using Fiable.Structures.Plastic;

namespace Fiable.Benchmarks;

/// <summary>Processor time for one sample of the models named: by GLOP from a cold start, by redistribution, and in the check.</summary>
internal static class CollapseBenchmark
{
    private const int Solutions = 20;
    private const int Checks = 2000;

    public static void Run(string[] arguments)
    {
        Console.WriteLine("| model | GLOP, µs | redistribution, µs | check, µs | GLOP over check |\n|---|---|---|---|---|");
        foreach (var path in arguments)
        {
            var problem = ModelFile.Load(path).Build().Problem;
            using var analysis = new Analysis(problem, new SolveOptions { Threads = 1 });
            var collapse = problem.LimitStates.Select(state => state.Knowledge).OfType<CollapseLimitState>().Single();
            using var workshop = collapse.WorkshopFor(analysis)!;
            var sampler = new CollapseStudy(workshop, []).Pilot!.Sampler;
            var simplex = Solving(workshop, solver => solver.SolveBySimplex());
            var redistribution = Solving(workshop, solver => solver.Solve());
            var start = Environment.CpuUsage.TotalTime;
            var samples = sampler.Check(tally => tally.Samples >= Checks).Samples;
            var check = (Environment.CpuUsage.TotalTime - start).TotalMicroseconds / samples;
            Console.WriteLine(string.Create(
                CultureInfo.InvariantCulture,
                $"| {Path.GetFileNameWithoutExtension(path)} | {simplex:F0} | {redistribution:F0} | {check:F1} | {simplex / check:F0} |"));
        }
    }

    private static double Solving(Workshop workshop, Func<CollapseSolver, CollapseState> solve)
    {
        var (probe, random, start) = (workshop.Probe, new Numerics.RandomStream(1, 0, 0), TimeSpan.Zero);

        // The first solution loads and compiles what the others need.
        for (var i = 0; i <= Solutions; i++)
        {
            probe.MoveTo(random.NextNormals(workshop.Dimension));
            solve(probe.Solver);
            start = i == 0 ? Environment.CpuUsage.TotalTime : start;
        }

        return (Environment.CpuUsage.TotalTime - start).TotalMicroseconds / Solutions;
    }
}

using Fiable.IO.Models;
using Fiable.Methods;
using Fiable.Sampling;

namespace Fiable.Benchmarks;

/// <summary>How many cores' sample blocks the process that runs the method can add up. The argument is a model file.</summary>
internal static class ClusterBenchmark
{
    private const int Blocks = 1000, Repeats = 200;

    public static void Run(string[] arguments)
    {
        var problem = ModelFile.Load(arguments is [var path, ..] ? path : "examples/tie.yaml").Build().Problem;
        var endless = new MonteCarlo { Samples = long.MaxValue / 2 };
        problem.Solve(endless, new SolveOptions { Threads = 1 }, new Venue(Stages: new Host()), default);
    }

    private sealed class Host : IStageHost
    {
        public void Run(ISampleStage stage)
        {
            using var tallies = new MemoryStream();
            using var writer = new BinaryWriter(tallies);
            using var reader = new BinaryReader(tallies);
            var computing = Seconds(() => stage.Export(0, Blocks, writer)) / Blocks;
            var adding = Seconds(() =>
            {
                for (var block = 0; block < Blocks * Repeats; block++)
                {
                    tallies.Position = block % Blocks == 0 ? 0 : tallies.Position;
                    stage.Import(block, reader);
                }
            }) / (Blocks * Repeats);
            Console.WriteLine(
                $"A block of {tallies.Length / Blocks} bytes: computed in {1e6 * computing:F0} µs, added in {1e6 * adding:F2} µs.");
            Console.WriteLine($"One process keeps up with {computing / adding:F0} cores.");
        }

        private static double Seconds(Action work)
        {
            var before = Environment.CpuUsage.TotalTime;
            work();
            return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        }
    }
}

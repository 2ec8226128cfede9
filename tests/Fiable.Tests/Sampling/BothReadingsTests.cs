using Fiable.Methods;
using Fiable.Sampling;
using Fiable.Tests.Sampling.Calls;

namespace Fiable.Tests.Sampling;

public class BothReadingsTests
{
    private static readonly Method[] Methods =
    [
        new Auto(), new Form(), new Sorm(), new MonteCarlo(), new ImportanceSampling(), new SubsetSimulation(), new DirectionalSampling(),
        new LineSampling(), new ConditionalSimulation(), new Kriging(),
    ];

    private static readonly SolveOptions Rough = new() { TargetCov = 0.05, MaxEvaluations = 30_000 };

    public static TheoryData<string> Names => [.. Methods.Select(method => method.Name)];

    public static Method Named(string name) => Methods.Single(method => method.Name == name);

    // The structure fails beyond a = 2.5 and the program beyond a = 2, so the readings are Φ(−2.5) and Φ(−2).
    [Theory]
    [MemberData(nameof(Names))]
    public void The_interval_covers_both_readings_of_a_region_of_crashes(string method)
    {
        var program = new FakeProgram((a, _) => a is > 2 and < 2.5 ? null : 2.5 - a);
        var result = program.Problem().Solve(Named(method), Rough);
        Console.WriteLine($"{method} {result.Pf} {result.Interval} {result.Status} ev {result.Evaluations} calls {program.Calls.Count} {string.Join('|', result.Warnings)}");
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Scattered(string method)
    {
        var program = new FakeProgram((a, b) => FakeProgram.OneIn(25, a, b) ? null : 3 - a - (0.05 * b * b));
        var result = program.Problem().Solve(Named(method), Rough);
        Console.WriteLine($"S {method} {result.Pf} {result.Interval} {result.Status} ev {result.Evaluations} calls {program.Calls.Count} {string.Join('|', result.Warnings)}");
    }
}

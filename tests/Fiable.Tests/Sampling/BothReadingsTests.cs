using Fiable.Methods;
using Fiable.Numerics;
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

    private static readonly SolveOptions Rough = new() { TargetCov = 0.1, MaxEvaluations = 12_000, Threads = 2 };

    public static TheoryData<string> Names => [.. Methods.Select(method => method.Name)];

    public static Method Named(string name) => Methods.Single(method => method.Name == name);

    // The structure fails beyond a = 2 and the program between 1.5 and 2, so the readings are Φ(−2) = 0.02275 and Φ(−1.5) = 0.06681.
    [Theory]
    [InlineData("monte-carlo")]
    [InlineData("importance")]
    [InlineData("subset")]
    [InlineData("directional")]
    [InlineData("line")]
    public void The_interval_covers_both_readings_of_a_region_of_crashes(string method)
    {
        var result = new FakeProgram((a, _) => a is > 1.5 and < 2 ? null : 2 - a).Problem().Solve(Named(method), Rough);

        // Each end is a 95 % limit, with an error of up to 10 %, so it may miss by two such errors.
        Assert.InRange(result.Interval!.Value.Low, 0, 1.2 * 0.02275);
        Assert.InRange(result.Interval!.Value.High, 0.8 * 0.06681, 2 * 0.06681);
        Check.Close(0.06681, result.Pf, 0.4);
        Assert.Equal(Status.Incomplete, result.Status);
        Assert.StartsWith($"The solver gave no result at {result.UndefinedPoints} of ", result.Warnings[0]);
    }

    [Fact]
    public void Crude_sampling_reads_the_same_calls_both_ways()
    {
        var program = new FakeProgram((a, b) => FakeProgram.OneIn(10, a, b) ? null : 1 - a);
        var result = program.Problem().Solve(new MonteCarlo { Samples = 800 });
        var crashed = program.Calls.Count(call => FakeProgram.OneIn(10, call.Item1, call.Item2));
        var failed = program.Calls.Count(call => !FakeProgram.OneIn(10, call.Item1, call.Item2) && call.Item1 >= 1);
        Assert.Equal((800, 800, crashed), (program.Calls.Count, result.Evaluations, result.UndefinedPoints));
        Assert.Equal((failed + crashed) / 800.0, result.Pf);
        Assert.Equal(new Interval(BinomialInterval.Of(failed, 800).Low, BinomialInterval.Of(failed + crashed, 800).High), result.Interval);
    }

    [Fact]
    public void A_crash_beside_a_point_does_not_spoil_its_gradient()
    {
        var program = new FakeProgram((a, b) => b > 0 && b < 0.5 ? null : 3 - a);
        var result = program.Problem().Solve(new Form());
        Assert.Equal(3, result.Beta!.Value, 1e-6);
        Assert.Contains("the same pf whether they are failures or safe", result.Warnings[0]);
    }

    [Fact]
    public void The_second_reading_makes_no_call_beyond_the_budget()
    {
        var program = new FakeProgram((a, _) => a is > 1.5 and < 2 ? null : 2 - a);
        var result = program.Problem().Solve(new Climb(), new SolveOptions { MaxEvaluations = 4 });
        Assert.Equal((4, 4), (result.Evaluations, program.Calls.Count));
        Assert.Equal(new Interval(0, result.Pf), result.Interval);

        result = program.Problem().Solve(new Climb(), new SolveOptions { MaxEvaluations = 5 });
        Assert.Equal(5, result.Evaluations);
        Assert.Equal(new Interval(1.0 / 5, 1.0 / 4), result.Interval);
    }

    [Theory]
    [InlineData("monte-carlo")]
    [InlineData("importance")]
    [InlineData("directional")]
    public void The_threads_change_neither_the_digits_nor_the_counts(string method)
    {
        Assert.Equal(Solve(1), Solve(5));

        (double, Interval?, long, long) Solve(int threads)
        {
            var program = new FakeProgram((a, b) => FakeProgram.OneIn(50, a, b) ? null : 1.5 - a);
            var result = program.Problem().Solve(Named(method), Rough with { Threads = threads });
            Assert.True(result.UndefinedPoints > 0);
            return (result.Pf, result.Interval, result.Evaluations, result.UndefinedPoints);
        }
    }

    [Fact]
    public void A_method_that_gives_up_tells_of_the_crashes()
    {
        var program = new FakeProgram((a, _) => a > 1.5 ? null : 2 - a);
        var error = Assert.Throws<AnalysisException>(() => program.Problem().Solve(new Climb { GivesUp = true }));
        Assert.Equal("Lost.\nThe solver gave no result at 1 of 4 points. At the first: It crashed.", error.Message);
    }

    /// <summary>Steps along a by 0.6 to the first failure, and gives one over the number of points.</summary>
    private sealed record Climb : Method
    {
        public override string Name => "climb";

        public bool GivesUp { get; init; }

        internal override Result Run(Analysis analysis)
        {
            var points = 1 + Enumerable.Range(0, 10).First(step => analysis.Evaluator.Evaluate([0.6 * step, 0]) <= 0);
            return GivesUp ? throw new AnalysisException("Lost.") : new Result(Name, Status.Approximate, 1.0 / points);
        }
    }
}

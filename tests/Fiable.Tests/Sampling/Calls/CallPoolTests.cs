using System.Globalization;
using Fiable.Methods;

namespace Fiable.Tests.Sampling.Calls;

public class CallPoolTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public void As_many_calls_run_at_once_as_there_are_threads(int threads)
    {
        var (running, most) = (0, 0);
        var gate = new Lock();
        var program = new FakeProgram((a, _) =>
        {
            lock (gate)
            {
                most = Math.Max(most, ++running);
            }

            Eventually.Until(() => Volatile.Read(ref most) >= threads, "all threads are in calls");
            Thread.Sleep(1);
            lock (gate)
            {
                running--;
            }

            return a;
        });
        program.Problem().Solve(new MonteCarlo { Samples = 48 }, new SolveOptions { Threads = threads });
        Assert.Equal((threads, 48), (most, program.Calls.Count));
    }

    [Fact]
    public void No_point_is_called_twice()
    {
        var program = new FakeProgram((a, b) => 3 - a - (0.1 * b * b));
        var result = program.Problem().Solve(new Form());
        Assert.Equal(program.Calls.Distinct().Count(), program.Calls.Count);
        Assert.True(program.Calls.Count < result.Evaluations);
    }

    [Theory]
    [MemberData(nameof(BothReadingsTests.Names), MemberType = typeof(BothReadingsTests))]
    public void A_program_that_always_fails_stops_the_run_early_with_its_message(string method)
    {
        var program = new FakeProgram((_, _) =>
        {
            Thread.Sleep(5);
            return null;
        });
        var error = Assert.Throws<AnalysisException>(
            () => program.Problem().Solve(BothReadingsTests.Named(method), new SolveOptions { Threads = 1 }));
        Assert.Equal("The solver gave no result at any of the first 5 points. It crashed.", error.Message);
        Assert.InRange(program.Calls.Count, 5, 17);
    }

    [Fact]
    public void An_error_that_is_no_points_fault_ends_the_run()
    {
        var program = new FakeProgram((a, _) => a < 1 ? a : throw new IOException("The disk is full."));
        Assert.Throws<IOException>(() => program.Problem().Solve(new MonteCarlo { Samples = 200 }));
    }

    // The output is 100 + 3 − 0.6a − 0.8b, so beta is 3. Four digits resolve a tenth of its standard deviation.
    [Theory]
    [InlineData(7, 0.001)]
    [InlineData(5, 0.01)]
    [InlineData(4, 0.1)]
    public void Steps_suit_outputs_printed_to_few_digits(int digits, double resolution)
    {
        var program = new FakeProgram((a, b) =>
            double.Parse((103 - (0.6 * a) - (0.8 * b)).ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
        var result = program.Problem(limit: 100).Solve(new Form());
        Assert.Equal(3, result.Beta!.Value, resolution);
    }
}

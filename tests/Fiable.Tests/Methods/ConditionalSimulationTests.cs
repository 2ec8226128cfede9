using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;
using Fiable.Sampling;
using Fiable.Systems;
using Fiable.Tests.Systems;

namespace Fiable.Tests.Methods;

public class ConditionalSimulationTests
{
    private static readonly Variable[] Plane = [new("x", new Normal(0, 1)), new("y", new Normal(0, 1))];

    [Theory]
    [InlineData(2, 6, 0.99)]
    [InlineData(12, 20, 0.95)]
    [InlineData(6, 0.5, 0.3)]
    public void The_interval_holds_the_exact_value_of_linear_margins(int count, double beta, double rho) =>
        AssertCoverage(Equicorrelated(count, beta, rho), OneFactor.Equal(count, beta, rho).Any());

    [Fact]
    public void The_interval_holds_the_exact_value_of_a_curved_margin()
    {
        var exact = Enumerable.Range(-500, 1000)
            .Sum(i => 0.02 * StandardNormal.Density(0.02 * i) * StandardNormal.Survival(4 - (0.06 * Math.Pow(0.02 * i, 2))));
        AssertCoverage(Of("4 - x - 0.06 * y^2"), exact);
    }

    [Fact]
    public void The_answer_is_the_same_in_any_order_and_on_any_number_of_threads()
    {
        var first = Of("6 - x", "13 - 1.8 * x - y", "7 + y").Solve(new ConditionalSimulation(), new() { Threads = 1 });
        var second = Of("7 + y", "13 - 1.8 * x - y", "6 - x").Solve(new ConditionalSimulation(), new() { Threads = 3 });
        Assert.Equal((first.Pf, first.Interval), (second.Pf, second.Interval));
        Assert.Equal(first.LimitStates.Select(state => state.Share), second.LimitStates.Select(state => state.Share).Reverse(), (a, b) =>
            Math.Abs(a - b) < 1e-12);
        Check.Close(StandardNormal.Survival(7), first.LimitStates[2].Pf, 1e-12);
        Check.Close(1.8 / Math.Sqrt(4.24), first.LimitStateCorrelations[0][1], 1e-12);
        Assert.InRange(first.Pf, first.Detail<SystemDetail>()!.DitlevsenBounds!.Value.Low * 0.99,
            first.Detail<SystemDetail>()!.DitlevsenBounds!.Value.High * 1.01);
    }

    [Theory]
    [InlineData(1, "3 - x")]
    [InlineData(1, "3 - x", "6 - 2 * x", "4 - x", "1 + 0 * y")]
    [InlineData(2, "3 - x", "3 + x")]
    [InlineData(2, "9 - x^2")]
    [InlineData(1, "exp(3) - exp(x)")]
    public void Degenerate_margins_give_so_many_tails(int tails, params string[] margins) =>
        Check.Close(tails * StandardNormal.Survival(3), Of(margins).Solve(new ConditionalSimulation()).Pf, 1e-6);

    [Fact]
    public void A_margin_that_fails_at_the_mean_or_always_is_right()
    {
        Check.Close(1 - (StandardNormal.Cdf(-1) * StandardNormal.Cdf(0.5)),
            Of("1 - exp(1 + x)", "0.5 - y").Solve(new ConditionalSimulation()).Pf, 0.02);
        Assert.Equal(1, Of("3 - x", "0 * y").Solve(new ConditionalSimulation()).Pf);
    }

    [Fact]
    public void It_takes_the_modes_that_a_limit_state_offers()
    {
        var modes = new Modes([[4, 0], [0, 4], [-4, 0]]);
        var problem = new Problem(Plane, new LimitState("g", Formula.Parse("min(4 - x, 4 - y, 4 + x)")) { Knowledge = modes });
        var tail = StandardNormal.Survival(4);
        Check.Close(1 - ((1 - tail) * (1 - (2 * tail))), problem.Solve(new ConditionalSimulation()).Pf, 0.005);
        Assert.True(modes.WasAsked);
    }

    [Fact]
    public void It_stops_as_incomplete_at_the_limit_on_evaluations()
    {
        var result = Equicorrelated(12, 4, 0.9).Solve(new ConditionalSimulation(), new() { TargetCov = 1e-5, MaxEvaluations = 10_000 });
        Assert.Equal(Status.Incomplete, result.Status);
        Assert.InRange(result.Evaluations, 1, 10_000);
    }

    [Fact]
    public void It_refuses_what_it_cannot_do_with_the_reason()
    {
        var parallel = new Problem(Plane, Failure.All(new LimitState("a", Plane[0]), new LimitState("b", Plane[1])));
        (Problem Problem, string Reason)[] cases =
            [(parallel, "series"), (Of("4 - x + 2 * y^2"), "less than half"), (Of("1 + x^2"), "no design point")];
        Assert.All(cases, bad => Assert.Contains(
            bad.Reason, Assert.Throws<AnalysisException>(() => bad.Problem.Solve(new ConditionalSimulation())).Message,
                StringComparison.Ordinal));
    }

    private static void AssertCoverage(Problem problem, double exact)
    {
        var results = Enumerable.Range(1, 40)
            .Select(seed => problem.Solve(new ConditionalSimulation(), new() { Seed = seed, Threads = 1 })).ToList();
        Assert.All(results, result =>
            Assert.True(result.Status == Status.Converged && Math.Abs((result.Pf / exact) - 1) < 0.04, $"{result.Pf} for {exact}"));

        // A true 95 % interval holds fewer than 34 of 40 once in 300 times.
        Assert.InRange(results.Count(result => result.Interval!.Value.Low <= exact && exact <= result.Interval.Value.High), 34, 40);
    }

    private static Problem Of(params string[] margins) =>
        new(Plane, Failure.Any([.. margins.Select((margin, i) => (Failure)new LimitState($"g{i}", Formula.Parse(margin)))]));

    private static Problem Equicorrelated(int count, double beta, double rho)
    {
        Variable[] margins = [.. Enumerable.Range(0, count).Select(i => new Variable($"z{i}", new Normal(beta * (i + 1), i + 1)))];
        return new(margins, Failure.Any([.. margins.Select(margin => (Failure)new LimitState(margin.Name, margin))]), [new(margins, rho)]);
    }

    private sealed class Modes(double[][] points) : IOffersModes
    {
        public bool WasAsked { get; private set; }

        public IReadOnlyList<double[]> FindDesignPoints(Analysis analysis)
        {
            WasAsked = true;
            return points;
        }
    }
}

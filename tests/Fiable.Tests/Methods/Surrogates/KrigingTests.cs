using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;
using MathNet.Numerics;

namespace Fiable.Tests.Methods.Surrogates;

public class KrigingTests
{
    private static readonly Variable[] Pair = Many(2, Normal.FromMoments(0, 1));

    private static readonly string[] Branches =
    [
        "3 + 0.1*(x1 - x2)^2 - (x1 + x2)/sqrt(2)", "3 + 0.1*(x1 - x2)^2 + (x1 + x2)/sqrt(2)", "x1 - x2 + 7/sqrt(2)", "x2 - x1 + 7/sqrt(2)",
    ];

    // Along the diagonal v = (x1 − x2)/√2 the safe region is |w| < 3 + 0.2 v², for |v| < 3.5.
    private static readonly double FourBranch = (2 * StandardNormal.Survival(3.5))
        + Integrate.GaussLegendre(v => 2 * StandardNormal.Density(v) * StandardNormal.Survival(3 + (0.2 * v * v)), -3.5, 3.5, 64);

    [Fact]
    public void The_four_branch_system_takes_few_evaluations()
    {
        var result = MeetsTarget(FourBranch, new Problem(Pair, Failure.Any([.. Branches.Select(State)])));
        Check.Close(StandardNormal.Survival(3.5), result.LimitStates[2].Pf, 0.1);
        Check.Close(1, result.LimitStates.Sum(state => state.Share), 1e-9);
    }

    [Fact]
    public void So_does_its_minimum_as_one_black_box() => MeetsTarget(FourBranch, Of(Pair, $"min({string.Join(", ", Branches)})"));

    // The logarithm of the product is normal, with a standard deviation of 0.1 √10, and each factor has a tenth of it at the design point.
    [Fact]
    public void Ten_variables_reach_a_probability_of_1e_11()
    {
        var variables = Many(10, new Lognormal(0, 0.1));
        var result = MeetsTarget(StandardNormal.Survival(Math.Log(8) / Math.Sqrt(0.1)),
            Of(variables, $"8 - {string.Join(" * ", variables.AsEnumerable())}"));
        Assert.All(result.DesignPoint!.Values, value => Check.Close(Math.Pow(8, 0.1), value, 0.02));
        Assert.All(result.Importance!.Values, share => Assert.InRange(share, 0.07, 0.13));
    }

    [Fact]
    public void A_sum_of_skewed_variables_has_its_gamma_tail() =>
        MeetsTarget(SpecialFunctions.GammaUpperRegularized(4, 20), Of(Many(4, new Exponential(1)), "20 - x1 - x2 - x3 - x4"));

    [Fact]
    public void A_parallel_system_needs_both_its_parts_to_fail() => MeetsTarget(
        StandardNormal.Survival(3) * StandardNormal.Survival(2.5),
            new Problem(Pair, Failure.All(State("3 - x1", 0), State("2.5 - x2", 1))));

    [Fact]
    public void An_almost_certain_failure_stays_below_one() =>
        Check.Close(StandardNormal.Cdf(-2), 1 - Of(Pair, "x1 - x2 - 2 * sqrt(2)").Solve(new Kriging()).Pf, 0.5);

    [Fact]
    public void The_automatic_choice_spares_a_costly_limit_state_and_counts_each_call()
    {
        var calls = 0;
        var state = LimitState.ByPoint("g", Pair, cost: TimeSpan.FromMinutes(1), function: x =>
        {
            Interlocked.Increment(ref calls);
            return 6 - x[Pair[0]] - x[Pair[1]];
        });
        var result = new Problem(Pair, state).Solve();
        Check.Close(StandardNormal.Survival(6 / Math.Sqrt(2)), result.Pf, 0.1);
        Assert.Equal(calls, result.Evaluations);
        Assert.InRange(calls, 1, 200);
    }

    [Fact]
    public void The_thread_count_changes_no_digit()
    {
        var problem = Of(Pair, "3 + sin(2 * x1) - x2");
        var (one, three) = (problem.Solve(new Kriging(), new() { Threads = 1 }), problem.Solve(new Kriging(), new() { Threads = 3 }));
        Assert.Equal((one.Pf, one.Interval, one.Evaluations), (three.Pf, three.Interval, three.Evaluations));
    }

    [Fact]
    public void A_short_budget_is_kept_and_admitted()
    {
        var result = Of(Pair, $"min({string.Join(", ", Branches)})").Solve(new Kriging(), new SolveOptions { MaxEvaluations = 18 });
        Assert.Equal((Status.Incomplete, 18), (result.Status, result.Evaluations));
        Assert.True(result.Interval!.Value.High > 1.2 * result.Interval.Value.Low);
        Assert.Throws<AnalysisException>(() => Of(Pair, "3 - x1").Solve(new Kriging(), new SolveOptions { MaxEvaluations = 2 }));
    }

    [Fact]
    public void Finding_no_failure_is_not_convergence()
    {
        var result = Of(Pair, "1 + x1^2 + x2^2").Solve(new Kriging());
        Assert.Equal((Status.Incomplete, 0), (result.Status, result.Pf));
        Assert.Contains(result.Warnings, warning => warning.Contains("no failure"));
    }

    // One point in seven has no value.
    [Fact]
    public void Scattered_crashes_and_four_digit_outputs_do_not_spoil_the_result()
    {
        var result = Of(Pair, "round(1000 * (9 - x1 - x2)) / 1000 - 4 + 0 * sqrt(0.9 - sin(1e6 * x1))").Solve(new Kriging());
        Check.Close(StandardNormal.Survival(5 / Math.Sqrt(2)), result.Pf, 0.1);
        Assert.InRange(result.Evaluations, 1, 200);
        Assert.Contains(result.Warnings, warning => warning.Contains("accident"));
    }

    // The value alone would give only the first of the two half-planes.
    [Fact]
    public void A_region_with_no_value_counts_as_failure() => Check.Close(
        1 - (StandardNormal.Cdf(3) * StandardNormal.Cdf(2.5)),
        Of(Pair, "3 - x1 + 0 * sqrt(2.5 - x2)").Solve(new Kriging(), new SolveOptions { MaxEvaluations = 120 }).Pf,
        0.2);

    private static Result MeetsTarget(double pf, Problem problem)
    {
        var result = problem.Solve(new Kriging());
        Assert.Equal(Status.Converged, result.Status);
        Assert.InRange(result.Evaluations, 1, 200);
        Check.Close(pf, result.Pf, 0.1);

        // Twice the width of a 95 % interval is missed once in ten thousand runs.
        Assert.InRange(pf, (2 * result.Interval!.Value.Low) - result.Pf, (2 * result.Interval.Value.High) - result.Pf);
        return result;
    }

    private static Variable[] Many(int count, Distribution distribution) =>
        [.. Enumerable.Range(1, count).Select(i => new Variable($"x{i}", distribution))];

    private static Failure State(string formula, int index) => new LimitState($"g{index}", Formula.Parse(formula));

    private static Problem Of(Variable[] variables, string formula) => new(variables, State(formula, 0));
}

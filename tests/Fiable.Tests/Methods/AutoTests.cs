using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using static Fiable.Tests.Methods.KnownProblems;
using Gen = CsCheck.Gen;

namespace Fiable.Tests.Methods;

/// <summary>Exact values are closed forms, or those of <see cref="KnownProblems"/>.</summary>
public class AutoTests
{
    private static readonly SolveOptions OneThread = new() { Threads = 1 };

    public static TheoryData<string> Problems => [.. Names];

    [Theory]
    [MemberData(nameof(Problems))]
    public void It_is_right_on_every_kind_of_problem(string name)
    {
        var known = Named(name);

        var result = known.Problem.Solve(options: OneThread with { TargetCov = 0.02 });

        Assert.Equal((Status.Converged, "auto"), (result.Status, result.Method));
        Assert.InRange(result.Cov!.Value, 0, 0.02);
        Check.Close(known.Pf, result.Pf, 4 * result.Cov.Value);
    }

    [Fact]
    public void A_very_far_design_point_does_not_hide_a_near_region()
    {
        var result = Normals(3, "if(abs(x2 - 3) < 0.05 and abs(x3 - 2) < 0.05, -1, 28 - x1)").Solve(options: OneThread);

        Assert.Equal(Status.Converged, result.Status);
        Check.Close((Tail(2.95) - Tail(3.05)) * (Tail(1.95) - Tail(2.05)), result.Pf, 0.04);
    }

    [Fact]
    public void Its_intervals_hold_the_truth()
    {
        // 200 runs of a true 95 % interval hold it fewer than 180 times in one case in a thousand.
        var held = ((string[])["parabola", "product", "misleading", "hidden-island", "cauchy-sum"]).Select(Named).Select(known =>
            Enumerable.Range(1, 40)
                .Count(seed => known.Problem.Solve(options: OneThread with { Seed = seed }).Interval!.Value.Contains(known.Pf))).ToList();

        Assert.InRange(held.Sum(), 180, 200);
        Assert.InRange(held.Min(), 32, 40);
    }

    [Fact]
    public void Units_order_and_idle_variables_do_not_change_the_answer() =>
        Gen.Select(Gen.Double[2.5, 6], Gen.Double[-0.25, 0.25], Gen.Int[-30, 30]).Seeded(12, drawn =>
        {
            var (beta, bend, power) = drawn;
            Variable a = new("a", new Normal(0, 1)), b = new("b", new Gumbel(0, 1)), idle = new("idle", new Weibull(1, 2));
            var margin = (beta * beta / 2) + (bend * (Formula)a * a) - a - b;
            var plain = new Problem([a, b], new LimitState("g", margin));
            Problem[] same =
            [
                new([a, b], new LimitState("g", Math.Pow(10, power) * margin)),
                new([b, a], new LimitState("g", margin)),
                new([idle, a, b], new LimitState("g", margin)),
                new([a, idle, b], x => (beta * beta / 2) + (bend * x[a] * x[a]) - x[a] - x[b]),
            ];

            var (sampled, first) = (plain.Solve(options: OneThread), plain.Solve(new Form()));
            foreach (var problem in same)
            {
                Check.Close(sampled.Pf, problem.Solve(options: OneThread).Pf, 4 * Math.Sqrt(2) * 0.01);
                Assert.Equal(first.Beta!.Value, problem.Solve(new Form()).Beta!.Value, 1e-5);
            }
        });

    [Fact]
    public void Almost_certain_failure_keeps_its_beta() => Assert.Equal(-6, Normals(4, $"-12 - ({Sum(4)})").Solve().Beta!.Value, 0.01);

    [Fact]
    public void Points_without_a_value_are_counted_and_their_part_is_told()
    {
        Assert.Contains(Named("undefined").Problem.Solve().Warnings, warning => warning.Contains("about 7") && warning.Contains("% of pf"));
        Assert.Contains(Normals(2, "3 - x1 + 0 * sqrt(x2 + 7)").Solve().Warnings, warning => warning.Contains("too far out"));
    }

    [Fact]
    public void The_parts_of_a_parallel_system_get_their_own_probabilities() =>
        Assert.All(Named("parallel-5").Problem.Solve().LimitStates, state =>
        {
            Check.Close(Tail(2), state.Pf, 0.08);
            Assert.Equal(0.2, state.Share, 1e-9);
        });

    [Fact]
    public void A_black_box_that_never_fails_gets_an_upper_limit()
    {
        var x = new Variable("x", new Uniform(0, 1));

        var result = new Problem([x], point => 2 - point[x]).Solve();

        Assert.Equal((0, Status.Incomplete), (result.Pf, result.Status));
        Assert.InRange(result.Interval!.Value.High, 1e-8, 1e-5);
    }

    [Fact]
    public void An_estimate_that_no_check_confirms_is_not_converged()
    {
        // Only the search that starts from the warm start can meet so thin a sheet, in so many dimensions.
        var problem = Normals(12, $"if(abs(x1 - 4) < 1e-6, abs(x1 - 4) - 5e-7, 1) + 0 * ({Sum(12)})");
        var hint = new Result("form", Status.Approximate, 0) { StandardPoints = [[4 - 9e-7, .. new double[11]]] };

        var result = problem.Solve(options: new SolveOptions { WarmStart = hint });

        Check.Close(Tail(4 - 5e-7) - Tail(4 + 5e-7), result.Pf, 0.05);
        Assert.Equal(Status.Incomplete, result.Status);
        Assert.Contains(result.Warnings, warning => warning.Contains("confirm"));
    }

    [Theory]
    [InlineData(2e-5, 25_000)]
    [InlineData(1e-3, 15_000)]
    public void It_spares_evaluations_that_are_dear(double seconds, int most)
    {
        var x = Variables(new Normal(0, 1), 4);
        var state =
            LimitState.ByPoint("g", x, point => 7 - point[x[0]] - point[x[1]] - point[x[2]] - point[x[3]], TimeSpan.FromSeconds(seconds));

        var result = new Problem(x, state).Solve();

        Assert.Equal(Status.Converged, result.Status);
        Check.Close(Tail(3.5), result.Pf, 0.04);
        Assert.InRange(result.Evaluations, 0, most);
    }

    [Fact]
    public void Neighbouring_problems_share_their_random_numbers()
    {
        // Independent samples would differ by 1 % or so.
        var (first, second) = (Solve(4), Solve(4.001));

        Check.Close(Exact(4.001) / Exact(4), second / first, 0.001);

        static double Solve(double beta) => Normals(2, FormattableString.Invariant($"{beta} + 0.03 * x1^2 - x2")).Solve().Pf;

        static double Exact(double beta) => Mean(x => Tail(beta + (0.03 * x * x)));
    }
}

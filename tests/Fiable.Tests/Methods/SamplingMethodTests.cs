using Fiable.Distributions;
using Fiable.Methods;
using static Fiable.Tests.Methods.KnownProblems;

namespace Fiable.Tests.Methods;

/// <summary>What every sampling method promises. Exact values are those of <see cref="KnownProblems"/>.</summary>
public class SamplingMethodTests
{
    private static readonly Method[] All =
        [new Auto(), new ImportanceSampling(), new SubsetSimulation(), new DirectionalSampling(), new LineSampling(), new MonteCarlo()];

    private static readonly SolveOptions Rough = new() { TargetCov = 0.05, Threads = 1 };

    public static TheoryData<string> Names => [.. All.Select(method => method.Name)];

    [Theory]
    [InlineData("importance", "parabola deep-plane three-of-ten thin-slab origin-fails step-20")]
    [InlineData("subset", "common almost-certain four-branch plateau thin-slab uniform-corner discrete-30")]
    [InlineData("directional", "almost-certain four-branch sphere-10 misleading undefined ring")]
    [InlineData("line", "almost-certain deep-plane parabola four-branch step-20 cauchy-sum")]
    public void It_is_right_on_the_problems_that_suit_it(string method, string names) =>
        Assert.All(names.Split(' ').Select(Named), known =>
        {
            var result = known.Problem.Solve(MethodNamed(method), Rough with { TargetCov = 0.1 });
            Assert.Equal(Status.Converged, result.Status);
            Check.Close(known.Pf, result.Pf, 4 * Math.Max(1e-4, result.Cov!.Value));
        });

    [Theory]
    [InlineData("importance")]
    [InlineData("line")]
    public void It_is_not_converged_where_it_misses_a_region(string method)
    {
        // A thin sheet beside a plane. The product of two standard normals has the density K₀(|z|) / π.
        var problem = Normals(4, "min(4 - x1, abs(x2 * x3 * x4 - 1) - 0.0003)");
        var pf = Either(Tail(4), 2 * 0.0006 * Mean(x => MathNet.Numerics.SpecialFunctions.BesselK0(1 / x) / (Math.PI * x), low: 0.01));

        var result = problem.Solve(MethodNamed(method), Rough);

        Assert.Equal(Status.Incomplete, result.Status);
        Assert.Contains("independent check", Assert.Single(result.Warnings));
        Assert.InRange(pf, result.Interval!.Value.Low, result.Interval.Value.High);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_explains_a_series_system(string method)
    {
        var result = Normals(3, "2.5 - x1", "1000 * (3 - 0.6 * x1 - 0.8 * x2)", "6 - x3").Solve(MethodNamed(method), Rough);

        Assert.Equal(method, result.Method);
        Assert.Equal(2.5, result.DesignPoint!["x1"], 1e-3);
        Assert.Equal(1, result.Importance!.Values.Sum(), 1e-9);
        Assert.InRange(result.Importance["x1"], 0.75, 1);
        Assert.Equal(0.6, result.LimitStateCorrelations[0][1], 1e-6);
        Assert.All(result.LimitStates.Zip([2.5, 3, 6]), state => Check.Close(Tail(state.Second), state.First.Pf, 0.35));

        // Half of the failures of both go to each.
        var both = Mean(x => Tail((3 - (0.6 * x)) / 0.8), low: 2.5);
        Assert.Equal((Tail(3) - (both / 2)) / (Tail(2.5) + Tail(3) - both), result.LimitStates[1].Share, 0.05);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_digits_do_not_depend_on_the_threads(string method)
    {
        var problem = Normals(2, "2.5 + sin(4 * x1) - x2", "3.5 - x1");

        var (one, three) = (problem.Solve(MethodNamed(method), Rough), problem.Solve(MethodNamed(method), Rough with { Threads = 3 }));

        Assert.Equal((one.Pf, one.Interval, one.Evaluations), (three.Pf, three.Interval, three.Evaluations));
        Assert.Equal(one.LimitStates, three.LimitStates);
        Assert.NotEqual(one.Pf, problem.Solve(MethodNamed(method), Rough with { Seed = 2 }).Pf);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_small_budget_is_kept_and_never_passes_for_convergence(string method)
    {
        var known = Named("oscillating");
        foreach (var limit in new long[] { 1, 30, 1000, 8000 })
        {
            Result? result = null;
            var error =
                Record.Exception(() => result = known.Problem.Solve(MethodNamed(method), new SolveOptions { MaxEvaluations = limit }));

            Assert.True(error is null
                || (error is AnalysisException && method != "auto" && error.Message.Contains("limit")), $"{limit}: {error}");
            Assert.Equal(Status.Incomplete, result?.Status ?? Status.Incomplete);
            Assert.InRange(result?.Evaluations ?? 0, 0, (1.3 * limit) + 100);
            Assert.InRange(known.Pf, result?.Interval!.Value.Low / 2 ?? 0, 2 * result?.Interval!.Value.High ?? 1);
        }
    }

    [Fact]
    public void Subset_simulation_is_right_at_certain_failure_that_it_cannot_prove()
    {
        var x = new Variable("x", new Normal(0, 1));

        var result = new Problem([x], _ => -1).Solve(new SubsetSimulation());

        Assert.Equal((1, Status.Converged), (result.Pf, result.Status));
    }

    [Fact]
    public void Importance_sampling_starts_from_given_points()
    {
        var known = Named("hidden-island");
        var method = new ImportanceSampling { DesignPoints = [Point(4, 0), Point(-2.5, -2)] };

        Check.Close(known.Pf, known.Problem.Solve(method).Pf, 0.04);
        var misspelt = method with { DesignPoints = [new Dictionary<string, double> { ["X1"] = 1 }] };
        Assert.Contains("'X1'", Assert.Throws<ArgumentException>(() => known.Problem.Solve(misspelt)).Message);

        static Dictionary<string, double> Point(double x1, double x2) => new() { ["x1"] = x1, ["x2"] = x2 };
    }

    [Fact]
    public void Sampled_importances_see_a_variable_that_fails_on_both_sides()
    {
        var result = Normals(2, "2.5 - abs(x1) + 0.01 * x2").Solve(new MonteCarlo { Samples = 2_000_000 });

        Assert.InRange(result.Importance!["x1"], 0.97, 1);
    }

    private static Method MethodNamed(string name) => All.Single(method => method.Name == name);
}

using System.Globalization;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;
using static Fiable.Tests.Methods.KnownProblems;

namespace Fiable.Tests.Methods;

/// <summary>Every expected beta is the distance to the surface, in closed form.</summary>
public class FormTests
{
    public static TheoryData<string, int, double, int> Surfaces => new()
    {
        { "3 - x1 - x2", 2, 3 / Math.Sqrt(2), 1 },
        { "-3 - x1 - x2", 2, -3 / Math.Sqrt(2), 1 },
        { "x1 - x2", 2, 0, 1 },
        { "1e-200 * (4 - x1)", 1, 4, 1 },
        { "1e200 * (4 - x1)", 1, 4, 1 },
        { "exp(30) - exp(6 * x1)", 1, 5, 1 },
        { "30 - x1", 1, 30, 1 },

        // No gradient at the origin.
        { "3 - x1 * x2", 2, Math.Sqrt(6), 2 },
        { "12.5 - abs(x1 * x2)", 2, 5, 4 },
        { "min(1, 3.5 - x1)", 1, 3.5, 1 },

        // The origin leads to a saddle at distance 3.
        { "3 - x2 - 0.2 * x1^2", 2, Math.Sqrt(8.75), 2 },

        // Strongly curved surfaces.
        { "5 * hypot(x1 - 3, x2 - 4) - 1", 2, 4.8, 1 },
        { "3 - x2 + 4 * (x1 + 0.5 * (x2 - 3)^2)^2", 2, 3, 1 },

        // The first step lands where there is no value.
        { "sqrt(x1 + 4) - 0.5", 1, 3.75, 1 },
    };

    [Theory]
    [MemberData(nameof(Surfaces))]
    public void It_finds_the_nearest_point_and_warns_of_others(string formula, int variables, double beta, int points)
    {
        var result = Normals(variables, formula).Solve(new Form());

        Assert.Equal(Status.Approximate, result.Status);
        Assert.Equal(beta, result.Beta!.Value, 1e-5);
        Assert.Equal(Math.Abs(beta), Math.Sqrt(result.DesignPoint!.Values.Sum(x => x * x)), 1e-5);
        Assert.Equal(points, result.Detail<DesignPointList>()!.Points.Count);
        Assert.Equal(points > 1, result.Warnings.Any(warning => warning.Contains("design points")));
    }

    [Theory]
    [InlineData("max(3 - x1, 100 * (4 - x2))", 5, "corner")]
    [InlineData("max(1 - x1, 2 - x2, 2 - x3)", 3, "corner")]
    [InlineData("if(x1 > 3 and x2 < -4, -1, 1)", 5, "corner")]
    [InlineData("if(0.6 * x1 + 0.8 * x2 > 3, -1, 1)", 3, "jumps")]
    [InlineData("9 - x1 + 0 * ln(x2 + 3)", 3, "loses its value")]
    public void It_reaches_corners_and_jumps_and_says_so(string formula, double beta, string warning)
    {
        var result = Normals(3, formula).Solve(new Form());

        Assert.Equal(beta, result.Beta!.Value, 1e-3);
        Assert.Contains(result.Warnings, text => text.Contains(warning));
    }

    [Fact]
    public void Lognormal_variables_give_the_closed_form_point_and_importances()
    {
        var (strength, load) = (new Variable("R", new Lognormal(5, 0.3)), new Variable("S", new Lognormal(3, 0.4)));

        var result = new Problem([strength, load], x => x[strength] - x[load]).Solve(new Form());

        Assert.Equal(4, result.Beta!.Value, 1e-6);
        Assert.Equal(0.36, result.Importance!["R"], 1e-5);
        Check.Close(Math.Exp(5 - (0.3 * 0.6 * 4)), result.DesignPoint!["S"], 1e-5);
    }

    [Fact]
    public void A_series_gives_the_probability_of_its_planes_and_their_correlations()
    {
        var result = Normals(2, "3 - x1", "3.2 - x2", "50 - 0.6 * x1 - 0.8 * x2").Solve(new Form());

        Check.Close(Tail(3) + Tail(3.2) - (Tail(3) * Tail(3.2)), result.Pf, 1e-3);
        Check.Close(Tail(3.2), result.LimitStates[1].Pf, 1e-6);
        Assert.Equal(0, result.LimitStateCorrelations[0][1], 1e-9);
        Assert.Contains(result.Warnings, warning => warning.Contains("'g3'") && warning.Contains("never"));
    }

    [Fact]
    public void A_parallel_system_is_linearised_where_its_limit_states_meet()
    {
        // The first surface is nearest at x1 = 2, but is the plane x1 = 3 where the second fails.
        var result = AtLeast(2, 2, "2 + min(1, max(0, x2)) - x1", "3 - x2").Solve(new Form());

        Check.Close(Tail(3) * Tail(3), result.Pf, 1e-3);
    }

    [Theory]
    [InlineData("origin-fails", "crude samples")]
    [InlineData("sphere-10", "whole curve")]
    [InlineData("small-sum-20", "rough check")]
    public void It_warns_where_it_is_far_off(string name, string warning) =>
        Assert.Contains(Named(name).Problem.Solve(new Form()).Warnings, text => text.Contains(warning));

    [Fact]
    public void A_discrete_variable_is_followed_to_its_step_with_a_warning()
    {
        var result = Of(new Discrete([0, 1], [0.999, 0.001]), 1, "0.5 - x1").Solve(new Form());

        Check.Close(0.001, result.Pf, 1e-4);
        Assert.Contains(result.Warnings, warning => warning.Contains("discrete"));
    }

    [Fact]
    public void Like_parts_of_a_system_get_like_shares() =>
        Assert.All(
            AtLeast(2, 5, [.. Enumerable.Range(1, 4).Select(i => $"exp(1 - 0.3 * x{i}) - 1 - 0.2 * x5")]).Solve(new Form()).LimitStates,
            state => Assert.Equal(0.25, state.Share, 0.005));

    [Fact]
    public void No_surface_and_no_convergence_are_errors()
    {
        Assert.Contains("impossible", Refusal(Of(new Uniform(2, 3), 2, "x1 - x2 + 1.5")));
        Assert.Contains("no search reached", Refusal(Normals(1, "100 - x1")));
        Assert.Contains("limit on evaluations", Refusal(Normals(2, "12 - x1 * x2"), new SolveOptions { MaxEvaluations = 5 }));

        static string Refusal(Problem problem, SolveOptions? options = null) =>
            Assert.Throws<AnalysisException>(() => problem.Solve(new Form(), options)).Message;
    }

    [Theory]
    [InlineData(7)]
    [InlineData(5)]
    [InlineData(4)]
    public void It_converges_in_few_runs_of_a_solver_that_prints_few_digits(int digits)
    {
        var variables = Variables(new Lognormal(0, 0.1), 4);
        var response = Formula.Call(new RoundingSolver(digits), variables.Select(variable => (Formula)variable)).Response("product");

        var result = new Problem(variables, new LimitState("g", Math.Exp(0.7) - response)).Solve(new Form());

        Assert.Equal(3.5, result.Beta!.Value, 0.01);
        Assert.InRange(result.Evaluations, 1, 150);
    }

    private sealed class RoundingSolver(int digits) : ResponseSource, IResponseEvaluator
    {
        public override double Cost => 60;

        public override double Noise => Math.Pow(10, -digits);

        public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => this;

        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            for (var row = 0; row < count; row++)
            {
                var printed = inputs.Row(row).Aggregate((a, b) => a * b).ToString($"G{digits}", CultureInfo.InvariantCulture);
                outputs[0, row] = double.Parse(printed, CultureInfo.InvariantCulture);
            }
        }
    }
}

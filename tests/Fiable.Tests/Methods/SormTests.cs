using Fiable.Methods;
using static Fiable.Tests.Methods.KnownProblems;

namespace Fiable.Tests.Methods;

public class SormTests
{
    [Fact]
    public void The_curvatures_and_formulas_match_a_paraboloid()
    {
        // Turned by 45 degrees and cubed: the surface is u3 = 3 + 0.1 u1² − 0.05 u2².
        var problem = Normals(3, "(3 + 0.05 * (x1 - x3)^2 - 0.05 * x2^2)^3 - ((x1 + x3) / sqrt(2))^3");
        var hazard = Math.Exp(-4.5) / Math.Sqrt(Math.Tau) / Tail(3);

        var result = problem.Solve(new Sorm());
        var detail = result.Detail<SormDetail>()!;

        Assert.Equal([-0.1, 0.2], detail.Curvatures, (a, b) => Math.Abs(a - b) < 1e-5);
        Check.Close(Tail(3) / Math.Sqrt(1.6 * 0.7), detail.Breitung!.Value, 1e-4);
        Check.Close(Tail(3) / Math.Sqrt((1 + (0.2 * hazard)) * (1 - (0.1 * hazard))), detail.Hohenbichler!.Value, 1e-4);
        Assert.Equal(detail.Tvedt, result.Pf);
        Assert.Equal(detail.Breitung, problem.Solve(new Sorm { Approximation = SormApproximation.Breitung }).Pf);
    }

    [Theory]
    [InlineData(2.5)]
    [InlineData(4)]
    public void Tvedts_formula_is_close_to_the_integral_on_either_side(double beta)
    {
        var exact = Mean(x => Tail(beta + (0.2 * x * x)));

        Check.Close(exact, Normals(2, FormattableString.Invariant($"{beta} + 0.2 * x1^2 - x2")).Solve(new Sorm()).Pf, 0.005);
        Check.Close(exact, 1 - Normals(2, FormattableString.Invariant($"x2 - {beta} - 0.2 * x1^2")).Solve(new Sorm()).Pf, 0.005);
    }

    [Theory]
    [InlineData("product")]
    [InlineData("four-branch")]
    public void Every_design_point_counts(string name) => Check.Close(Named(name).Pf, Named(name).Problem.Solve(new Sorm()).Pf, 0.02);

    [Fact]
    public void A_sphere_round_the_origin_is_refused() =>
        Assert.Contains("bends round", Assert.Throws<AnalysisException>(() => Named("sphere-10").Problem.Solve(new Sorm())).Message);
}

using Fiable.Design;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;

namespace Fiable.Tests.Design;

public class PartialFactorTests
{
    // For R − S with standard deviations 3 and 4 and beta 3, both design values are 40 − 0.6 × 3 × 3 = 34.6, whatever the sign of the load.
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_resistance_is_divided_and_a_load_multiplied(int sign)
    {
        var (resistance, load) = (new Variable("R", new Normal(40, 3)), new Variable("S", new Normal(sign * 25, 4)));
        var problem = new Problem([resistance, load], x => x[resistance] - (sign * x[load]));
        var result = problem.Solve(new Form());

        Check.Close(36 / 34.6, PartialFactor.Of(problem, result, resistance, 36)!.Factor, 1e-5);
        Check.Close(34.6 / 28, PartialFactor.Of(problem, result, load, sign * 28)!.Factor, 1e-5);
    }

    [Fact]
    public void A_variable_that_acts_only_in_a_less_likely_mode_has_no_factor()
    {
        var (weak, strong) = (new Variable("weak", new Normal(10, 2)), new Variable("strong", new Normal(12, 2)));
        var problem = new Problem([weak, strong], Failure.Any(new LimitState("first", weak - 4), new LimitState("second", strong - 4)));
        var result = problem.Solve();

        Check.Close(7 / 4.0, PartialFactor.Of(problem, result, weak, 7)!.Factor, 1e-5);
        Assert.Null(PartialFactor.Of(problem, result, strong, 9));
    }

    [Fact]
    public void A_resistance_that_a_correlation_pulls_above_its_mean_is_still_a_resistance()
    {
        var (resistance, load) = (new Variable("R", new Normal(40, 1)), new Variable("S", new Normal(25, 5)));
        var problem =
            new Problem([resistance, load], new LimitState("g", Formula.Parse("R - S")), [new Correlation([resistance, load], 0.8)]);

        var factor = PartialFactor.Of(problem, problem.Solve(new Form()), resistance, 38)!;

        // The design value is the mean, less cov(R, g) × mean(g) / var(g).
        Check.Close(40 + (3 * 15 / 18.0), factor.DesignValue, 1e-5);
        Assert.False(factor.IsLoad);
    }
}

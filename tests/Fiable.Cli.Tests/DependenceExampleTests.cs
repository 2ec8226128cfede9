namespace Fiable.Cli.Tests;

/// <summary>
/// The examples of dependence and of systems. Each expected value is a closed form or a one-dimensional quadrature in SciPy.
/// </summary>
public class DependenceExampleTests
{
    [Theory]
    [InlineData("correlated.yaml", 8.57483e-4)]
    [InlineData("conditional.yaml", 3.372175e-6)]
    [InlineData("two-margins.yaml", 7.549872e-10)]
    [InlineData("two-of-four.yaml", 5.126259e-4)]
    public void Each_has_its_exact_probability(string example, double pf) =>
        Check.Close(pf, Tool.Json("run", Tool.Example(example)).Number("pf"), 0.04);

    [Fact]
    public void Correlated_lognormals_have_the_beta_of_their_logarithms()
    {
        var (first, second, shared) = (Math.Log(1.09), Math.Log(1.25), Math.Log(1 + (0.5 * 0.3 * 0.5)));
        var beta = (Math.Log(100.0 / 30) + ((second - first) / 2)) / Math.Sqrt(first + second - (2 * shared));
        Check.Close(beta, Tool.Json("run", Tool.Example("correlated.yaml"), "--method", "form").Number("beta"), 1e-6);
    }

    [Theory]
    [InlineData("rho=0", 7.6251e-10)]
    [InlineData("rho=0.8", 7.5499e-10)]
    [InlineData("rho=1", 6.7493e-10)]
    public void Two_margins_are_simulated_and_bounded(string rho, double pf)
    {
        var run = Tool.Json("run", Tool.Example("two-margins.yaml"), "--method", "conditional", "--set", rho);
        Check.Close(pf, run.Number("pf"), 1e-3);
        Check.Close(pf, run.Number("system.ditlevsen_bounds.0"), 1e-4);
        Check.Close(6.7493e-10, run.Number("system.simple_bounds.0"), 1e-4);
    }
}

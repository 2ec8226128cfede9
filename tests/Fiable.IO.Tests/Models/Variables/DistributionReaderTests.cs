using Fiable.Distributions;
using Fiable.IO.Files;
using Fiable.IO.Models;
using Fiable.IO.Models.Variables;

namespace Fiable.IO.Tests.Models.Variables;

public class DistributionReaderTests
{
    /// <summary>The moments are the textbook closed forms.</summary>
    [Theory]
    [InlineData("normal, mean: -10, cov: 0.2", -10, 2)]
    [InlineData("lognormal, log_mean: 0, log_sd: 1, location: 2", 3.6487212707, 2.1611974159)]
    [InlineData("lognormal, log_mean: 0, log_sd: 0", 1, 0)]
    [InlineData("gumbel, location: 1, scale: 2", 2.1544313298, 2.5650996603)]
    [InlineData("gumbel-min, location: 1, scale: 2", -0.1544313298, 2.5650996603)]
    [InlineData("weibull, scale: 2, shape: 2, location: 1", 2.7724538509, 0.9265027504)]
    [InlineData("weibull-max, scale: 2, shape: 2", -1.7724538509, 0.9265027504)]
    [InlineData("frechet, mean: 5, sd: 1", 5, 1)]
    [InlineData("frechet-min, mean: 5, sd: 1, location: 9", 5, 1)]
    [InlineData("gev, mean: 5, cov: 0.2, shape: 0.1", 5, 1)]
    [InlineData("generalized-pareto, scale: 3, shape: 0.25", 4, 5.6568542495)]
    [InlineData("uniform, min: 0, max: 6", 3, 1.7320508076)]
    [InlineData("exponential, mean: 4", 4, 4)]
    [InlineData("exponential, mean: 4, location: 1", 4, 3)]
    [InlineData("exponential, mean: 4, sd: 1", 4, 1)]
    [InlineData("exponential, rate: 4", 0.25, 0.25)]
    [InlineData("gamma, shape: 4, scale: 3", 12, 6)]
    [InlineData("beta, lower_shape: 1, upper_shape: 2, max: 6", 2, 1.4142135624)]
    [InlineData("triangular, min: 0, mode: 0, max: 6", 2, 1.4142135624)]
    [InlineData("histogram, edges: [0, 2, 6], weights: [10, 20]", 3, 1.7320508076)]
    [InlineData("discrete, values: [1, 3], weights: [1, 1]", 2, 1)]
    [InlineData("weibull, mean: 7, sd: 0, maximum_of: 5, truncate: [0, 9]", 7, 0)]
    [InlineData("normal, mean: 0, sd: 1, truncate: [0, .inf]", 0.7978845608, 0.6028102750)]
    [InlineData("normal, mean: 0, sd: 1, truncate: [-inf, 0]", -0.7978845608, 0.6028102750)]
    [InlineData("normal, mean: 0, sd: 1, truncate: [null, 0]", -0.7978845608, 0.6028102750)]
    [InlineData("uniform, min: 0, max: 9, minimum_of: 2, truncate: [0, 6]", 2, 1.4142135624)]
    public void Reads_a_distribution_and_writes_it_back(string text, double mean, double standardDeviation)
    {
        var read = Read($"{{distribution: {text}}}").Variables[0].Distribution!;
        foreach (var distribution in new[] { read, Read(DistributionDescription.Of(read).ToYaml(15)).Variables[0].Distribution! })
        {
            Assert.Equal(mean, distribution.Mean, 1e-9);
            Assert.Equal(standardDeviation, distribution.StandardDeviation, 1e-9);
        }
    }

    /// <summary>Each must be the plain distribution that results when a number stands for the variable a.</summary>
    [Theory]
    [InlineData("normal, mean: -a, cov: 0.1", true)]
    [InlineData("lognormal, mean: a, sd: a^2 / 10, location: 1", true)]
    [InlineData("lognormal, log_mean: a, log_sd: 1 / a, maximum_of: 12", true)]
    [InlineData("gumbel, mean: a, sd: 2, minimum_of: 3", true)]
    [InlineData("gumbel-min, location: a, scale: a", true)]
    [InlineData("weibull, scale: 2, shape: a", true)]
    [InlineData("weibull-max, scale: a, shape: a, location: 3", true)]
    [InlineData("frechet, scale: a, shape: a", true)]
    [InlineData("frechet-min, scale: a, shape: a", true)]
    [InlineData("weibull, mean: a, cov: 0.2", true)]
    [InlineData("gev, mean: a, sd: 1, shape: 0.1", true)]
    [InlineData("generalized-pareto, scale: a, shape: -0.2", true)]
    [InlineData("gamma, scale: a, shape: 3", true)]
    [InlineData("uniform, min: a, max: 3 * a", true)]
    [InlineData("exponential, mean: a", true)]
    [InlineData("exponential, rate: a", true)]
    [InlineData("weibull, mean: a, sd: 1", false)]
    [InlineData("normal, mean: 1e6 + a, sd: 1, truncate: [1e6 + 3, inf]", false)]
    [InlineData("normal, mean: 0, sd: 1, truncate: [a - 4, a]", false)]
    [InlineData("gumbel, location: 0, scale: 1, maximum_of: a", false)]
    [InlineData("exponential, rate: a * 1e-7, truncate: [0, 1e7]", false)]
    [InlineData("histogram, edges: [0, a, 9], weights: [1, a]", false)]
    public void A_parameter_that_names_a_variable_makes_it_conditional(string text, bool isFormula)
    {
        var transform = Read($"{{distribution: {text}}}").Problem.Transform;
        Assert.Equal(isFormula, transform.Steps[0].Conditional.Form is not null);
        var (block, byU) = (transform.CreateBlockTransform(1), new double[2]);
        block.U.SetRow(0, [1.3, 0]);
        block.Map(1);
        transform.PullBack([1.3, 0], [1, 0], byU);
        Check.Close(Plain(4).FromNormal(1.3), block.X[0, 0], 1e-11);
        Check.Close((Plain(4).FromNormal(1.301) - Plain(4).FromNormal(1.299)) / 0.002, byU[0], 1e-5);
        Check.Close((Plain(4.001).FromNormal(1.3) - Plain(3.999).FromNormal(1.3)) / 0.002, byU[1], 1e-4);

        Distribution Plain(double a) => ModelFile.Parse($"fiable: 1\nconstants: {{a: 0}}\nvariables:\n  x: {{distribution: {text}}}")
            .Build(new Dictionary<string, double> { ["a"] = a }).Variables[0].Distribution!;
    }

    [Fact]
    public void A_formula_of_a_conditional_variable_has_no_value_where_its_parameters_are_impossible() =>
        Assert.True(double.IsNaN(Read("{distribution: normal, mean: 0, sd: a}").Problem.Transform.ToPhysical([1, -5])[0]));

    [Theory]
    [InlineData("normal, mean: 1", "'sd' is missing")]
    [InlineData("normal, mean: 1, sd: 1, cov: 1", "not both")]
    [InlineData("normal, mean: a, sd: -1", "'sd' cannot be negative")]
    [InlineData("normal, mean: 1, sd: 1, min: 0", "write truncate")]
    [InlineData("gumbel, mean: 1, sd: 1, scale: 2", "'scale' cannot be mixed")]
    [InlineData("gumbel, location: 1, scale: 2, shape: 3", "'shape' does not belong")]
    [InlineData("weibull", "'scale' and 'shape' are missing")]
    [InlineData("weibull, scale: a, shape: 0", "must be above 0")]
    [InlineData("gev, mean: 1, sd: 1", "'shape' is missing")]
    [InlineData("lognormal, mean: -1, sd: 1", "its mean cannot be -1")]
    [InlineData("lognormel, mean: 1, sd: 1", "lognormal")]
    [InlineData("histogram, edges: [0, 1, 2], weights: [1, 2, 3]", "3 edges need 2 weights")]
    [InlineData("discrete, values: [1], weights: [1], mean: 1", "'mean' does not belong")]
    [InlineData("uniform, min: 0, max: 1, truncate: [2, 3]", "no probability")]
    [InlineData("normal, mean: a, sd: 1, truncate: [3, 2]", "low below high")]
    [InlineData("normal, mean: 0, sd: 1, maximum_of: 2, minimum_of: 2", "not both")]
    [InlineData("normal, mean: x, sd: 1", "depends on itself")]
    public void Refuses_with_the_cause(string text, string cause)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Read($"{{distribution: {text}}}")).Faults);
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("lognormal, mean: 280, cov: 11", "For 11 %, write 0.11")]
    [InlineData("normal, mean: 0, cov: 0.1", "the constant 0")]
    public void Warns_of_what_was_probably_not_meant(string text, string warning) =>
        Assert.Contains(Read($"{{distribution: {text}}}").Warnings, fault =>
            fault.Line == 3 && fault.Message.Contains(warning, StringComparison.Ordinal));

    [Fact]
    public void A_large_model_shares_equal_distributions_and_only_those()
    {
        var lines = Enumerable.Range(0, 30).Select(i => $"\n  x{i}: {{distribution: gamma, mean: 5, sd: 1, maximum_of: {2 + (i % 2)}}}");
        var variables = ModelFile.Parse("fiable: 1\nvariables:" + string.Concat(lines)).Build().Variables;
        Assert.Same(variables[20].Distribution, variables[22].Distribution);
        Assert.True(variables[21].Distribution!.Mean > variables[20].Distribution!.Mean);
    }

    private static Model Read(string variable) =>
        ModelFile.Parse(
            $"fiable: 1\nvariables:\n  x: {variable}\n  a: {{distribution: normal, mean: 4, sd: 1}}\nlimit_states:\n  g: x + a").Build();
}

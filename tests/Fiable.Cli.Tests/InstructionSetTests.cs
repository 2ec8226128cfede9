namespace Fiable.Cli.Tests;

/// <summary>
/// The kernels with the wider instruction sets switched off: AVX2, the two-lane path that Arm takes, and plain scalar code.
/// </summary>
public class InstructionSetTests
{
    // It goes through every kernel, and its digits change if any value moves by a bit.
    private const string Model = """
        variables:
          a: {distribution: lognormal, mean: 3, cov: 0.3}
          b: {distribution: gamma, shape: 0.4, scale: 1}
          c: {distribution: histogram, edges: [0, 1, 3], weights: [3, 1]}
          d: {distribution: normal, mean: 0, sd: 1, truncate: [-2.5, 2.5]}
          e: {distribution: gumbel, mean: 1, sd: 0.5}
        correlations: [{between: [a, c], rho: 0.3}]
        formulas:
          waves: sin(a) + cos(d) * tan(c / 3) + a^0.3 + exp(-900 * b) + ln(a) + log10(a) + log2(a) + sqrt(abs(d))
          steps: floor(a) - ceil(c) + if(a < 3 and not c >= 1 or d == 0 or b != b, normal_cdf(d), normal_quantile(c / 4))
            + min(b, max(c, e))
        limit_states:
          one: waves + steps / a - b - e
          two: 4 - b - e
        """;

    [Theory]
    [InlineData("DOTNET_EnableAVX512=0")]
    [InlineData("DOTNET_EnableAVX2=0")]
    [InlineData("DOTNET_EnableHWIntrinsic=0")]
    public void A_narrower_instruction_set_gives_the_same_digits(string setting)
    {
        using var folder = new TemporaryFolder();
        var path = folder.Write("model.yaml", Model);
        string[][] commands =
        [
            ["distribution", path, "--of", "one", "--samples", "3000", "--json"],
            ["run", path, "--method", "monte-carlo", "--samples", "5000", "--json"],
        ];
        foreach (var command in commands)
        {
            var expected = Tool.Run(command);
            Assert.True(expected.Status == 0, expected.Error);
            Assert.Equal(expected, ToolProcess.Run(setting, command));
        }
    }
}

using System.Globalization;
using System.Text;
using Fiable.IO.Files;
using Fiable.IO.Models;
using Fiable.IO.Models.Variables;

namespace Fiable.IO.Tests.Models;

/// <summary>Model files as people type and save them.</summary>
public class TypedModelTests
{
    private const string Clean = """
        fiable: 1
        title: Viga pequeña
        constants: {area: 1500}
        variables:
          R: {distribution: lognormal, mean: 100000, cov: 0.1}
          S: {distribution: gumbel-min, mean: -20, sd: 4}
        correlations:
          - {between: [R, S], rho: 0.5}
        formulas:
          top: max(R, 2 * S, 3)
        limit_states:
          g: top / area - S^2
        failure: any(g)
        target: {beta: 3.8}
        """;

    private static string Meaning(ModelFile file) => file.Build() is var model ? string.Join("\n", [
        model.Title, model.Problem.Failure.ToString(), model.Target!.Pf.ToString(CultureInfo.InvariantCulture),
        .. model.Variables.Select(variable => DistributionDescription.Of(variable.Distribution!).ToYaml(15)),
        .. model.Correlations.Select(correlation => correlation.Rho.ToString(CultureInfo.InvariantCulture)),
        model.Problem.Program.Evaluate([90_000, -3])[0].ToString(CultureInfo.InvariantCulture)]) : "";

    private static string Changed(string from, string to)
    {
        Assert.Contains(from, Clean);
        return Clean.Replace(from, to);
    }

    private static IReadOnlyList<Fault> Faults(string text) => Assert.Throws<InputException>(() => ModelFile.Parse(text).Build()).Faults;

    [Fact]
    public void The_clean_file_means_what_it_says() => Assert.EndsWith("\n51", Meaning(ModelFile.Parse(Clean)));

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "  \n\n")]
    [InlineData(" ", "\u00a0")]
    [InlineData("100000", "1e5")]
    [InlineData("1500", "1.5E+03")]
    [InlineData("1500", "'1500'")]
    [InlineData("-20", "−20")]
    [InlineData(" - S^2", " – S²")]
    [InlineData("^", "**")]
    [InlineData("gumbel-min", "Gumbel_Min")]
    [InlineData("distribution", "Distribution")]
    [InlineData("limit_states", "Limit States")]
    [InlineData("any(", "ANY( ")]
    [InlineData("R", "no")]
    [InlineData("R", "y")]
    [InlineData("R", "null")]
    [InlineData("R", "gamma")]
    [InlineData("R", "σ_año")]
    [InlineData("formulas:\n  top: max(R, 2 * S, 3)", "formulas: {top: max(R, 2 * S, 3)}")]
    [InlineData("formulas:\n  top: max(R, 2 * S, 3)", "formulas: {top: max(max(R,2*S),3), other: min(R, R)}")]
    [InlineData("mean: -20, sd: 4", "mean: min(-20, 1), sd: max(1,4)")]
    [InlineData("cov: 0.1}\n  S: {distribution: gumbel-min,", "cov: 0.1}\n  S: {<<: [&kind {distribution: gumbel-min, sd: 9}, *kind],")]
    [InlineData("  g: top / area - S^2", "  g: >\n    top / area\n    - S^2")]
    [InlineData("fiable: 1", "---\nfiable: 1.0")]
    [InlineData("constants: {", "constants:\t{")]
    public void Another_spelling_gives_the_same_model(string from, string to) =>
        Assert.Equal(Meaning(ModelFile.Parse(Clean)), Meaning(ModelFile.Parse(Changed(from, to))));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Another_encoding_gives_the_same_model(int codePage, bool marked)
    {
        using var folder = new TemporaryFolder();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllBytes(folder.PathOf("model.yaml"), encoding.GetBytes((marked ? "\uFEFF" : "") + Clean));
        Assert.Equal(Meaning(ModelFile.Parse(Clean)), Meaning(ModelFile.Load(folder.PathOf("model.yaml"))));
    }

    [Fact]
    public void The_locale_changes_nothing()
    {
        var (expected, before) = (Meaning(ModelFile.Parse(Clean)), CultureInfo.CurrentCulture);
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator, odd.NumberFormat.NegativeSign) = (",", ".", "~");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(expected, Meaning(ModelFile.Parse(Clean)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("  S: {", "\tS: {", 6, 1, "tab")]
    [InlineData("cov: 0.1", "cov: 0,1", 5, 53, "decimal point")]
    [InlineData("{area: 1500}", "\n  area: 1,5", 4, 10, "decimal point")]
    [InlineData("Viga pequeña", "Viga: pequeña", 2, 12, "in quotes")]
    [InlineData("Viga pequeña", "\"Viga pequeña", 2, 8, "not closed")]
    [InlineData("[R, S]", "[R, S", 8, 15, "'[' is never closed")]
    [InlineData("cov: 0.1}", "cov: 0.1", 5, 6, "'{' is never closed")]
    [InlineData("{beta: 3.8}", "[3.8", 14, 9, "'[' is never closed")]
    [InlineData("top / area - S^2", "R − S < 0", 12, 6, "not a comparison")]
    [InlineData("top / area", "top / aera", 12, 12, "Did you mean 'area'")]
    [InlineData("top / area", "log(top) / area", 12, 6, "'ln'")]
    [InlineData("g: top / area - S^2", "g: \"top /\n    aera\"", 13, 5, "'aera'")]
    [InlineData("sd: 4", "sd: 4, sd: 5", 6, 51, "twice")]
    [InlineData("sd: 4", "sd: 4, SD: 5", 6, 51, "twice")]
    [InlineData("sd: 4", "sd:4", 6, 44, "space after the colon")]
    [InlineData("2 * S, 3)", "other)\n  other: top", 10, 3, "top → other → top")]
    [InlineData("fiable: 1", "fiable: 2\nnovelty: 3", 1, 9, "newer Fiable")]
    [InlineData("correlations", "corelations", 7, 1, "Did you mean 'correlations'")]
    [InlineData("gumbel-min", "gumble", 6, 21, "Did you mean 'gumbel'")]
    [InlineData("gumbel-min", "Gumbel Max", 6, 21, "Did you mean 'gumbel'?")]
    [InlineData("sd: 4", "sigma: 4", 6, 44, "Did you mean 'sd'")]
    [InlineData("{beta: 3.8}", "3.8", 14, 9, "'pf: value'")]
    [InlineData("top / area", "√top / area", 12, 6, "sqrt(")]
    [InlineData("fiable: 1", "```yaml\nfiable: 1", 1, 1, "Markdown fence")]
    [InlineData("any(g)", "any(g, h)", 13, 17, "no limit state 'h'")]
    [InlineData("any(g)", "at_least(2, g)", 13, 10, "number of parts")]
    [InlineData("area: 1500", "area: R", 3, 19, "no variables")]
    [InlineData("area: 1500", "area: 1, R: 2", 5, 3, "already defined")]
    [InlineData("area: 1500", "area: 1, pi: 3", 3, 22, "formula language")]
    [InlineData("rho: 0.5", "rho: 50", 8, 5, "-1 to 1")]
    [InlineData("{beta: 3.8}", "&self {beta: *self}", 14, 22, "anchor")]
    [InlineData("{beta: 3.8}", "{beta: 3.8}\n---\ntitle: two", 15, 1, "one model")]
    [InlineData("gumbel-min, mean: -20, sd: 4", "discrete, values: [0,5, 1,5], weights: [1, 1, 1, 1]", 6, 42, "decimal comma")]
    public void A_slip_is_named_with_its_place_and_its_mend(string from, string to, int line, int column, string words)
    {
        var fault = Faults(Changed(from, to))[0];
        Assert.Contains(words, fault.Message);
        Assert.Equal((line, column), (fault.Line, fault.Column));
    }

    [Fact]
    public void All_faults_come_at_once_and_none_twice() => Assert.Equal(
        [5, 6, 10, 10, 14],
        Faults(Clean.Replace("cov: 0.1", "cov: -0.1").Replace("sd: 4", "sdev: 4").Replace("max(R, 2 * S", "max(Q, 2 * T")
            .Replace("beta: 3.8", "pf: 2")).Select(fault => fault.Line));

    [Fact]
    public void A_cov_in_per_cent_draws_a_warning() => Assert.Contains(
        "0.11", Assert.Single(ModelFile.Parse(Changed("cov: 0.1", "cov: 11").Replace("rho: 0.5", "rho: 0")).Build().Warnings).Message);

    [Theory]
    [InlineData("top / area", true)]
    [InlineData("(top + R) / area", true)]
    [InlineData("(top - R) / area", false)]
    [InlineData("top / area - 1", false)]
    public void A_ratio_as_a_limit_state_draws_a_warning(string margin, bool warns) => Assert.Equal(
        warns, ModelFile.Parse(Changed("top / area - S^2", margin)).Build().Warnings.Any(warning => warning.Message.Contains("ratio")));

    [Fact]
    public void Setting_a_constant_changes_those_that_follow_from_it_and_refuses_unknown_names()
    {
        var file = ModelFile.Parse(Changed("{area: 1500}", "{area: side^2, side: 2}"));
        Assert.Equal(9, file.Build(new Dictionary<string, double> { ["side"] = 3 }).Constants["area"]);
        Assert.Contains("Did you mean 'side'",
            Assert.Throws<InputException>(() => file.Build(new Dictionary<string, double> { ["sied"] = 3 })).Message);
    }
}

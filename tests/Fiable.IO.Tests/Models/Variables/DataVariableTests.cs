using Fiable.Distributions;
using Fiable.IO.Files;
using Fiable.IO.Models;

namespace Fiable.IO.Tests.Models.Variables;

public sealed class DataVariableTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public DataVariableTests() => folder.Write("d.csv", "hour,a,b,lasted\n0,1,2,7\n7,2,1,1\n8,3,5,1\n9,6,8,1\n10,NA,9,1\n");

    public void Dispose() => folder.Dispose();

    // The values 1, 2, 3, 6 have the mean 3 and the variance 3.5, or 14/3 with the divisor n − 1.
    [Theory]
    [InlineData("distribution: normal", 3, 3.5)]
    [InlineData("distribution: Normal, estimator: moments", 3, 14.0 / 3)]
    [InlineData("distribution: exponential, location: 1", 3, 4)]
    [InlineData("distribution: exponential, threshold: 2", 4.5, 6.25)]
    [InlineData("distribution: exponential, minimum_of: 3", 1, 1)]
    [InlineData("distribution: discrete", 3, 3.5)]
    [InlineData("bins: 1", 3.5, 25.0 / 12)]
    [InlineData("duration_curve: true", 3, 3.5)]
    [InlineData("duration_curve: true, time_column: hour", 1.8, 2.36)]
    [InlineData("duration_column: lasted", 1.8, 2.36)]
    public void A_variable_takes_its_distribution_from_the_file(string keys, double mean, double variance)
    {
        var distribution = Build($"x: {{data: d.csv, column: A, {keys}}}").Variables[0].Distribution!;
        Check.Close(mean, distribution.Mean, 1e-6);
        Check.Close(Math.Sqrt(variance), distribution.StandardDeviation, 1e-6);
    }

    // The loads 1, 2, 4 and 8 last for one, three, one and one unit of time, so their mean is 19/6.
    [Theory]
    [InlineData("time,a|06:00,1|06:30,2|08:00,4|08:30,8", "")]
    [InlineData("date,time,a|2024-01-31,22:00,1|2024-01-31,23:00,2|2024-02-01,02:00,4|2024-02-01,03:00,8", "")]
    [InlineData("date,time,a|2024-01-31,22:00,1|2024-01-31,23:00,2|2024-02-01,02:00,4|2024-02-01,03:00,8", "time_column: time")]
    [InlineData("date,a|20240129,1|20240130,2|20240202,4|20240203,8", "")]
    [InlineData("year,month,day,a|2024,1,1,1|2024,1,2,2|2024,1,5,4|2024,1,6,8", "")]
    public void A_history_weighs_its_loads_however_the_time_is_written(string rows, string keys)
    {
        folder.Write("log.csv", rows.Replace('|', '\n'));
        Check.Close(19.0 / 6, Build($"x: {{data: log.csv, duration_curve: true, {keys}}}").Variables[0].Distribution!.Mean, 1e-9);
    }

    [Fact]
    public void A_history_with_too_coarse_times_is_refused()
    {
        folder.Write("log.csv", "date,a\n2024-01-30,1\n2024-01-30,2\n2024-01-30,4\n2024-01-31,8\n");
        Assert.Contains("same time", Assert.Throws<InputException>(() => Build("x: {data: log.csv, duration_curve: true}")).Message);
    }

    [Fact]
    public void Rows_left_out_are_warned_of() => Assert.Contains(
        Build("x: {data: d.csv, column: a, distribution: normal}").Warnings,
        warning => warning.Message == "4 rows of 'd.csv' were read. Left out: line 6 (no value).");

    // Over the four whole rows, the products about the means sum to 19, and the squares to 14 and 30.
    [Fact]
    public void Fitted_joint_variables_get_the_correlation_of_their_columns() => Check.Close(
        19 / Math.Sqrt(14 * 30),
        Assert.Single(
            Build("x: {data: d.csv, column: a, distribution: normal, joint: j}, y: {data: d.csv, column: b, distribution: normal, joint: "
                + "j}").Correlations).Rho,
        1e-12);

    [Fact]
    public void A_sweep_reads_and_fits_once()
    {
        var file = Parse("x: {data: d.csv, column: a, distribution: gumbel}");
        var first = file.Build().Variables[0].Distribution;
        File.Delete(folder.PathOf("d.csv"));
        Assert.Same(Assert.IsType<Gumbel>(first), file.Build(new Dictionary<string, double> { ["c"] = 2 }).Variables[0].Distribution);
    }

    [Theory]
    [InlineData("x: {data: none.csv, distribution: normal}", "none.csv: There is no such file")]
    [InlineData("x: {data: d.csv, distribution: normal}", "Several columns hold numbers")]
    [InlineData("x: {data: d.csv, column: a}", "Name the 'distribution'")]
    [InlineData("x: {data: d.csv, column: a, distribution: normal, sd: 2}", "'sd' comes from the data")]
    [InlineData("x: {column: a, distribution: normal, mean: 1, sd: 2}", "'column' needs a data file")]
    [InlineData("x: {data: d.csv, column: a, distribution: weibull, location: fit}", "no regular maximum")]
    [InlineData("x: {data: d.csv, column: a, distribution: gumbel, duration_curve: true}", "Nothing is fitted")]
    [InlineData("x: {data: d.csv, column: a, distribution: gumbel, design_life: 50, maximum_of: 50}", "a second time")]
    [InlineData("x: {data: d.csv, column: a, bins: 2, joint: j}", "No other variable has the label 'j'")]
    [InlineData("x: {data: d.csv, column: a, bins: 2, joint: j}, y: {data: d.csv, column: b, distribution: normal, joint: j}",
        "either all fitted")]
    [InlineData("x: {data: d.csv, column: a, bins: 2, joint: j}, y: {data: d.csv, column: b, bins: 2, joint: j, maximum_of: 2}",
        "keeps whole rows")]
    public void A_fault_is_reported_in_the_model(string variables, string expected)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Build(variables)).Faults);
        Assert.Contains(expected, fault.Message);
        Assert.Equal((folder.PathOf("m.yaml"), 2), (fault.File, fault.Line));
    }

    [Theory]
    [InlineData("lifetime: any(x, z)", "There is no variable 'z'")]
    [InlineData("lifetime: all(x, y)\ncorrelations: [{between: [x, y], rho: 0.5}]", "must be independent")]
    public void A_system_of_lives_needs_independent_variables(string rest, string expected) => Assert.Contains(
        expected,
        Assert.Throws<InputException>(() => Parse("x: &x {distribution: exponential, mean: 1}, y: *x ", rest).Build()).Message);

    private ModelFile Parse(string variables, string rest = "") =>
        ModelFile.Parse($"constants: {{c: 1}}\nvariables: {{{variables}}}\n{rest}", folder.PathOf("m.yaml"));

    private Model Build(string variables) => Parse(variables).Build();
}

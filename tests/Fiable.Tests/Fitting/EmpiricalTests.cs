using Fiable.Fitting;
using Fiable.Methods;

namespace Fiable.Tests.Fitting;

public class EmpiricalTests
{
    [Fact]
    public void A_histogram_counts_both_ends()
    {
        var histogram = Empirical.Histogram([0, 1, 2, 6], bins: 3);
        Assert.Equal([0, 2, 4, 6], histogram.Edges);
        Assert.Equal([0.5, 0.25, 0.25], histogram.Weights);
    }

    [Fact]
    public void A_duration_curve_weighs_each_load_by_its_time()
    {
        var curve = Empirical.DurationCurve([0, 50, 0, 80], Empirical.Durations([0, 7, 8, 9]));
        Assert.Equal([0, 50, 80], curve.Values);
        Check.Close(0.2, curve.Survival(0), 1e-12);
        Assert.Throws<ArgumentException>(() => Empirical.Durations([0, 2, 1]));
    }

    // Only one row of five has the large values together; for independent columns the chance would be (2/5)³.
    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    public void Joint_variables_keep_the_rows_together(int? bins)
    {
        var joint = Empirical.Jointly([("a", [0, 10, 0, 0, 10], bins), ("b", [0, 0, 10, 0, 10], bins), ("c", [0, 0, 0, 10, 10], bins)]);
        var problem = new Problem(joint, x => 5 - Math.Min(x[joint[0]], Math.Min(x[joint[1]], x[joint[2]])));
        Check.Close(0.2, problem.Solve(new MonteCarlo()).Pf, 0.04);
    }
}

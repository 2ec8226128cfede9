namespace Fiable.Tests.Design;

public class TargetTests
{
    // EN 1990, table B2.
    [Theory]
    [InlineData(ReliabilityClass.RC1, 4.2, 3.3)]
    [InlineData(ReliabilityClass.RC2, 4.7, 3.8)]
    [InlineData(ReliabilityClass.RC3, 5.2, 4.3)]
    public void Classes_have_the_tabulated_indices(ReliabilityClass reliabilityClass, double oneYear, double fiftyYears)
    {
        Check.Close(oneYear, Target.FromClass(reliabilityClass, 1).Beta, 1e-12);
        Check.Close(fiftyYears, Target.FromClass(reliabilityClass, 50).Beta, 1e-12);
    }

    [Fact]
    public void Periods_convert_as_independent_years()
    {
        Check.Close(1 - Math.Pow(0.99, 50), Target.FromPf(0.01, years: 1).Over(50).Pf, 1e-13);
        Check.Close(2e-22, Target.FromPf(1e-20, years: 50).Over(1).Pf, 1e-13);

        // SciPy: norm.isf(1 - norm.cdf(4.7) ** 100).
        Assert.Equal(3.652, Target.FromClass(ReliabilityClass.RC2, 100).Beta, 3);
    }

    [Fact]
    public void A_period_must_be_known_and_positive()
    {
        Assert.Throws<InvalidOperationException>(() => Target.FromBeta(3.8).Over(1));
        Assert.Throws<ArgumentException>(() => Target.FromClass(ReliabilityClass.RC2, 0));
    }
}

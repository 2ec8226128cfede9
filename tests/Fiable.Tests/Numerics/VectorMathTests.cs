using Fiable.Numerics;

namespace Fiable.Tests.Numerics;

public class VectorMathTests
{
    private static double[] Grid(double low, double high, int count = 20_003) =>
        [.. Enumerable.Range(0, count).Select(i => low + ((high - low) * i / (count - 1)))];

    private static void Agrees(
        double[] x, Action<double[], double[]> vector, Func<double, double> reference, double relative, double absolute = 0)
    {
        var result = new double[x.Length];
        vector(x, result);
        foreach (var (argument, value) in x.Zip(result))
        {
            var expected = reference(argument);
            Assert.True(expected.Equals(value) || Math.Abs(value - expected) <= (relative * Math.Abs(expected)) + absolute,
                $"At {argument:R}: {value:R}, not {expected:R}.");
        }
    }

    [Fact]
    public void Exp_agrees_with_the_C_library_from_underflow_to_overflow() => Agrees(
        [.. Grid(-760, 720), .. Grid(-1, 1), double.NaN, double.PositiveInfinity, double.NegativeInfinity, 0, 1e300, -1e300],
        (x, result) => VectorMath.Exp(x, result), Math.Exp, 4e-16, double.Epsilon);

    [Fact]
    public void Log_agrees_with_the_C_library_for_every_kind_of_number() => Agrees(
        [.. Grid(-744, 709).Select(Math.Exp), .. Grid(0.5, 2), .. Grid(1 - 1e-9, 1 + 1e-9), 0, -1, double.NaN,
            double.PositiveInfinity, double.MaxValue],
        (x, result) => VectorMath.Log(x, result), Math.Log, 6e-16);

    // Expected values from mpmath at 40 digits.
    [Theory]
    [InlineData(-37, 5.725571222524577e-300)]
    [InlineData(-20.5, 1.0764673258790961e-93)]
    [InlineData(-8.25, 7.919726314642477e-17)]
    [InlineData(-3, 0.0013498980316300946)]
    [InlineData(-1, 0.15865525393145705)]
    [InlineData(-0.125, 0.4502617751698871)]
    [InlineData(0.5, 0.6914624612740131)]
    public void The_normal_cdf_and_quantile_match_high_precision_values(double u, double p)
    {
        Agrees([u], (x, result) => VectorMath.NormalCdf(x, result), _ => p, 1e-14);
        Agrees([p], (x, result) => VectorMath.NormalQuantile(x, result), _ => u, 1e-14, 1e-14);
    }

    [Fact]
    public void The_normal_cdf_agrees_with_MathNet_everywhere() => Agrees(
        [.. Grid(-37, 9), double.NaN, double.NegativeInfinity, double.PositiveInfinity, -100],
        (x, result) => VectorMath.NormalCdf(x, result), StandardNormal.Cdf, 1e-12);

    [Fact]
    public void The_normal_quantile_agrees_with_MathNet_everywhere() => Agrees(
        [.. Grid(-700, 0).Select(Math.Exp), .. Grid(0, 1)], (x, result) =>
            VectorMath.NormalQuantile(x, result), StandardNormal.Quantile, 1e-14, 1e-14);

    [Fact]
    public void Reductions_take_in_every_value_at_any_length()
    {
        for (var n = 0; n < 40; n++)
        {
            double[] x = [.. Enumerable.Range(1, n).Select(i => (double)i)];
            Assert.Equal(n * (n + 1) / 2, VectorMath.Sum(x));
            Assert.Equal(n * (n + 1) * ((2 * n) + 1) / 6, VectorMath.Dot(x, x));
            Assert.Equal(Math.Min(n, 17), VectorMath.CountAtMost(x, 17));
            Assert.False(VectorMath.AnyNaN([.. x, double.PositiveInfinity]));
            Assert.True(VectorMath.AnyNaN([.. x, double.NaN, 1, 2]));
        }
    }
}

using CsCheck;
using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Tests.Formulas;

public class FormulaTests
{
    private static readonly string[] Names = ["x", "y"];

    public static TheoryData<string> Smooth { get; } =
    [
        "x + y", "x - y", "x * y", "x / y", "x ^ y", "-x", "x^2", "x^7", "x^-3", "x^2.5", "x^-0.5", "x^0.19",
        "min(x, y)", "max(x, y, 0.1)", "atan2(x, y)",
        "abs(x - y)", "sqrt(x)", "cbrt(x)", "exp(x)", "ln(x)", "log10(x)", "log2(x)", "sin(x)", "cos(x)",
        "tan(x)", "asin(x)", "acos(x)", "atan(x)",
        "sinh(x)", "cosh(x)", "tanh(x)", "asinh(x)", "acosh(y)", "atanh(x)", "erf(x)", "erfc(x)", "gamma(y)",
        "normal_cdf(x)", "normal_quantile(x)",
        "hypot(x, y, 2)", "if(x < y, x * y, ln(-x))", "if(x > y, sqrt(-x), y)", "(x + y) * (x + y) / (x * (x + y))",
    ];

    public static TheoryData<string> Steps { get; } =
        ["x < y", "x <= y", "x == y", "x != y", "x and y", "x or y", "not x", "if(x, y, 2)", "sign(x)",
            "floor(x)", "ceil(x)", "round(x)", "2", "x"];

    private static FormulaProgram Compile(string text) => new([Formula.Parse(text)], Names);

    // Expected values by hand.
    [Theory]
    [InlineData("-x^2", -9)]
    [InlineData("2^x^2", 512)]
    [InlineData("2^-1 + 2**x", 8.5)]
    [InlineData("x - y - 1", -2)]
    [InlineData("24 / x / y", 2)]
    [InlineData("1 + x * y ^ 2", 49)]
    [InlineData("1.5E+03 + 1e5 + .5 + 2.", 101502.5)]
    [InlineData("y − x × 2 + 1e−1\u00a0* 10", -1)]
    [InlineData("x² + y⁻¹", 9.25)]
    [InlineData("1 < x < 2", 0)]
    [InlineData("not x > y and x ≥ 3 or 0", 1)]
    [InlineData("x < 0 AND ln(-x) < 1", 0)]
    [InlineData("MAX(1, x, y, 2) + Min(x)", 7)]
    [InlineData("cos(pi)", -1)]
    [InlineData("if(sqrt(-x) > 0, 1, 2)", double.NaN)]
    [InlineData("min(1, ln(-x))", double.NaN)]
    [InlineData("sqrt(-x)^0", double.NaN)]
    public void A_formula_means_what_it_does_on_paper(string text, double expected)
    {
        Assert.Equal(expected, Compile(text).Evaluate([3, 4])[0], 1e-12);
        Assert.Equal(expected, Compile(Formula.Parse(text).ToString()).Evaluate([3, 4])[0], 1e-12);
    }

    [Theory]
    [InlineData("log(x)", 0, "'ln'")]
    [InlineData("x + sqr(y)", 4, "'sqrt'")]
    [InlineData("2 x", 2, "'*'")]
    [InlineData("x (y + 1)", 0, "multiply")]
    [InlineData("max(x, (y + 1)", 3, "never closed")]
    [InlineData("x + y)", 5, "closes nothing")]
    [InlineData("0,5 * x", 1, "decimal point")]
    [InlineData("1 000", 2, "without spaces")]
    [InlineData("1.000.000", 0, "thousands")]
    [InlineData("11%", 2, "0.11")]
    [InlineData("g = x", 2, "'='")]
    [InlineData("x +", 3, "ends after")]
    [InlineData("if(x, y)", 0, "three")]
    [InlineData("1e999", 0, "too large")]
    [InlineData("", 0, "empty")]
    public void A_fault_has_its_place_and_its_mend(string text, int position, string words)
    {
        var error = Assert.Throws<FormulaException>(() => Formula.Parse(text));
        Assert.Equal(position, error.Position);
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void Names_may_hold_any_letter_and_shadow_functions() =>
        Assert.Equal(1 + 2 + 24 + 5,
            new FormulaProgram([Formula.Parse("σ + año + gamma(gamma) + gamma")], ["σ", "año", "gamma"]).Evaluate([1, 2, 5])[0], 1e-12);

    [Theory]
    [MemberData(nameof(Smooth))]
    [MemberData(nameof(Steps))]
    public void Blocks_agree_with_the_C_library_point_by_point(string text)
    {
        var stream = new RandomStream(1, 0, 0);
        double[] values = [0, 1, -1, 0.5, 2, 3, 8, 1000, -2.5, 1e12, double.NaN, double.PositiveInfinity,
            .. Enumerable.Range(0, 29).Select(_ => 3 * stream.NextNormal())];
        var count = values.Length * values.Length;
        var (inputs, outputs) = (new Block(2, count), new Block(1, count));
        for (var row = 0; row < count; row++)
        {
            inputs.SetRow(row, [values[row / values.Length], values[row % values.Length]]);
        }

        using var evaluator = Compile(text).CreateEvaluator(count);
        evaluator.Evaluate(inputs, outputs, count);
        var formula = Formula.Parse(text);
        for (var row = 0; row < count; row++)
        {
            // Filling in numbers folds the formula with the scalar functions, without the compiler's rewriting of powers.
            var expected = formula.With("x", inputs[0, row]).With("y", inputs[1, row]).Constant!.Value;
            var tolerance = double.IsInteger(expected) && Math.Abs(expected) is >= 1 and < 1e6 && !text.Contains('(')
                ? 0 : (1e-13 * Math.Abs(expected)) + 1e-15;
            Assert.True(
                expected.Equals(outputs[0, row]) || Math.Abs(outputs[0, row] - expected) <= tolerance,
                $"At {inputs[0, row]}, {inputs[1, row]}: {outputs[0, row]:R}, not {expected:R}.");
        }
    }

    [Theory]
    [MemberData(nameof(Smooth))]
    public void Derivatives_agree_with_central_differences(string text)
    {
        const double X = 0.6, Y = 1.7, Step = 1e-6;
        var program = Compile(text);
        using var evaluator = program.CreateEvaluator(1);
        var gradient = new double[2];
        evaluator.EvaluatePoint([X, Y], new double[1]);
        evaluator.Gradient(0, gradient);
        Assert.Equal((program.Evaluate([X + Step, Y])[0] - program.Evaluate([X - Step, Y])[0]) / (2 * Step), gradient[0], 1e-7);
        Assert.Equal((program.Evaluate([X, Y + Step])[0] - program.Evaluate([X, Y - Step])[0]) / (2 * Step), gradient[1], 1e-7);
    }

    [Fact]
    public void A_very_long_sum_needs_no_deep_stack()
    {
        var formula = Formula.Parse(string.Join("+", Enumerable.Repeat("x", 100_000)));
        Assert.Equal(200_000, new FormulaProgram([formula], Names).Evaluate([2, 0])[0]);
        Assert.Equal(300_000, formula.With("x", 3).Constant);
        Assert.EndsWith("x + x", formula.ToString());
    }

    [Theory]
    [InlineData("(")]
    [InlineData("-")]
    [InlineData("not ")]
    [InlineData("2^")]
    [InlineData("abs(")]
    public void Endless_nesting_is_refused(string opening) =>
        Assert.Contains(
            "nest", Assert.Throws<FormulaException>(() => Formula.Parse(string.Concat(Enumerable.Repeat(opening, 100_000)) + "x")).Message);

    [Fact]
    public void Any_jumble_of_tokens_is_refused_or_prints_back_to_the_same_value()
    {
        string[] tokens = ["x", "y", "x", "2", "0.5", "1e", "(", ")", "+", "-", "*", "/", "^", ",", "<",
            "==", " and ", "not ", "max(", "if(", "²", "\ud835", "π"];
        var accepted = 0;
        Gen.Int[0, tokens.Length - 1].Select(i => tokens[i]).Array[1, 9].Select(string.Concat).Seeded(20_000, text =>
        {
            try
            {
                var formula = Formula.Parse(text).With("x", Formula.Name("a")).With("y", Formula.Name("b"));
                if (Formula.NamesIn(formula).TrueForAll(name => name is "a" or "b")
                    && Formula.Nodes(formula).TrueForAll(node => double.IsFinite(node.Number)))
                {
                    var values = new FormulaProgram([formula, Formula.Parse(formula.ToString())], ["a", "b"]).Evaluate([1.3, 0.7]);
                    Assert.True(values[0].Equals(values[1]) || Math.Abs((values[1] / values[0]) - 1) < 1e-9, text);
                    accepted++;
                }
            }
            catch (FormulaException error)
            {
                Assert.InRange(error.Position, 0, text.Length);
            }
        });
        Assert.True(accepted > 200);
    }
}

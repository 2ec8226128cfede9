using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.Methods;
using static Fiable.Tests.Methods.KnownProblems;
using Gen = CsCheck.Gen;

namespace Fiable.Tests.Methods;

public class CertaintyTests
{
    [Theory]
    [InlineData("2 + x1 - x2", 0)]
    [InlineData("1 + x1 - x2", 0)]
    [InlineData("x1 * x1 - x1 + 0.26", 0)]
    [InlineData("if(x1 > 0.5, sqrt(x1 - 0.25), 1) - 0.1", 0)]
    [InlineData("sin(x1) * cos(x2) - 0.9", 1)]
    [InlineData("sqrt(x1 - 2)", 1)]
    [InlineData("3 - 4", 1)]
    public void Bounded_variables_can_decide_the_answer(string formula, double pf)
    {
        var result = Of(new Uniform(0, 1), 2, formula).Solve();

        Assert.Equal((Status.Converged, pf, new Interval(pf, pf)), (result.Status, result.Pf, result.Interval));
        Assert.Null(result.Beta);
    }

    [Fact]
    public void A_sliver_of_overlap_is_not_called_impossible() =>
        Check.Close(1e-10 / 2, Of(new Uniform(0, 1), 2, "0.99999 + x1 - x2").Solve().Pf, 0.04);

    [Fact]
    public void A_discrete_variable_takes_its_ends_and_nothing_between_its_values()
    {
        var variable = new Discrete([0, 1, 2], [1e-7, 1, 1]);

        Check.Close(5e-8, Of(variable, 1, "x1").Solve().Pf, 0.04);
        Assert.Equal(new Interval(0, 0), Of(variable, 1, "abs(x1 - 1.4) - 0.3").Solve().Interval);
    }

    [Fact]
    public void Failure_beyond_the_reach_of_doubles_gets_a_proven_limit()
    {
        var result = Normals(2, "90 - x1 - x2").Solve();

        Assert.Equal((0, Status.Incomplete), (result.Pf, result.Status));
        Assert.InRange(result.Interval!.Value.High, 1e-300, 1e-298);
    }

    [Fact]
    public void A_range_holds_every_value_of_every_operation()
    {
        var operations = Enum.GetValues<Operation>().Where(operation => operation > Operation.Response).ToList();
        var ends = Gen.OneOf(Gen.Double[-4, 4], Gen.Select(Gen.Int[-3, 3], whole => (double)whole));
        var argument = Gen.Select(ends, ends, Gen.Int[0, 4], Gen.Bool, (a, b, step, isPoint) => isPoint
            ? (Range: new ValueRange(a, a), Value: a)
            : (Range: new ValueRange(Math.Min(a, b), Math.Max(a, b)),
            Value: Math.Clamp(a + ((b - a) * step / 4), Math.Min(a, b), Math.Max(a, b))));

        Gen.Select(argument, argument, argument).Seeded(2000, drawn => Assert.All(operations, operation =>
        {
            var (a, b, c) = drawn;
            var range = ValueRange.Apply(operation, a.Range, b.Range, c.Range);
            var value = ScalarOperations.Apply(operation, a.Value, b.Value, c.Value);
            Assert.True(double.IsNaN(value) ? range.MayLack
                : range.Low <= value && value <= range.High, $"{operation} gave {value}, outside {range}");
        }));
    }
}

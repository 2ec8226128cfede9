using Fiable.Formulas;

namespace Fiable.Structures.Tests.Loads;

internal static class Numbers
{
    /// <summary>The value of a formula, with its one variable, if any, at <paramref name="x"/>.</summary>
    public static double At(this Formula formula, double x = double.NaN) => new FormulaProgram([formula], ["x"]).Evaluate([x])[0];

    public static Formula X { get; } = Formula.Name("x");

    public static void Close(double[] expected, IEnumerable<Formula> actual, double relative, double x = double.NaN)
    {
        Assert.Equal(expected.Length, actual.Count());
        Assert.All(expected.Zip(actual), pair => Check.Close(pair.First, pair.Second.At(x), relative));
    }

    public static void Refused(string reason, Func<object> build) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(build).Message);
}

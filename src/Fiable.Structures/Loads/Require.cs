using System.Globalization;
using Fiable.Formulas;

namespace Fiable.Structures.Loads;

/// <summary>Checks on the numbers that describe loads. One that depends on variables passes: only a sample can show it wrong.</summary>
internal static class Require
{
    public static Formula Positive(Formula value, string what) => That(value, number => number > 0, what, "be above zero");

    public static Formula NotNegative(Formula value, string what) => That(value, number => number >= 0, what, "be zero or more");

    public static Formula Finite(Formula value, string what) => That(value, _ => true, what, "have a finite value");

    public static Formula Damping(Formula value) =>
        That(value, ratio => ratio is > 0 and < 1, "The damping ratio", "lie between 0 and 1 (0.05 is 5 %)");

    public static Formula That(Formula value, Func<double, bool> holds, string what, string must) =>
        value is null ? throw new ArgumentException($"{what} is missing.")
        : value.Constant is { } number && !(double.IsFinite(number) && holds(number))
            ? throw new ArgumentException(string.Create(CultureInfo.InvariantCulture, $"{what} must {must}; it is {number:G6}."))
        : value;

    /// <summary>Refuses two numbers that are out of order, if both are fixed.</summary>
    public static void Rising(Formula low, Formula high, string message)
    {
        if (low.Constant >= high.Constant)
        {
            throw new ArgumentException(message);
        }
    }
}

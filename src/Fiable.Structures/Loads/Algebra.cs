using Fiable.Formulas;

namespace Fiable.Structures.Loads;

/// <summary>The functions of the formula language, for building loads. Whatever is constant folds to a number.</summary>
internal static class Algebra
{
    private const int MostNodesPrinted = 16;

    /// <summary>The value, printed under a name if it is too long to read in a margin.</summary>
    public static Formula Abridged(Formula value, string name) =>
        Formula.Nodes(value).Count > MostNodesPrinted ? value.Labelled(name) : value;

    public static Formula Min(Formula a, Formula b) => Formula.Apply(Operation.Min, a, b);

    public static Formula Max(Formula a, Formula b) => Formula.Apply(Operation.Max, a, b);

    public static Formula Clamp(Formula value, Formula low, Formula high) => Min(Max(value, low), high);

    public static Formula Abs(Formula value) => Formula.Apply(Operation.Abs, value);

    public static Formula Sqrt(Formula value) => Formula.Apply(Operation.Sqrt, value);

    public static Formula Square(Formula value) => value * value;

    public static Formula Power(Formula value, Formula exponent) => Formula.Apply(Operation.Power, value, exponent);

    public static Formula Exp(Formula value) => Formula.Apply(Operation.Exp, value);

    public static Formula Ln(Formula value) => Formula.Apply(Operation.Ln, value);

    public static Formula Cos(Formula radians) => Formula.Apply(Operation.Cos, radians);

    public static Formula Sin(Formula radians) => Formula.Apply(Operation.Sin, radians);

    /// <summary><paramref name="below"/> where <paramref name="a"/> is less than <paramref name="b"/>.</summary>
    public static Formula IfLess(Formula a, Formula b, Formula below, Formula otherwise) => (a.Constant, b.Constant) is ({ } x, { } y)
        ? x < y ? below : otherwise
        : Formula.Apply(Operation.If, Formula.Apply(Operation.Less, a, b), below, otherwise);

    /// <summary>The product, which is plain zero if a factor is, and drops a factor of one.</summary>
    public static Formula Times(Formula a, Formula b) =>
        a.Constant == 0 || b.Constant == 0 ? 0.0 : a.Constant == 1 ? b : b.Constant == 1 ? a : a * b;

    /// <summary>The sum, without its zeros.</summary>
    public static Formula Sum(params IEnumerable<Formula> terms) => Formula.Sum(terms.Where(term => term.Constant != 0));

    public static Formula Dot(IEnumerable<Formula> a, IEnumerable<Formula> b) => Sum(a.Zip(b, Times));

    public static Formula[] Scaled(IEnumerable<Formula> values, Formula factor) => [.. values.Select(value => Times(value, factor))];
}

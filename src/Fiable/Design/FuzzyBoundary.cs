using Fiable.Distributions;
using Fiable.Formulas;

namespace Fiable.Design;

/// <summary>Limit states that pass from safe to failed gradually.</summary>
public static class FuzzyBoundary
{
    /// <summary>
    /// The limit state with a degree of failure that falls evenly from 1 at a margin of −width / 2 to 0 at +width / 2. Its failure
    /// probability is the mean degree. It brings a variable NAME_boundary, uniform from −0.5 to 0.5, so every method works on it.
    /// </summary>
    /// <param name="limitState">The limit state with a sharp boundary.</param>
    /// <param name="width">The width, in the units of the margin: a number from 0 up, or a formula.</param>
    public static LimitState WithFuzzyBoundary(this LimitState limitState, Formula width)
    {
        ArgumentNullException.ThrowIfNull(limitState);
        ArgumentNullException.ThrowIfNull(width);
        if (width.Constant is { } number && !(number >= 0 && double.IsFinite(number)))
        {
            throw new ArgumentException("The width of a boundary is a finite number, 0 or more.", nameof(width));
        }

        var boundary = new Variable($"{limitState.Name}_boundary", new Uniform(-0.5, 0.5));
        return width.Constant == 0 ? limitState : limitState.With(limitState.Formula - (width * boundary), boundary);
    }

    /// <summary>The limit state with another value. What it knew of the old one no longer holds.</summary>
    internal static LimitState With(this LimitState limitState, Formula formula, params IEnumerable<Variable> more) =>
        new(limitState.Name, formula)
        {
            OwnVariables = [.. limitState.OwnVariables, .. more],
            OwnCorrelations = limitState.OwnCorrelations,
        };
}

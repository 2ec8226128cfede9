using Fiable.Distributions;
using Fiable.Formulas;

namespace Fiable.Tests.Design;

/// <summary>Problems on standard normal variables, whose beta can be read off the formula.</summary>
internal static class Margins
{
    public static Variable X { get; } = new("x", new Normal(0, 1));

    public static Variable Y { get; } = new("y", new Normal(0, 1));

    /// <summary>The family with a margin in x, y and the constant a.</summary>
    public static Func<double, Problem> Of(string margin) => a => new([X, Y], new LimitState("g", Formula.Parse(margin).With("a", a)));
}

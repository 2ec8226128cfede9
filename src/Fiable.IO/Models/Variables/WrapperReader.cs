using Fiable.Dependence;
using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.IO.Files;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Variables;

/// <summary>Reads the keys that wrap a distribution: first the truncation, then the largest or smallest of several values.</summary>
internal static class WrapperReader
{
    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("truncate", Shape.List(Shape.Text), "[low, high]: keeps only values in this range. Write -inf or inf for an open end."),
        new("maximum_of", Shape.Formula, "Takes the largest of so many independent values."),
        new("minimum_of", Shape.Formula, "Takes the smallest of so many independent values."),
    ];

    /// <summary>The variable with <paramref name="distribution"/> inside whichever wrappers are given.</summary>
    public static Variable Read(string name, Distribution distribution, Fields fields, Scope scope) =>
        Read(name, new ConditionalDistribution([], _ => distribution), fields, scope);

    /// <summary>The same for a distribution given by formulas. The variable is conditional if any of them names other variables.</summary>
    public static Variable Read(string name, ConditionalDistribution recipe, Fields fields, Scope scope)
    {
        recipe = Settled(recipe, fields.Node);
        if (fields["truncate"] is { } range)
        {
            var ends = range.Items(2, "[0, 100] or [0, inf]");
            Formula[] limits = [End(ends[0], double.NegativeInfinity, scope), End(ends[1], double.PositiveInfinity, scope)];
            recipe = limits[0].Constant >= limits[1].Constant
                ? throw range.Error("A truncation is written [low, high], with low below high.")
                : Settled(Wrap(recipe, limits, (inner, values) => inner.Truncate(values[0], values[1])), range);
        }

        if ((fields["maximum_of"] ?? fields["minimum_of"]) is { } node)
        {
            var largest = fields["minimum_of"] is null;
            var count = !largest && fields["maximum_of"] is not null ? throw node.Error("Give 'maximum_of' or 'minimum_of', not both.")
                : DistributionReader.Parameter(node, largest ? "maximum_of" : "minimum_of", scope);

            // The form rises with its variate, so the extreme of the variable is the form of the extreme variate.
            var form = recipe.Form is { } plain && count.Constant is { } number
                ? plain with { Standard = Extreme(plain.Standard, [number]) } : null;
            recipe = Settled(Wrap(recipe, [count], Extreme) with { Form = form }, node);

            Distribution Extreme(Distribution inner, double[] values) => largest ? inner.MaximumOf(values[0]) : inner.MinimumOf(values[0]);
        }

        return recipe.Parameters.Count == 0 ? new Variable(name, Shared(recipe.Create([]), scope))
            : new Variable(new Marginal(name, null, recipe));
    }

    /// <summary>Equal distributions in a large model are one object, so that the tables for sampling it are built once.</summary>
    private static Distribution Shared(Distribution distribution, Scope scope) =>
        scope.Variables.Count >= 8 && distribution is not (Normal or Lognormal)
        && DistributionDescription.Of(distribution) is { Keyword: not DistributionDescription.Combination } description
            ? scope.Cached((typeof(Distribution), description.ToYaml(digits: 17)), () => distribution) : distribution;

    private static Formula End(Node node, double open, Scope scope) => node.Scalar?.Trim().ToUpperInvariant() switch
    {
        "" or "~" or "NULL" => open,
        "INF" or ".INF" or "+INF" or "+.INF" or "∞" => double.PositiveInfinity,
        "-INF" or "-.INF" or "-∞" => double.NegativeInfinity,
        _ => DistributionReader.Parameter(node, "truncate", scope),
    };

    private static ConditionalDistribution Wrap(
        ConditionalDistribution inner, Formula[] more, Func<Distribution, double[], Distribution> wrap) => new(
        [.. inner.Parameters, .. more],
        values => wrap(inner.Create([.. values.Take(inner.Parameters.Count)]), [.. values.Skip(inner.Parameters.Count)]));

    /// <summary>Makes the distribution now if its parameters are all fixed, reporting a refusal at <paramref name="node"/>.</summary>
    private static ConditionalDistribution Settled(ConditionalDistribution recipe, Node node)
    {
        if (recipe.Parameters.Any(parameter => parameter.Constant is null))
        {
            return recipe;
        }

        try
        {
            var distribution = recipe.Create([.. recipe.Parameters.Select(parameter => parameter.Constant!.Value)]);
            return new([], _ => distribution);
        }
        catch (ArgumentException error)
        {
            throw node.Error(Messages.Of(error));
        }
    }
}

using Fiable.Distributions;
using Fiable.IO.Text;

namespace Fiable.IO.Models.Variables;

/// <summary>A distribution in the words of a model file.</summary>
/// <param name="Keyword">The value of the key <c>distribution</c>.</param>
/// <param name="Parameters">The keys that hold one number, in order.</param>
/// <param name="Lists">The keys that hold a list of numbers.</param>
internal sealed record DistributionDescription(
    string Keyword, IReadOnlyList<(string Key, double Value)> Parameters, IReadOnlyList<(string Key, IReadOnlyList<double> Values)> Lists)
{
    /// <summary>The keyword for the result of a load combination, which no parameters describe.</summary>
    public const string Combination = "combination";

    /// <summary>Describes a distribution by its own parameters. A location is left out where it is the default.</summary>
    public static DistributionDescription Of(Distribution distribution) => distribution switch
    {
        Constant => new("normal", [("mean", distribution.Mean), ("sd", 0)], []),
        Design.Tabulated => new(Combination, [], []),
        Histogram histogram => new("histogram", [], [("edges", histogram.Edges), ("weights", histogram.Weights)]),
        Discrete discrete => new("discrete", [], [("values", discrete.Values), ("weights", discrete.Weights)]),
        Truncated cut when Of(cut.Inner) is var inner => inner with { Lists = [.. inner.Lists, ("truncate", [cut.Minimum, cut.Maximum])] },
        Extreme extreme when Of(extreme.Inner) is var inner =>
            inner with { Parameters = [.. inner.Parameters, (extreme.IsLargest ? "maximum_of" : "minimum_of", extreme.Count)] },
        _ => OfKind(DistributionKind.All.First(kind => kind.ValuesIn(distribution) is not null), distribution),
    };

    /// <summary>The YAML of a variable, such as <c>{distribution: gumbel, location: 12.5, scale: 2}</c>.</summary>
    public string ToYaml(int digits = 6) => "{" + string.Join(", ", [
        $"distribution: {Keyword}",
        .. Parameters.Select(parameter => $"{parameter.Key}: {Digits.Of(parameter.Value, digits)}"),
        .. Lists.Select(list => $"{list.Key}: [{string.Join(", ", list.Values.Select(value => Digits.Of(value, digits)))}]"),
    ]) + "}";

    private static DistributionDescription OfKind(DistributionKind kind, Distribution distribution) => new(
        kind.Keyword,
        [.. kind.Own.Zip(kind.ValuesIn(distribution)!)
            .Where(pair => pair.First.Key != "location" || pair.First.Default != pair.Second)
            .Select(pair => (pair.First.Key, pair.Second))],
        []);
}

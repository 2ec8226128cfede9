using Fiable.Distributions;
using Fiable.Formulas;
using Fiable.IO.Text;

namespace Fiable.IO.Models.Variables;

/// <summary>Variables as the rows of a table.</summary>
internal static class VariableTable
{
    public static IReadOnlyList<string> Headers { get; } = ["name", "distribution", "mean", "sd", "5 %", "95 %"];

    public static string Kind(Distribution distribution) => distribution switch
    {
        Truncated cut => $"{Kind(cut.Inner)}, truncated",
        Extreme extreme => $"{Kind(extreme.Inner)}, {(extreme.IsLargest ? "largest" : "smallest")} of {Digits.Of(extreme.Count)}",
        _ => DistributionDescription.Of(distribution).Keyword,
    };

    public static string[] Row(Variable variable) => variable.Distribution is { } distribution
        ?
        [
            variable.Name, Kind(distribution), Digits.Of(distribution.Mean), Digits.Of(distribution.StandardDeviation),
            Digits.Of(distribution.Quantile(0.05)), Digits.Of(distribution.UpperQuantile(0.05)),
        ]
        : [variable.Name, $"conditional on {string.Join(", ", Formula.NamesIn(variable.Marginal.Conditional!.Parameters))}",
            "", "", "", ""];
}

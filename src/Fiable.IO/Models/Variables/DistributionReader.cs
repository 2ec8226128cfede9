using Fiable.Distributions;
using Fiable.IO.Yaml;

namespace Fiable.IO.Models.Variables;

/// <summary>Reads the distribution of a variable.</summary>
internal static class DistributionReader
{
    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("distribution", Shape.Choice("normal"), "The kind of distribution."),
        new("mean", Shape.Formula, "The mean."),
        new("sd", Shape.Formula, "The standard deviation."),
    ];

    public static Variable Read(string name, Fields fields, Scope scope)
    {
        fields.Require("distribution").Choice("normal");
        return new Variable(name, new Normal(scope.Number(fields.Require("mean")), scope.Number(fields.Require("sd"))));
    }
}

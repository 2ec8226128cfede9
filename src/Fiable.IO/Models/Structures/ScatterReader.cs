using Fiable.IO.Models.Variables;
using Fiable.IO.Yaml;
using Fiable.Structures;

namespace Fiable.IO.Models.Structures;

/// <summary>Reads the scatter of a structure's capacities.</summary>
internal static class ScatterReader
{
    private static readonly string[] Holders = ["member", "end"];
    private static readonly string[] CompressionCovs = ["same", "galambos"];

    public static ObjectShape ScatterShape { get; } = new(
        "the scatter",
        new("distribution", Shape.Choice(DistributionKind.ByMomentsAlone), "The distribution of each factor, whose mean is 1."),
        new("cov", Shape.Formula, "The coefficient of variation of each factor."),
        new("per", Shape.Choice(Holders), "What has a factor of its own. Default: member."),
        new("rho", Shape.Formula, "The correlation of any two factors. Default: 0."),
        new("compression_cov", Shape.Choice(CompressionCovs), "galambos: Nc takes its cov from the slenderness. Default: same."));

    public static Scatter Read(Node node, Scope scope)
    {
        var fields = scope.Fields(node, ScatterShape);
        var kind = DistributionKind.Find(fields.Require("distribution").Choice(DistributionKind.ByMomentsAlone));
        var cov = scope.Number(fields.Require("cov"));
        var rho = fields["rho"] is { } given ? scope.Number(given) : 0;
        return cov < 0 ? throw fields.Require("cov").Error("A cov cannot be negative.")
            : Math.Abs(rho) > 1 ? throw fields.Require("rho").Error("A correlation lies from -1 to 1.")
            : new Scatter(kind.FromMoments(1, cov))
            {
                Per = fields["per"]?.Choice(Holders) == "end" ? ScatterPer.End : ScatterPer.Member,
                Rho = cov == 0 ? 0 : rho,
                CompressionBySlenderness = fields["compression_cov"]?.Choice(CompressionCovs) == "galambos",
            };
    }
}

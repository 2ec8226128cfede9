using Fiable.Structures.Plastic;

namespace Fiable.IO.Json;

/// <summary>The JSON of collapse mechanisms, the members at risk, and the check for missed mechanisms.</summary>
internal static class CollapseJson
{
    public static JsonMap Of(Result result) => Of(result.Detail<CollapseFindings>() ?? new([], [], []));

    private static JsonMap Of(CollapseFindings findings) => new()
    {
        ["mechanisms"] = findings.Mechanisms.Select(mechanism => new JsonMap
        {
            ["beta"] = mechanism.Beta,
            ["pf"] = mechanism.Pf,
            ["share"] = mechanism.Share,
            ["margin"] = mechanism.Margin,
            ["hinges"] = mechanism.Hinges.Select(hinge => new JsonMap
            {
                ["member"] = hinge.Member,
                ["position"] = hinge.Position,
                ["node"] = hinge.Node,
                ["rotation"] = hinge.Rotation,
                ["extension"] = hinge.Extension,
            }),
        }),
        ["member_risks"] = findings.Members.Select(
            risk => new JsonMap { ["member"] = risk.Member, ["share"] = risk.Share, ["involvement"] = risk.Involvement }),
        ["mechanism_check"] = findings.Check is { } check
            ? new JsonMap { ["samples"] = check.Samples, ["missed"] = check.Missed, ["unseen"] = check.Unseen } : null,
    };
}

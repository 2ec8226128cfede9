using Fiable.Methods;

namespace Fiable.IO.Json;

/// <summary>What design-point methods add to the JSON of a run.</summary>
internal static class MethodJson
{
    public static JsonMap Of(Result result) => new()
    {
        ["design_points"] = (result.Detail<DesignPointList>()?.Points ?? [])
            .Select(point => new JsonMap { ["beta"] = point.Beta, ["values"] = point.Values }),
        ["sorm"] = result.Detail<SormDetail>() is not { } sorm ? null : new JsonMap
        {
            ["first_order"] = sorm.FirstOrder,
            ["breitung"] = sorm.Breitung,
            ["hohenbichler"] = sorm.Hohenbichler,
            ["tvedt"] = sorm.Tvedt,
            ["curvatures"] = sorm.Curvatures,
        },
    };
}

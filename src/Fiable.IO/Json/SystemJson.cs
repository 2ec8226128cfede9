using Fiable.Systems;

namespace Fiable.IO.Json;

/// <summary>The JSON of a first-order system analysis.</summary>
internal static class SystemJson
{
    public static JsonMap Of(Result result) => result.Detail<SystemDetail>() is not { } system ? [] : new()
    {
        ["system"] = new JsonMap
        {
            ["first_order_pf"] = system.Pf,
            ["condensed"] = system.IsCondensed,
            ["simple_bounds"] = system.SimpleBounds,
            ["ditlevsen_bounds"] = system.DitlevsenBounds,
            ["cut_sets"] = system.CutSets,
            ["path_sets"] = system.PathSets,
        },
    };
}

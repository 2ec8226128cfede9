namespace Fiable.Structures.Plastic;

/// <summary>The limit state <c>collapse</c> of a ductile structure: its collapse load factor minus 1.</summary>
internal static class CollapseLimitState
{
    public static LimitState Of(Layout layout) => new("collapse", new CollapseSource(layout).LoadFactor - 1)
    {
        OwnVariables = layout.ScatterVariables,
        OwnCorrelations = layout.ScatterCorrelations,
    };
}

namespace Fiable.Structures;

/// <summary>What can be asked of a structure as a whole.</summary>
public static class StructureAnalyses
{
    /// <summary>The limit state "collapse": the factor on all the loads at which the structure collapses, minus 1.</summary>
    /// <exception cref="ArgumentException">The structure has faults, is unstable, or has no plastic capacities.</exception>
    public static LimitState Collapse(this Structure structure)
    {
        var layout = Layout.Of(structure);
        Elastic.Stability.Require(layout);
        return !layout.CanYield ? throw new ArgumentException("The structure cannot collapse: no member has a plastic capacity.")
            : Plastic.CollapseLimitState.Of(layout);
    }
}

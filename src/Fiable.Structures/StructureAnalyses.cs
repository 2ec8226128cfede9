using Fiable.Structures.Elastic;
using Fiable.Structures.Plastic;

namespace Fiable.Structures;

/// <summary>What can be asked of a structure as a whole.</summary>
public static class StructureAnalyses
{
    /// <summary>The limit state "collapse": the factor on all the loads at which the structure collapses, minus 1.</summary>
    /// <remarks>
    /// It comes from limit analysis; or hinge by hinge, if any member hardens, softens or breaks. It brings its scatter variables.
    /// </remarks>
    /// <exception cref="ArgumentException">The structure has faults, is unstable, or has no plastic capacities.</exception>
    public static LimitState Collapse(this Structure structure)
    {
        var layout = Layout.Of(structure);
        Stability.Require(layout);
        return !layout.CanYield ? throw new ArgumentException("The structure cannot collapse: no member has a plastic capacity.")
            : layout.IsDuctile ? CollapseLimitState.Of(layout)
            : HingeSource.LimitStateOf(layout);
    }

    /// <summary>The elastic response and the hinge-by-hinge way to collapse, with every variable at its mean.</summary>
    /// <param name="structure">The structure.</param>
    /// <param name="variables">The variables that its formulas use, if any.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">The structure has faults or is unstable, or a variable is missing.</exception>
    /// <exception cref="AnalysisException">One of its numbers has no value at the means, or is out of range.</exception>
    public static StructureState Analyze(this Structure structure, IReadOnlyList<Variable>? variables =
        null, CancellationToken cancellation = default)
    {
        var layout = Layout.Of(structure);
        var means = new MeanPoint([.. variables ?? [], .. layout.ScatterVariables], cancellation);
        return new StructureState(StructureValues.At(layout, means.Evaluate), cancellation);
    }
}

using Fiable.Sampling;

namespace Fiable.Structures.Plastic;

/// <summary>The method "failure-tree".</summary>
public sealed record FailureTree : Method
{
    /// <inheritdoc/>
    public override string Name => "failure-tree";

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

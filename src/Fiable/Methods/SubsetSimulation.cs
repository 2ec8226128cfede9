using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The method "subset".</summary>
public sealed record SubsetSimulation : Method
{
    /// <inheritdoc/>
    public override string Name => "subset";

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

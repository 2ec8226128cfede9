using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The method "conditional".</summary>
public sealed record ConditionalSimulation : Method
{
    /// <inheritdoc/>
    public override string Name => "conditional";

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

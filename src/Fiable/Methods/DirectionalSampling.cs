using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The method "directional".</summary>
public sealed record DirectionalSampling : Method
{
    /// <inheritdoc/>
    public override string Name => "directional";

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

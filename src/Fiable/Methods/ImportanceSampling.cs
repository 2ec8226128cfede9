using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The method "importance".</summary>
public sealed record ImportanceSampling : Method
{
    /// <inheritdoc/>
    public override string Name => "importance";

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

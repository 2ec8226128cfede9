using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The method "line".</summary>
public sealed record LineSampling : Method
{
    /// <inheritdoc/>
    public override string Name => "line";

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

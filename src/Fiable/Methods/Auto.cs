using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The method "auto".</summary>
public sealed record Auto : Method
{
    /// <inheritdoc/>
    public override string Name => "auto";

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

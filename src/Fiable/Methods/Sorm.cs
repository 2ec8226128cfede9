using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The method "sorm".</summary>
public sealed record Sorm : Method
{
    /// <inheritdoc/>
    public override string Name => "sorm";

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

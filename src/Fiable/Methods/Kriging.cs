using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The method "kriging".</summary>
public sealed record Kriging : Method
{
    /// <inheritdoc/>
    public override string Name => "kriging";

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

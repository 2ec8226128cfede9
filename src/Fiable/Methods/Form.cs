using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The method "form".</summary>
public sealed record Form : Method
{
    /// <inheritdoc/>
    public override string Name => "form";

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

using Fiable.Sampling;

namespace Fiable.Structures.Plastic;

/// <summary>The method "bounds".</summary>
public sealed record WithBounds(Method Method) : Method
{
    /// <inheritdoc/>
    public override string Name => "bounds";

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>The method "monte-carlo".</summary>
public sealed record MonteCarlo : Method
{
    /// <inheritdoc/>
    public override string Name => "monte-carlo";

    /// <summary>Draws exactly so many samples, instead of stopping at the target error.</summary>
    public long? Samples { get; init; }

    internal override Result Run(Analysis analysis) => throw new NotImplementedException();
}

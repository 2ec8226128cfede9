using Fiable.Distributions;

namespace Fiable.Structures;

/// <summary>What has a scatter factor of its own.</summary>
public enum ScatterPer
{
    /// <summary>Each member.</summary>
    Member,

    /// <summary>Each end of each member of a frame. Between the ends the factor varies linearly.</summary>
    End,
}

/// <summary>Random factors that multiply all the plastic capacities of a section. A capacity below zero counts as zero.</summary>
/// <param name="Factor">The distribution of each factor, usually of mean 1.</param>
public sealed record Scatter(Distribution Factor)
{
    /// <summary>What has a factor of its own. Default: each member.</summary>
    public ScatterPer Per { get; init; }

    /// <summary>The correlation of any two factors. Default: 0.</summary>
    public double Rho { get; init; }

    /// <summary>Whether the compression capacity of a member with an effective length takes Galambos's cov for its slenderness.</summary>
    public bool CompressionBySlenderness { get; init; }
}

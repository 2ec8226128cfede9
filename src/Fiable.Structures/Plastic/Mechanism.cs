namespace Fiable.Structures.Plastic;

/// <summary>A section that yields in a collapse mechanism: a plastic hinge, or a bar that stretches or buckles.</summary>
/// <param name="Member">The name of its member.</param>
/// <param name="Position">The fraction of the length from the member's first node; null for a bar that yields as a whole.</param>
/// <param name="Node">The node at which it lies; null inside a span.</param>
/// <param name="Rotation">Its plastic rotation, positive where it sags; in space, the size of the rotation.</param>
/// <param name="Extension">Its plastic change of length, negative in compression.</param>
public sealed record MechanismHinge(string Member, double? Position, string? Node, double Rotation, double Extension);

/// <summary>One way in which a structure can collapse.</summary>
public sealed record Mechanism
{
    internal Mechanism(double beta, string margin, IReadOnlyList<MechanismHinge> hinges) => (Beta, Margin, Hinges) = (beta, margin, hinges);

    /// <summary>The first-order reliability index of its margin.</summary>
    public double Beta { get; }

    /// <summary>Its own probability Φ(−β), as if it were the only mechanism.</summary>
    public double Pf => Numerics.StandardNormal.Survival(Beta);

    /// <summary>The fraction of all collapses in which it is the mechanism that forms.</summary>
    public double Share { get; internal init; }

    /// <summary>Dissipation minus the work of the loads, as text. It fails at zero, and each capacity includes its scatter.</summary>
    public string Margin { get; }

    /// <summary>Where it yields, scaled so that the largest rotation (in space, weighted by Mpy / Mp), or else extension, is 1.</summary>
    public IReadOnlyList<MechanismHinge> Hinges { get; }

    /// <summary>How far each node moves, in the order of the structure's nodes and in the scale of <see cref="Hinges"/>.</summary>
    internal IReadOnlyList<Triple> Movements { get; init; } = [];

    /// <summary>For each hinge, its deformation for each <see cref="SectionForce"/>, from which the shape of a span follows.</summary>
    internal IReadOnlyList<double[]> Deformations { get; init; } = [];
}

/// <summary>A member's part in the risk of collapse.</summary>
/// <param name="Member">Its name.</param>
/// <param name="Share">Its part of the plastic work, averaged over all collapses. Shares sum to 1.</param>
/// <param name="Involvement">The fraction of all collapses in which it yields.</param>
public sealed record MemberRisk(string Member, double Share, double Involvement);

/// <summary>What a result tells of collapse.</summary>
public static class CollapseResults
{
    extension(Result result)
    {
        /// <summary>The collapse mechanisms that matter, likeliest first; empty unless the method looked for them.</summary>
        public IReadOnlyList<Mechanism> Mechanisms => result.Detail<CollapseFindings>()?.Mechanisms ?? [];

        /// <summary>The members that yield in those mechanisms, by their part in the risk.</summary>
        public IReadOnlyList<MemberRisk> MemberRisks => result.Detail<CollapseFindings>()?.Members ?? [];
    }
}

/// <summary>The findings on collapse that a result carries.</summary>
/// <param name="Mechanisms">Likeliest first.</param>
/// <param name="Members">By their share.</param>
/// <param name="Points">The design points of the modes, from which a neighbouring problem can start.</param>
internal sealed record CollapseFindings(
    IReadOnlyList<Mechanism> Mechanisms, IReadOnlyList<MemberRisk> Members, IReadOnlyList<double[]> Points)
{
    /// <summary>Null where another method estimated pf.</summary>
    public MechanismCheck? Check { get; init; }
}

/// <summary>What the check for missed mechanisms found, as probabilities.</summary>
/// <param name="Samples">The points at which the structure itself was analysed.</param>
/// <param name="Missed">That of the collapses which no known margin explains; it is part of pf.</param>
/// <param name="Unseen">That of a mechanism which could still have escaped; it is part of the interval.</param>
internal sealed record MechanismCheck(long Samples, double Missed, double Unseen);

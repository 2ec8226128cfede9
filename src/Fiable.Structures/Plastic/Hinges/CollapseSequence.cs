using Fiable.Formulas;

namespace Fiable.Structures.Plastic;

/// <summary>A plastic hinge, or a bar that yields.</summary>
public sealed record PlasticHinge
{
    internal PlasticHinge()
    {
    }

    /// <summary>The name of the member.</summary>
    public string Member { get; internal init; } = "";

    /// <summary>The node at which it lies; null inside a span, and for a bar.</summary>
    public string? Node { get; internal init; }

    /// <summary>Where it forms, as a fraction of the length from the first node; null for a bar that yields all along.</summary>
    public double? Position { get; internal init; }

    /// <summary>Where it ends up, if it travels along the span as the loads grow; else null.</summary>
    public double? FinalPosition { get; internal init; }

    /// <summary>The force that leads in its yielding: a moment, unless the section carries none.</summary>
    public SectionForce Force { get; internal init; }

    /// <summary>The sign of that force, 1 or −1.</summary>
    public int Sign { get; internal init; }

    /// <summary>The load factor at which it forms; 0 under the held loads.</summary>
    public double LoadFactor { get; internal init; }

    /// <summary>The load factor at which it turns elastic again; null if it never does.</summary>
    public double? UnloadsAt { get; internal init; }

    /// <summary>The load factor at which it falls to its residual strength; null if it never does.</summary>
    public double? BreaksAt { get; internal init; }

    /// <summary>Whether it moves in the collapse mechanism.</summary>
    public bool InMechanism { get; internal init; }

    /// <summary>What its section has left under the full loads, given the hinges before it: capacities less loads, as text.</summary>
    public string Margin { get; internal init; } = "";

    /// <summary>In words: "left at A", "beam at 0.586" or "brace in compression".</summary>
    internal string Place { get; init; } = "";

    /// <summary>The same margin as a formula of the variables.</summary>
    internal Formula MarginFormula { get; init; } = 0;

    /// <summary>Its index in <see cref="CollapseSequence.Curve"/>.</summary>
    internal int CurveIndex { get; init; }
}

/// <summary>A point of a load-displacement curve.</summary>
/// <param name="Displacement">The movement of one node.</param>
/// <param name="LoadFactor">The factor on the loads that grow.</param>
public readonly record struct CurvePoint(double Displacement, double LoadFactor);

/// <summary>How a structure collapses as its loads grow, hinge by hinge, by first-order theory.</summary>
public sealed record CollapseSequence
{
    internal CollapseSequence()
    {
    }

    /// <summary>
    /// The factor on the loads that grow: 0 if the held loads alone are too much, and infinite if no mechanism ever forms.
    /// </summary>
    public double LoadFactor { get; internal init; }

    /// <summary>In order of forming.</summary>
    public IReadOnlyList<PlasticHinge> Hinges { get; internal init; } = [];

    /// <summary>The corners of the load-displacement curve, from the unloaded structure to collapse.</summary>
    public IReadOnlyList<CurvePoint> Curve { get; internal init; } = [];

    /// <summary>The node of <see cref="Curve"/>: the one that has moved most at collapse.</summary>
    public string CurveNode { get; internal init; } = "";

    /// <summary>The direction of <see cref="Curve"/>.</summary>
    public Direction CurveDirection { get; internal init; }

    /// <summary>The basic forces at collapse, for a moment diagram.</summary>
    internal double[] Basics { get; init; } = [];

    /// <summary>The loads at collapse.</summary>
    internal LoadFactors Factors { get; init; }

    /// <summary>The movement of each degree of freedom in the mechanism, to any scale; empty if there is none.</summary>
    internal double[] Mechanism { get; init; } = [];
}

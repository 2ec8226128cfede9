using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>A load on a structure, in global directions.</summary>
public abstract record Load
{
    private protected Load()
    {
    }

    /// <summary>Whether it stays as it is while the others grow to collapse in a deterministic analysis, as dead load does.</summary>
    public bool Held { get; init; }
}

/// <summary>Forces and moments at a node.</summary>
/// <param name="Node">The name of the node.</param>
public sealed record NodalLoad(string Node) : Load
{
    /// <summary>The force along x.</summary>
    public Formula Fx { get; init; } = 0;

    /// <summary>The force along y.</summary>
    public Formula Fy { get; init; } = 0;

    /// <summary>The force along z.</summary>
    public Formula Fz { get; init; } = 0;

    /// <summary>The moment about x.</summary>
    public Formula Mx { get; init; } = 0;

    /// <summary>The moment about y.</summary>
    public Formula My { get; init; } = 0;

    /// <summary>The moment about z: anticlockwise in a plane frame.</summary>
    public Formula Mz { get; init; } = 0;

    /// <summary>In the order of <see cref="Direction"/>.</summary>
    internal Formula[] Components => [Fx, Fy, Fz, Mx, My, Mz];
}

/// <summary>A load for each unit of a member's length, uniform or varying linearly. A truss bar passes it to its nodes.</summary>
/// <param name="Member">The name of the member.</param>
public sealed record MemberLoad(string Member) : Load
{
    /// <summary>The intensity along x, where the load starts.</summary>
    public Formula Wx { get; init; } = 0;

    /// <summary>The intensity along y, where the load starts.</summary>
    public Formula Wy { get; init; } = 0;

    /// <summary>The intensity along z, where the load starts.</summary>
    public Formula Wz { get; init; } = 0;

    /// <summary>The intensity along x where the load ends; null if it is uniform.</summary>
    public Formula? EndWx { get; init; }

    /// <summary>The intensity along y where the load ends; null if it is uniform.</summary>
    public Formula? EndWy { get; init; }

    /// <summary>The intensity along z where the load ends; null if it is uniform.</summary>
    public Formula? EndWz { get; init; }

    /// <summary>Where the load starts, as a fraction of the length from the first node. Default: 0.</summary>
    public double From { get; init; }

    /// <summary>Where the load ends, as a fraction of the length from the first node. Default: 1.</summary>
    public double To { get; init; } = 1;

    /// <summary>Along x, y and z at the start, then at the end.</summary>
    internal Formula[] Components => [Wx, Wy, Wz, EndWx ?? Wx, EndWy ?? Wy, EndWz ?? Wz];
}

using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>A vector of formulas in global axes. Components that are plain zero stay so.</summary>
internal sealed record Spatial(Formula X, Formula Y, Formula Z)
{
    public static Spatial Zero { get; } = new(0, 0, 0);

    public Formula Length => new[] { X, Y, Z }.Where(part => part.Constant != 0).ToList() is [var only] ? Abs(only) : Sqrt(Dot(this));

    public static Spatial operator +(Spatial a, Spatial b) => new(Sum(a.X, b.X), Sum(a.Y, b.Y), Sum(a.Z, b.Z));

    public static Spatial operator -(Spatial a, Spatial b) => a + (b * -1);

    public static Spatial operator *(Spatial a, Formula factor) => new(Times(a.X, factor), Times(a.Y, factor), Times(a.Z, factor));

    public Formula Dot(Spatial other) => Algebra.Dot([X, Y, Z], [other.X, other.Y, other.Z]);

    public Spatial Cross(Spatial other) =>
        new Spatial(Times(Y, other.Z), Times(Z, other.X), Times(X, other.Y))
            - new Spatial(Times(Z, other.Y), Times(X, other.Z), Times(Y, other.X));

    /// <summary>With each long component printed as, say, <c>wind_fx(top)</c>.</summary>
    public Spatial Abridged(string prefix, string place) =>
        new(Algebra.Abridged(X, $"{prefix}x({place})"), Algebra.Abridged(Y, $"{prefix}y({place})"),
            Algebra.Abridged(Z, $"{prefix}z({place})"));

    /// <summary>The part at right angles to a unit vector.</summary>
    public Spatial Across(Spatial axis) => this - (axis * Dot(axis));
}

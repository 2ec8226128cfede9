namespace Fiable.Structures.Plastic;

/// <summary>One plane of a section's yield surface: which section forces take part, and with which signs.</summary>
/// <param name="Forces">A bit for each <see cref="SectionForce"/> that takes part.</param>
/// <param name="Negative">A bit for each of those that is negative on this face.</param>
internal readonly record struct YieldFace(int Forces, int Negative)
{
    /// <summary>1 or −1, or 0 if the force takes no part.</summary>
    public int Sign(SectionForce force) => ((Forces >> (int)force) & 1) * (1 - (2 * ((Negative >> (int)force) & 1)));

    public YieldFace With(SectionForce force, int sign) => new(Forces | (1 << (int)force), Negative | ((sign < 0 ? 1 : 0) << (int)force));
}

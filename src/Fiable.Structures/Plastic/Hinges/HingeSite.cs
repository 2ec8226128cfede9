using System.Globalization;

namespace Fiable.Structures.Plastic;

/// <summary>A section at which a hinge can form.</summary>
internal sealed class HingeSite
{
    public HingeSite(MemberLayout member, double position, SelfStresses stresses, YieldLaw? law = null)
    {
        (Member, Position, Law) = (member, position, law ?? new YieldLaw());
        Faces = [.. YieldSurface.Faces(stresses.Values.Layout, member, position).Select(face => new HingeFace(this, face, stresses))];
    }

    public MemberLayout Member { get; }

    /// <summary>The fraction of the length from the first node.</summary>
    public double Position { get; }

    /// <summary>Its strength. The sections through which one hinge travels share it.</summary>
    public YieldLaw Law { get; }

    public HingeFace[] Faces { get; }

    /// <summary>Whether it stands for the whole of a bar that carries only an axial force.</summary>
    public bool IsWholeBar => !Member.Bends && Member.Strength.IsUniform;

    /// <summary>The node at which it lies; null inside a span or for a whole bar.</summary>
    public string? Node => IsWholeBar ? null : Position == 0 ? Member.Member.First : Position == 1 ? Member.Member.Second : null;

    /// <summary>Its node, or else its position.</summary>
    public string Place => Node ?? Position.ToString("0.000", CultureInfo.InvariantCulture);

    /// <summary>The sections at the ends of the members, and one for each bar.</summary>
    public static List<HingeSite> AtEnds(SelfStresses stresses)
    {
        List<HingeSite> sites = [];
        foreach (var member in stresses.Values.Layout.Members.Where(member => member.Strength.CanYield))
        {
            sites.Add(new HingeSite(member, 0, stresses));
            if (!sites[^1].IsWholeBar)
            {
                sites.Add(new HingeSite(member, 1, stresses));
            }
        }

        return sites;
    }
}

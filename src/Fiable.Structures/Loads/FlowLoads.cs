using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>The loads of wind or waves on a structure, and their totals.</summary>
public sealed class FlowLoads
{
    private readonly List<Load> loads = [];
    private readonly Site site;
    private readonly Spatial heading;
    private readonly Formula baseLevel;

    internal FlowLoads(Site site, Spatial heading, Formula baseLevel) => (this.site, this.heading, this.baseLevel) = (site, heading, baseLevel);

    /// <summary>The loads, to add to the structure's own.</summary>
    public IReadOnlyList<Load> Loads => loads;

    /// <summary>The total force along the flow: the base shear.</summary>
    public Formula Force { get; private set; } = 0;

    /// <summary>The moment of the forces along the flow about the level of the ground or the seabed.</summary>
    public Formula Moment { get; private set; } = 0;

    /// <summary>The resultant on each member or node, for display.</summary>
    internal OrderedDictionary<(string Kind, string Name), Spatial> Parts { get; } = [];

    /// <summary>Figures that lead to the loads, such as the wavelength, by their keys in results.</summary>
    internal OrderedDictionary<string, Formula> Facts { get; } = [];

    /// <summary>Adds the pieces of one member's load, times a factor. A truss bar takes them at its nodes.</summary>
    internal void Add(MemberLine line, IEnumerable<LinearPiece> pieces, Formula factor)
    {
        var (name, total, atSecond, moment) = (line.Member.Name, Spatial.Zero, Spatial.Zero, (Formula)0);
        foreach (var piece in pieces.Where(piece => piece.AtFrom.Length.Constant != 0 || piece.AtTo.Length.Constant != 0))
        {
            foreach (var (place, force) in piece.Resultants)
            {
                total += force;
                atSecond += force * ((place - line.Start).Dot(line.Axis) / line.Length);
                moment = Sum(moment, Times(force.Dot(heading), place.Dot(site.Up) - baseLevel));
            }

            var (from, to) = (piece.AtFrom * factor, piece.AtTo * factor);
            loads.AddRange(site.IsFrame
                ? [new MemberLoad(name) { From = piece.From, To = piece.To, Wx = from.X, Wy = from.Y, Wz = from.Z, EndWx = to.X, EndWy = to.Y, EndWz = to.Z }]
                : []);
        }

        if (total.Length.Constant != 0)
        {
            loads.AddRange(site.IsFrame ? []
                : [Nodal(line.Member.First, (total - atSecond) * factor, Spatial.Zero), Nodal(line.Member.Second, atSecond * factor, Spatial.Zero)]);
            Count(("member", name), total * factor, Times(moment, factor));
        }
    }

    /// <summary>Adds a force that acts at some distance from a node, and is carried to it.</summary>
    internal void Add(string node, Spatial force, Spatial arm)
    {
        var moment = arm.Cross(force);
        loads.Add(site.IsFrame || moment.Length.Constant == 0 ? Nodal(node, force, moment)
            : throw new ArgumentException($"Node '{node}' of a truss takes no moment, so the load must act at the node itself."));
        Count(("node", node), force, Times(force.Dot(heading), Sum(site.Level(node), arm.Dot(site.Up)) - baseLevel));
    }

    private static NodalLoad Nodal(string node, Spatial force, Spatial moment) =>
        new(node) { Fx = force.X, Fy = force.Y, Fz = force.Z, Mx = moment.X, My = moment.Y, Mz = moment.Z };

    private void Count((string, string) part, Spatial force, Formula moment)
    {
        Parts[part] = Parts.GetValueOrDefault(part, Spatial.Zero) + force;
        (Force, Moment) = (Sum(Force, force.Dot(heading)), Sum(Moment, moment));
    }
}

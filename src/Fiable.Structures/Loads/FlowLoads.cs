using Fiable.Formulas;
using static Fiable.Structures.Loads.Algebra;

namespace Fiable.Structures.Loads;

/// <summary>The loads of wind or waves on a structure, and their totals.</summary>
public sealed class FlowLoads
{
    private readonly List<Load> onMembers = [];
    private readonly OrderedDictionary<string, (Spatial Force, Spatial Moment)> onNodes = [];
    private readonly string flow;
    private readonly Site site;
    private readonly Spatial heading;
    private readonly Formula baseLevel;

    internal FlowLoads(string flow, Site site, Spatial heading, Formula baseLevel) =>
        (this.flow, this.site, this.heading, this.baseLevel) = (flow, site, heading, baseLevel);

    /// <summary>The loads, to add to the structure's own.</summary>
    public IReadOnlyList<Load> Loads => field ??=
    [
        .. onMembers,
        .. onNodes.Select(at => Nodal(at.Key, at.Value.Force.Abridged($"{flow}_f", at.Key), at.Value.Moment.Abridged($"{flow}_m", at.Key))),
    ];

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
        List<LinearPiece> loaded = [.. pieces.Where(piece => piece.AtFrom.Length.Constant != 0 || piece.AtTo.Length.Constant != 0)];
        foreach (var (index, piece) in loaded.Index())
        {
            foreach (var (place, force) in piece.Resultants)
            {
                total += force;
                atSecond += force * ((place - line.Start).Dot(line.Axis) / line.Length);
                moment = Sum(moment, Times(force.Dot(heading), place.Dot(site.Up) - baseLevel));
            }

            if (site.IsFrame)
            {
                var from = (piece.AtFrom * factor).Abridged($"{flow}_w", $"{name}, {index + 1}");
                var to = (piece.AtTo * factor).Abridged($"{flow}_end_w", $"{name}, {index + 1}");
                var load = new MemberLoad(name) { From = piece.From, To = piece.To, Wx = from.X, Wy = from.Y, Wz = from.Z };
                onMembers.Add(load with { EndWx = to.X, EndWy = to.Y, EndWz = to.Z });
            }
        }

        if (loaded.Count > 0)
        {
            Count(("member", name), total * factor, Times(moment, factor));
        }

        if (loaded.Count > 0 && !site.IsFrame)
        {
            Gather(line.Member.First, (total - atSecond) * factor, Spatial.Zero);
            Gather(line.Member.Second, atSecond * factor, Spatial.Zero);
        }
    }

    /// <summary>Adds a force that acts at some distance from a node, and is carried to it.</summary>
    internal void Add(string node, Spatial force, Spatial arm)
    {
        var moment = arm.Cross(force);
        Gather(node, force, site.IsFrame || moment.Length.Constant == 0 ? moment
            : throw new ArgumentException($"Node '{node}' of a truss takes no moment, so the load must act at the node itself."));
        Count(("node", node), force, Times(force.Dot(heading), Sum(site.Level(node), arm.Dot(site.Up)) - baseLevel));
    }

    private static NodalLoad Nodal(string node, Spatial force, Spatial moment) =>
        new(node) { Fx = force.X, Fy = force.Y, Fz = force.Z, Mx = moment.X, My = moment.Y, Mz = moment.Z };

    private void Gather(string node, Spatial force, Spatial moment) =>
        onNodes[node] = onNodes.TryGetValue(node, out var before) ? (before.Force + force, before.Moment + moment) : (force, moment);

    private void Count((string, string) part, Spatial force, Formula moment)
    {
        Parts[part] = Parts.GetValueOrDefault(part, Spatial.Zero) + force;
        (Force, Moment) = (Sum(Force, force.Dot(heading)), Sum(Moment, moment));
    }
}

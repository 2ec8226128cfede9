using Fiable.Formulas;
using Fiable.Structures.Elastic;

namespace Fiable.Structures;

/// <summary>
/// The elastic responses of a structure under all its loads, as formulas for limit states. One analysis a point serves them all.
/// They have no value, which counts as failure, past the buckling load.
/// </summary>
/// <remarks>Each throws an <see cref="ArgumentException"/> if a name is unknown, or the structure has faults or is unstable.</remarks>
public static class ElasticResponses
{
    /// <summary>The movement or rotation of a node.</summary>
    public static Formula Displacement(this Structure structure, string node, Direction direction)
    {
        var layout = Layout.Of(structure);
        var index = layout.NodeIndex(node);
        return layout.Dof(index, direction) >= 0 || layout.IsHeld(index, direction)
            ? ElasticSource.FormulaOf(layout, new DisplacementResponse(node, index, direction))
            : throw new ArgumentException($"Node '{node}' has no displacement {direction.Word()}"
                + (structure.Directions.Contains(direction) ? ": every member is hinged there." : " in this kind of structure."));
    }

    /// <summary>The force or moment of a support on the structure.</summary>
    public static Formula Reaction(this Structure structure, string node, Direction direction)
    {
        var layout = Layout.Of(structure);
        var index = layout.NodeIndex(node);
        return layout.IsHeld(index, direction) ? ElasticSource.FormulaOf(layout, new ReactionResponse(node, index, direction))
            : throw new ArgumentException(
                $"Node '{node}' has no reaction {direction.ForceWord()}: no support holds it in {direction.Word()}.");
    }

    /// <summary>How far one node moves sideways from another, over the height between them; never negative.</summary>
    /// <param name="structure">The structure.</param>
    /// <param name="lower">A node of one floor.</param>
    /// <param name="upper">A node of another floor.</param>
    /// <param name="direction">A horizontal direction; null for the resultant.</param>
    public static Formula Drift(this Structure structure, string lower, string upper, Direction? direction = null)
    {
        var layout = Layout.Of(structure);
        var (low, high) = (structure.Nodes[layout.NodeIndex(lower)], structure.Nodes[layout.NodeIndex(upper)]);
        var height = Formula.Apply(Operation.Abs, (high.Z ?? high.Y) - (low.Z ?? low.Y));
        Direction[] horizontal = structure.IsSpace ? [Direction.X, Direction.Y] : [Direction.X];
        if (height.Constant == 0 || low == high)
        {
            throw new ArgumentException($"Nodes '{lower}' and '{upper}' are at the same height, so there is no drift between them.");
        }

        if (direction is { } one && !horizontal.Contains(one))
        {
            throw new ArgumentException($"A drift is horizontal: along {string.Join(" or ", horizontal.Select(way => way.Word()))}.");
        }

        Formula[] sways = [.. horizontal.Where(way => way == (direction ?? way))
            .Select(way => structure.Displacement(upper, way) - structure.Displacement(lower, way))];
        var sway = sways is [var only] ? Formula.Apply(Operation.Abs, only)
            : Formula.Apply(Operation.Sqrt, Formula.Sum(sways.Select(part => part * part)));
        return (sway / height).Labelled($"drift({lower}, {upper}{(direction is { } named ? ", " + named.Word() : "")})");
    }

    /// <summary>A force in a member, with its sign, at a fraction of the length from the first node: 0 to 1.</summary>
    public static Formula Force(this Structure structure, string member, SectionForce force, double position) => position is >= 0 and <= 1
        ? Of(structure, member, found => new ForceResponse(found, Carried(structure, force), position))
        : throw new ArgumentException("A position along a member is a fraction of its length, from 0 to 1.");

    /// <summary>The largest magnitude of a force along a member. The axial force keeps its sign: it is positive in tension.</summary>
    public static Formula Force(this Structure structure, string member, SectionForce force) =>
        Of(structure, member, found => new LargestForceResponse(found, Carried(structure, force)));

    /// <summary>The largest |N|/A + |M|/W along a member. In space both moments count; in a round member, their resultant.</summary>
    public static Formula Stress(this Structure structure, string member) => Of(structure, member, found =>
        found.HasStress(structure.IsSpace) ? new StressResponse(found) : throw new ArgumentException(
            $"Member '{member}' needs the section modulus {(structure.IsSpace ? "'W', and 'Wy'," : "'W'")} for its stress."));

    /// <summary>The largest distance of a member from the line between its ends.</summary>
    public static Formula Deflection(this Structure structure, string member) => structure?.IsFrame == false
        ? throw new ArgumentException("A truss bar stays straight. Use the displacement of a node.")
        : Of(structure!, member, found => new DeflectionResponse(found));

    private static Formula Of(Structure structure, string member, Func<MemberLayout, Response> response)
    {
        var layout = Layout.Of(structure);
        return ElasticSource.FormulaOf(layout, response(layout.Members[layout.MemberIndex(member)]));
    }

    private static SectionForce Carried(Structure structure, SectionForce force) => structure.SectionForces.Contains(force) ? force
        : throw new ArgumentException($"The members of this kind of structure have no {force.Word()}, "
            + $"only {string.Join(", ", structure.SectionForces.Select(known => known.Word()))}.");
}

using Fiable.Numerics;

namespace Fiable.Structures.Elastic;

/// <summary>Finds whether a structure can move without deforming, from its geometry alone.</summary>
internal static class Stability
{
    // Deformation over movement, both in units of the mean member length. A cantilever of a thousand members still has 3e-6.
    private const double RigidBelow = 1e-7;
    private const int Sweeps = 6;

    /// <summary>Refuses an unstable structure, if its geometry is fixed. Random geometry is judged at each point.</summary>
    /// <exception cref="ArgumentException">It is unstable.</exception>
    public static void Require(Layout layout)
    {
        if (!layout.Quantities.IsRandom(Parts.Geometry))
        {
            StructureCheck.Refuse(Faults(new StructureValues(layout)));
        }
    }

    public static List<StructureFault> Faults(StructureValues values)
    {
        var layout = values.Layout;
        var longest = values.Axes.Max(axes => axes.Length);
        List<StructureFault> faults = [];
        foreach (var member in layout.Members.Select(member => (member.Member, Axes: values.Axes[member.Index])))
        {
            var (name, first, second, _) = member.Member;
            if (!(member.Axes.Length > 1e-12 * longest))
            {
                faults.Add(new(member.Member,
                    $"Member '{name}' has zero length: its nodes '{first}' and '{second}' are at the same place."));
            }
            else if (double.IsNaN(member.Axes.Y.X))
            {
                faults.Add(new(member.Member, $"Member '{name}' needs an orientation that points across it, not along it."));
            }
        }

        return faults.Count == 0 && layout.DofCount > 0 && FreeMovement(values) is { } movement ? [Describe(layout, movement)] : faults;
    }

    // Inverse iteration on members of unit stiffness finds the softest movement. Its deformation is then measured directly,
    // because the size of a pivot cannot tell a mechanism from a slender structure.
    private static double[]? FreeMovement(StructureValues values)
    {
        var layout = values.Layout;
        var rows = Deformations(values);
        var matrix = new Skyline(layout);
        var shift = 1e-14;
        do
        {
            shift *= 10;
            matrix.Clear();
            rows.ForEach(row => matrix.Add(row.Dofs, row.Coefficients, row.Coefficients, 1));
            for (var dof = 0; dof < layout.DofCount; dof++)
            {
                matrix[dof, dof] += shift * Math.Max(matrix[dof, dof], 1);
            }
        }
        while (!matrix.Factorise() && shift < 1);

        double[] movement = [.. Enumerable.Range(0, layout.DofCount).Select(dof => 2 + Math.Sin(dof + 1))];
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            matrix.Solve(movement);
            VectorMath.Affine(movement, 1 / movement.Max(Math.Abs), 0, movement);
        }

        var deformation = rows.Max(row => Math.Abs(row.Dofs.Select((dof, i) => dof < 0 ? 0 : row.Coefficients[i] * movement[dof]).Sum()));
        return deformation < RigidBelow ? movement : null;
    }

    private static List<(int[] Dofs, double[] Coefficients)> Deformations(StructureValues values)
    {
        var unit = values.Axes.Average(axes => axes.Length);
        List<(int[], double[])> rows = [];
        foreach (var member in values.Layout.Members)
        {
            foreach (var basic in member.Basics)
            {
                var row = new double[MemberAxes.EndMovements];
                (values.Axes[member.Index] with { Length = values.Axes[member.Index].Length / unit }).Coefficients(basic, row);
                rows.Add((member.Dofs, row));
            }
        }

        return rows;
    }

    private static StructureFault Describe(Layout layout, double[] movement)
    {
        var moving = Enumerable.Range(0, layout.DofCount).Where(dof => Math.Abs(movement[dof]) > 1e-4)
            .OrderByDescending(dof => Math.Round(Math.Abs(movement[dof]), 3)).Select(layout.PlaceOf).ToList();
        var shown = moving.Exists(place => !place.Direction.IsRotation()) ? moving.Where(place => !place.Direction.IsRotation()) : moving;
        var nodes = shown.GroupBy(place => layout.Structure.Nodes[place.Node], place => place.Direction).ToList();
        var list = StructureCheck.Some(
            [.. nodes.Select(node => $"'{node.Key.Name}' in {string.Join(" and ", node.Order().Select(way => way.Word()))}")]);
        return new(nodes[0].Key,
            $"The structure is unstable: nothing resists a movement of {(nodes.Count == 1 ? "node" : "nodes")} {list}. "
            + "Add a support or a member, or remove a hinge.");
    }
}

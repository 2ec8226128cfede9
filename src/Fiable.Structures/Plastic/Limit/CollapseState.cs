namespace Fiable.Structures.Plastic;

/// <summary>Plastic flow on a face: the section deforms by <paramref name="Amount"/> times its <see cref="YieldSurface.Normal"/>.</summary>
internal readonly record struct Flow(SectionFace Place, double Amount);

/// <summary>A structure at collapse: both solutions of the linear program of limit analysis.</summary>
/// <param name="LoadFactor">Infinite if no factor collapses it; NaN if one of its numbers has no value.</param>
/// <param name="Flows">The mechanism, in any scale; empty if there is none.</param>
/// <param name="Basics">Basic forces that balance the factored loads, within yield.</param>
/// <param name="Movements">The mechanism's movement at each degree of freedom.</param>
internal sealed record CollapseState(double LoadFactor, IReadOnlyList<Flow> Flows, double[] Basics, double[] Movements)
{
    public static CollapseState WithoutMechanism(double loadFactor) => new(loadFactor, [], [], []);

    /// <summary>The state with the flows on these limits, and this field.</summary>
    public static CollapseState Of(
        double loadFactor, List<(FaceLimit Face, double Flow)> mechanism, double[] field, Equilibrium equilibrium)
    {
        var (deformations, basics) = (new double[field.Length], new double[field.Length]);
        System.Numerics.Tensors.TensorPrimitives.Multiply(field, equilibrium.Scales, basics);
        var flows = new List<Flow>();
        foreach (var (face, flow) in mechanism)
        {
            flows.Add(new Flow(face.Place, flow / face.Unit));
            for (var k = 0; k < face.Coefficients.Length; k++)
            {
                deformations[face.FirstBasic + k] += flow * face.Coefficients[k];
            }
        }

        return new(loadFactor, flows, basics, equilibrium.Movements(deformations));
    }

    /// <summary>The work of all the loads on the mechanism.</summary>
    public double LoadWork(StructureValues values) => Lagrangian(values, 0, true) - Lagrangian(values, 1, true);

    /// <summary>
    /// The derivative of dissipation minus the work of the factored loads by one slot, with the mechanism free to follow.
    /// </summary>
    public double Slope(StructureValues values, int slot, Parts parts)
    {
        var (original, isGeometry) = (values.Slots[slot], parts.HasFlag(Parts.Geometry));
        var step = 1e-6 * (isGeometry ? values.Axes.Min(axes => axes.Length)
            : parts.HasFlag(Parts.Strength) ? Math.Abs(original) : LargestLoad(values));
        var slope = step > 0 ? (At(original + step) - At(original - step)) / (2 * step) : 0;
        Set(original);
        return slope;

        double At(double value)
        {
            Set(value);
            return Lagrangian(values, LoadFactor, parts != Parts.Strength);
        }

        void Set(double value)
        {
            values.Slots[slot] = value;
            _ = isGeometry && values.UpdateGeometry();
        }
    }

    private static double LargestLoad(StructureValues values) => values.Layout.NodeLoads.Select(load => load.Slot)
        .Concat(values.Layout.Members.SelectMany(member => member.Loads).SelectMany(load => load.Slots))
        .Max(slot => Math.Abs(values.Slots[slot]));

    // The Lagrangian of the linear program: at its solution, it changes with the data as the optimum does.
    private double Lagrangian(StructureValues values, double factor, bool withEquilibrium)
    {
        Span<double> normal = stackalloc double[Layout.PerNode];
        Span<double> forces = stackalloc double[MemberAxes.EndMovements];
        var (sum, factors) = (0.0, new LoadFactors(factor, factor));
        foreach (var ((member, position, face), amount) in Flows)
        {
            values.SectionForces(member, position, Basics, factors, forces);
            sum += amount * (YieldSurface.Normal(member, position, face, values, normal) - YieldSurface.Dot(normal, forces));
        }

        if (!withEquilibrium)
        {
            return sum;
        }

        foreach (var member in values.Layout.Members)
        {
            for (var k = 0; k < member.Basics.Length; k++)
            {
                values.Axes[member.Index].Coefficients(member.Basics[k], forces);
                for (var i = 0; i < forces.Length; i++)
                {
                    sum += member.Dofs[i] < 0 ? 0 : Movements[member.Dofs[i]] * forces[i] * Basics[member.FirstBasic + k];
                }
            }
        }

        var loads = new double[Movements.Length];
        values.LoadVector(factors, loads);
        return sum - Numerics.VectorMath.Dot(loads, Movements);
    }
}

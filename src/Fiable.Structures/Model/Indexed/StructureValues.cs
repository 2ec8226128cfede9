using Fiable.Formulas;

namespace Fiable.Structures;

/// <summary>The factors on the loads that grow and on those that are held.</summary>
internal readonly record struct LoadFactors(double Growing, double Held)
{
    public static LoadFactors All => new(1, 1);

    public static LoadFactors OnlyGrowing => new(1, 0);

    public static LoadFactors OnlyHeld => new(0, 1);

    public double Of(bool held) => held ? Held : Growing;
}

/// <summary>
/// The numbers of a structure at one point, and the statics that follow from them. One thread's, and reused without allocating.
/// </summary>
/// <remarks>
/// Equilibrium: at each degree of freedom, the sum of <see cref="MemberAxes.Coefficients"/> times the basic forces equals
/// <see cref="LoadVector"/>. A section force is the sum of <see cref="MemberLayout.Influence"/> times them, plus <see cref="SpanForces"/>.
/// </remarks>
internal sealed class StructureValues
{
    private readonly double[] nodeLoads;

    /// <summary>Starts with the constants, and NaN in every other slot.</summary>
    public StructureValues(Layout layout)
    {
        Layout = layout;
        Slots = [.. Enumerable.Range(0, layout.Quantities.Count).Select(slot => layout.Quantities[slot].Constant ?? double.NaN)];
        Axes = new MemberAxes[layout.Members.Length];
        nodeLoads = new double[layout.NodeCount * Layout.PerNode];
        UpdateGeometry();
    }

    public Layout Layout { get; }

    public double[] Slots { get; }

    /// <summary>Of each member, as of the last <see cref="UpdateGeometry"/>.</summary>
    public MemberAxes[] Axes { get; }

    /// <summary>The numbers of these parts at the point at which <paramref name="evaluate"/> works formulas out.</summary>
    public static StructureValues At(Layout layout, Func<IReadOnlyList<Formula>, double[]> evaluate, Parts parts = Parts.All)
    {
        var (values, inputs) = (new StructureValues(layout), layout.Quantities.Inputs(parts));
        inputs.Fill(evaluate(inputs.Formulas), values);
        values.UpdateGeometry();
        return values;
    }

    public double ValueOr(int slot, double absent) => slot == Quantities.None ? absent : Slots[slot];

    public Triple Position(int node) => Vector(Layout.Coordinates.AsSpan(3 * node));

    /// <summary>To be called after filling, if the geometry is random.</summary>
    /// <returns>Whether every member has a length and axes.</returns>
    public bool UpdateGeometry()
    {
        var sound = true;
        foreach (var member in Layout.Members)
        {
            var orientation = member.Orientation is { } slots ? Vector(slots) : (Triple?)null;
            Axes[member.Index] = MemberAxes.Along(Position(member.Second) - Position(member.First), Layout.Structure.IsSpace, orientation);
            sound &= double.IsFinite(Axes[member.Index].Y.X);
        }

        return sound;
    }

    /// <summary>The loads in each direction of each node, held or not. A span load is shared between its nodes by the lever rule.</summary>
    /// <returns>Six numbers a node, which the next call overwrites.</returns>
    public ReadOnlySpan<double> LoadsAtNodes(LoadFactors factors)
    {
        Array.Clear(nodeLoads);
        foreach (var load in Layout.NodeLoads)
        {
            nodeLoads[(load.Node * Layout.PerNode) + (int)load.Direction] += factors.Of(load.Held) * Slots[load.Slot];
        }

        foreach (var member in Layout.Members)
        {
            foreach (var load in member.Loads)
            {
                var (total, moment) = Resultant(load, 1);
                var scale = factors.Of(load.Held) * Axes[member.Index].Length;
                (scale * moment).AddTo(nodeLoads.AsSpan(member.First * Layout.PerNode));
                (scale * (total - moment)).AddTo(nodeLoads.AsSpan(member.Second * Layout.PerNode));
            }
        }

        return nodeLoads;
    }

    /// <summary>The load on each degree of freedom.</summary>
    public void LoadVector(LoadFactors factors, Span<double> loads)
    {
        var atNodes = LoadsAtNodes(factors);
        for (var dof = 0; dof < Layout.DofCount; dof++)
        {
            var (node, direction) = Layout.PlaceOf(dof);
            loads[dof] = atNodes[(node * Layout.PerNode) + (int)direction];
        }
    }

    /// <summary>The six section forces at a fraction of the length when all basic forces are zero, as in a simply supported beam.</summary>
    public void SpanForces(MemberLayout member, double position, LoadFactors factors, Span<double> forces)
    {
        forces[..Layout.PerNode].Clear();
        if (!member.HasSpanLoad)
        {
            return;
        }

        var (shear, moment) = (default(Triple), default(Triple));
        foreach (var load in member.Loads)
        {
            var (atFirst, before) = (Resultant(load, 1).Moment, Resultant(load, position));
            shear += factors.Of(load.Held) * (before.Total - atFirst);
            moment += factors.Of(load.Held) * (before.Moment - (position * atFirst));
        }

        ref readonly var axes = ref Axes[member.Index];
        (shear, moment) = (axes.Length * axes.ToLocal(shear), axes.Length * axes.Length * axes.ToLocal(moment));
        forces[(int)SectionForce.Axial] = -shear.X;
        (forces[(int)SectionForce.Shear], forces[(int)SectionForce.Moment]) = (shear.Y, moment.Y);
        (forces[(int)SectionForce.ShearZ], forces[(int)SectionForce.MomentY]) = (shear.Z, moment.Z);
    }

    /// <summary>The six section forces at a fraction of the length, from the basic forces of the whole structure.</summary>
    public void SectionForces(MemberLayout member, double position, ReadOnlySpan<double> basics, LoadFactors factors, Span<double> forces)
    {
        SpanForces(member, position, factors, forces);
        Span<double> own = stackalloc double[Layout.PerNode];
        own.Clear();
        for (var k = 0; k < member.Basics.Length; k++)
        {
            own[(int)member.Basics[k]] = basics[member.FirstBasic + k];
        }

        forces[(int)SectionForce.Axial] += own[(int)BasicForce.Axial];
        forces[(int)SectionForce.Torsion] += own[(int)BasicForce.Torsion];
        for (var plane = 0; plane < 4; plane += 2)
        {
            var (first, second) = (own[(int)BasicForce.FirstMoment + plane], own[(int)BasicForce.SecondMoment + plane]);
            forces[(int)SectionForce.Shear + plane] += (second - first) / Axes[member.Index].Length;
            forces[(int)SectionForce.Moment + plane] += ((1 - position) * first) + (position * second);
        }
    }

    public Triple Vector(ReadOnlySpan<int> slots) => new(Slots[slots[0]], Slots[slots[1]], Slots[slots[2]]);

    // The part of a load before a position on a member of unit length, and its moment about that position.
    private (Triple Total, Triple Moment) Resultant(SpanLoad load, double position)
    {
        var covered = Math.Clamp(position, load.From, load.To) - load.From;
        var start = Vector(load.Slots);
        var rise = covered / (load.To - load.From) * (Vector(load.Slots.AsSpan(3)) - start);
        var total = covered * (start + (0.5 * rise));
        return (total, (covered * covered * ((0.5 * start) + (1.0 / 6 * rise))) + ((position - load.From - covered) * total));
    }
}

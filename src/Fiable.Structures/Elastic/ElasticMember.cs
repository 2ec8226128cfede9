namespace Fiable.Structures.Elastic;

/// <summary>The stiffness of one member at one point, and its forces once the nodes have moved.</summary>
/// <remarks>
/// Its deformations are those of its basic forces, then the turn of its chord in each plane, on which the axial force acts.
/// </remarks>
internal sealed class ElasticMember
{
    private const int Width = MemberAxes.EndMovements;

    private static readonly double[] WholeSpanWork = BendingShapes.LoadWork(0, 1);

    private readonly MemberLayout member;
    private readonly StructureValues values;
    private readonly double[][] loadWork;
    private readonly int[][] rowsOfPlane;

    // The end movements that this kind of structure has, and the degree of freedom of each.
    private readonly int[] movements;
    private readonly int[] dofs;
    private readonly int rowCount;
    private readonly double[] rows;
    private readonly double[] stiffness;
    private readonly double[] fixedEnd;
    private readonly double[] deformations;
    private int shapeCount;

    public ElasticMember(MemberLayout member, StructureValues values)
    {
        (this.member, this.values) = (member, values);
        var structure = values.Layout.Structure;
        Planes = [.. Enumerable.Range(0, structure.IsSpace ? 2 : 1).Select(_ => new BendingPlane(member.FirstHinged, member.SecondHinged))];
        rowCount = member.Basics.Length + Planes.Length;
        rowsOfPlane = [.. Planes.Select((_, plane) => (int[])
            [member.Basics.Length + plane, .. Enumerable.Range(0, member.Basics.Length)
                .Where(k => ((int)member.Basics[k] + 1) / 2 == plane + 1)])];
        movements = [.. Enumerable.Range(0, Width)
            .Where(movement => structure.Directions.Contains((Direction)(movement % Layout.PerNode)))];
        dofs = [.. movements.Select(movement => member.Dofs[movement])];
        loadWork = !member.HasSpanLoad ? []
            : [.. member.Loads.Select(load => load is { From: 0, To: 1 } ? WholeSpanWork : BendingShapes.LoadWork(load.From, load.To))];
        (rows, stiffness) = (new double[rowCount * dofs.Length], new double[rowCount * rowCount]);
        (fixedEnd, deformations, Forces) = (new double[rowCount], new double[rowCount], new double[rowCount]);
    }

    public BendingPlane[] Planes { get; }

    /// <summary>The force that goes with each deformation: the basic forces come first.</summary>
    public double[] Forces { get; }

    /// <summary>The <see cref="AxialForce.Rise"/> from the loads last applied.</summary>
    public double AxialRise { get; private set; }

    private Profile Profile => new(member, values);

    /// <summary>The stiffness that couples two of its basic forces.</summary>
    public double Stiffness(int row, int column) => stiffness[(row * rowCount) + column];

    /// <summary>Takes up new geometry.</summary>
    public void Place()
    {
        Span<double> full = stackalloc double[Width];
        var axes = values.Axes[member.Index];
        for (var row = 0; row < rowCount; row++)
        {
            // The chord turns as much as a member stretches that points across this one, over the length.
            var plane = row - member.Basics.Length;
            (plane < 0 ? axes : axes with { X = 1 / axes.Length * (plane == 0 ? axes.Y : axes.Z) })
                .Coefficients(plane < 0 ? member.Basics[row] : BasicForce.Axial, full);
            for (var i = 0; i < movements.Length; i++)
            {
                rows[(row * dofs.Length) + i] = full[movements[i]];
            }
        }
    }

    /// <summary>Works out its stiffness under an axial force, or for first order under none, and adds it to the structure's.</summary>
    /// <returns>False if it has no stiffness, or buckles between its ends.</returns>
    public bool Stiffen(AxialForce? force, Skyline matrix)
    {
        var (profile, length) = (Profile, values.Axes[member.Index].Length);
        if (force is null && !profile.IsPositive)
        {
            return false;
        }

        stiffness[0] = 1 / profile.AxialFlexibility(1);
        if (member.Basics[^1] == BasicForce.Torsion)
        {
            stiffness[(member.Basics.Length - 1) * (rowCount + 1)] = profile.TorsionalStiffness;
        }

        Span<double> rigidity = stackalloc double[BendingShapes.TaperTerms];
        shapeCount = force is null ? 0 : shapeCount;
        for (var plane = 0; plane < Planes.Length; plane++)
        {
            var terms = member.Bends || force is not null ? profile.Rigidity(plane, rigidity) : 0;
            // Never fewer shapes than in the last round, or the rounds might swing between two counts.
            shapeCount = terms == 0 ? shapeCount : Math.Max(shapeCount, ShapesNeeded(rigidity[0], length, force));
            if (!Planes[plane].Condense(terms == 0 ? 1 : shapeCount, length, rigidity[..terms], force ?? default))
            {
                return false;
            }

            var own = rowsOfPlane[plane];
            for (var entry = 0; entry < own.Length * own.Length; entry++)
            {
                var (i, j) = Math.DivRem(entry, own.Length);
                stiffness[(own[i] * rowCount) + own[j]] = Planes[plane].Stiffness(i, j);
            }
        }

        AddTo(matrix, force is null ? member.Basics.Length : rowCount);
        return true;
    }

    /// <summary>
    /// Applies its span loads and any imposed deformations of its basic forces, and adds their effect to the loads on the nodes.
    /// </summary>
    public void Load(LoadFactors factors, ReadOnlySpan<double> imposed, Span<double> loads)
    {
        Array.Clear(fixedEnd);
        if (member.HasSpanLoad)
        {
            ApplySpanLoads(factors);
        }

        for (var k = 0; k < imposed.Length; k++)
        {
            for (var row = 0; row < imposed.Length && imposed[k] != 0; row++)
            {
                fixedEnd[row] -= Stiffness(row, k) * imposed[k];
            }
        }

        for (var row = 0; row < rowCount; row++)
        {
            for (var i = 0; i < dofs.Length && fixedEnd[row] != 0; i++)
            {
                if (dofs[i] >= 0)
                {
                    loads[dofs[i]] -= rows[(row * dofs.Length) + i] * fixedEnd[row];
                }
            }
        }
    }

    /// <summary>Works out <see cref="Forces"/>.</summary>
    public void Follow(ReadOnlySpan<double> displacements)
    {
        Span<double> moved = stackalloc double[Width];
        for (var i = 0; i < dofs.Length; i++)
        {
            moved[i] = dofs[i] < 0 ? 0 : displacements[dofs[i]];
        }

        Multiply(rows, moved[..dofs.Length], deformations);
        Multiply(stiffness, deformations, Forces);
        for (var row = 0; row < rowCount; row++)
        {
            Forces[row] += fixedEnd[row];
        }
    }

    /// <summary>Adds the loads that it balances at its nodes, six numbers a node.</summary>
    public void AddEndForces(Span<double> atNodes)
    {
        for (var i = 0; i < movements.Length; i++)
        {
            var (end, direction) = Math.DivRem(movements[i], Layout.PerNode);
            for (var row = 0; row < rowCount; row++)
            {
                atNodes[((end == 0 ? member.First : member.Second) * Layout.PerNode) + direction] += rows[(row * dofs.Length)
                    + i] * Forces[row];
            }
        }
    }

    /// <inheritdoc cref="BendingPlane.Deflect"/>
    public int Deflect(int plane, Span<double> slope, Span<double> bowing)
    {
        Span<double> own = stackalloc double[BendingShapes.Outer];
        for (var i = 0; i < rowsOfPlane[plane].Length; i++)
        {
            own[i] = deformations[rowsOfPlane[plane][i]];
        }

        return Planes[plane].Deflect(own, slope, bowing);
    }

    private static void Multiply(ReadOnlySpan<double> matrix, ReadOnlySpan<double> vector, Span<double> product)
    {
        for (var row = 0; row < product.Length; row++)
        {
            var entries = matrix.Slice(row * vector.Length, vector.Length);
            var sum = 0.0;
            for (var i = 0; i < entries.Length; i++)
            {
                sum += entries[i] * vector[i];
            }

            product[row] = sum;
        }
    }

    private void AddTo(Skyline matrix, int used)
    {
        Span<double> weighted = stackalloc double[Width];
        for (var row = 0; row < used; row++)
        {
            weighted.Clear();
            for (var other = 0; other < used; other++)
            {
                for (var i = 0; i < dofs.Length && Stiffness(row, other) != 0; i++)
                {
                    weighted[i] += Stiffness(row, other) * rows[(other * dofs.Length) + i];
                }
            }

            matrix.Add(dofs, rows.AsSpan(row * dofs.Length, dofs.Length), weighted, 1);
        }
    }

    // Enough for about six digits of the deflected shape, and so for ten or more of the stiffness.
    private int ShapesNeeded(double rigidity, double length, AxialForce? force)
    {
        var taper = Profile.Taper;
        var forLoads = !member.HasSpanLoad ? 0 : Array.TrueForAll(loadWork, work => work == WholeSpanWork) ? 2 : 14;
        var forTaper = taper == 1 ? 0 : 1 + (14 / Math.Acosh((taper + 1) / (taper - 1)));
        var forForce = force is not { } axial ? 0
            : 3 + (1.5 * length * Math.Sqrt((Math.Abs(axial.Mean) + Math.Abs(axial.Rise)) / rigidity));
        return (int)Math.Min(BendingShapes.Outer + Math.Ceiling(Math.Max(forLoads, forTaper) + forForce), BendingShapes.Most);
    }

    private void ApplySpanLoads(LoadFactors factors)
    {
        var axes = values.Axes[member.Index];
        AxialRise = 0;
        Array.ForEach(Planes, plane => plane.Unload());
        for (var k = 0; k < loadWork.Length; k++)
        {
            var (load, work) = (member.Loads[k], loadWork[k]);
            var start = factors.Of(load.Held) * axes.ToLocal(values.Vector(load.Slots));
            var end = factors.Of(load.Held) * axes.ToLocal(values.Vector(load.Slots.AsSpan(3)));
            for (var plane = 0; plane < Planes.Length; plane++)
            {
                Planes[plane].AddLoad(work, plane == 0 ? start.Y : start.Z, plane == 0 ? end.Y : end.Z);
            }

            // The two cubics add up to the parabola whose slope is x, which is what fits a line to the axial force.
            AxialRise += 3 * axes.Length * ((start.X * (work[1] + work[2]))
                + (end.X * (work[BendingShapes.Most + 1] + work[BendingShapes.Most + 2])));
            fixedEnd[0] -= member.IsTapered && (start.X != 0 || end.X != 0) ? stiffness[0] * Stretch(load, start.X, end.X) : 0;
        }

        for (var plane = 0; plane < Planes.Length; plane++)
        {
            Planes[plane].CondenseLoads();
            for (var i = 0; i < rowsOfPlane[plane].Length; i++)
            {
                fixedEnd[rowsOfPlane[plane][i]] = Planes[plane].FixedEndForce(i);
            }
        }
    }

    // A load along the axis, shared by the lever rule, stretches a member only if it tapers.
    private double Stretch(SpanLoad load, double start, double end)
    {
        var (profile, sum) = (Profile, 0.0);
        var whole = profile.AxialFlexibility(1);
        foreach (var (along, weight) in BendingShapes.Rule)
        {
            var position = load.From + (along * (load.To - load.From));
            sum += weight * (start + (along * (end - start))) * (profile.AxialFlexibility(position) - (position * whole));
        }

        return sum * (load.To - load.From) * values.Axes[member.Index].Length;
    }
}

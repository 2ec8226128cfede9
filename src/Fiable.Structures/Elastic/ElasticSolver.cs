namespace Fiable.Structures.Elastic;

/// <summary>
/// The stiffness method for a structure whose numbers change from point to point. One thread's, and reused without allocating.
/// </summary>
internal sealed class ElasticSolver
{
    private const int MostRounds = 200;
    private const double Settled = 1e-11;
    private const double NoiseBelow = 1e-7;

    private readonly Skyline matrix;
    private readonly double[] lastAxial;
    private readonly double[] reactions;
    private bool hasReactions;

    public ElasticSolver(StructureValues values)
    {
        Values = values;
        matrix = new Skyline(Layout);
        Members = [.. Layout.Members.Select(member => new ElasticMember(member, values))];
        (Displacements, Basics, lastAxial) = (new double[Layout.DofCount], new double[Layout.BasicCount], new double[Members.Length]);
        reactions = new double[Layout.NodeCount * Layout.PerNode];
        Array.ForEach(Members, member => member.Place());
    }

    public StructureValues Values { get; }

    public Layout Layout => Values.Layout;

    public ElasticMember[] Members { get; }

    /// <summary>Of each degree of freedom, from the last solution.</summary>
    public double[] Displacements { get; }

    /// <summary>The basic forces of all members, from the last solution.</summary>
    public double[] Basics { get; }

    /// <summary>The loads of the last solution.</summary>
    public LoadFactors Factors { get; private set; }

    /// <summary>Takes up new coordinates.</summary>
    /// <returns>Whether every member has a length and axes.</returns>
    public bool Move()
    {
        var sound = Values.UpdateGeometry();
        Array.ForEach(Members, member => member.Place());
        return sound;
    }

    /// <summary>Assembles and factorises the first-order stiffness.</summary>
    /// <returns>False if a property is not positive, or the structure is unstable.</returns>
    public bool Factorise() => Factorise(withAxialForces: false);

    /// <summary>Solves with the stiffness last factorised.</summary>
    /// <param name="factors">The loads.</param>
    /// <param name="imposed">A plastic deformation for each basic force, or nothing.</param>
    public void Solve(LoadFactors factors, ReadOnlySpan<double> imposed = default)
    {
        (Factors, hasReactions) = (factors, false);
        Values.LoadVector(factors, Displacements);
        foreach (var member in Layout.Members)
        {
            Members[member.Index].Load(factors, imposed.IsEmpty ? default
                : imposed.Slice(member.FirstBasic, member.Basics.Length), Displacements);
        }

        matrix.Solve(Displacements);
        foreach (var member in Layout.Members)
        {
            Members[member.Index].Follow(Displacements);
            Members[member.Index].Forces.AsSpan(0, member.Basics.Length).CopyTo(Basics.AsSpan(member.FirstBasic));
        }
    }

    /// <summary>Replaces a load on each degree of freedom with the displacements that it causes.</summary>
    public void Displace(Span<double> loads) => matrix.Solve(loads);

    /// <summary>Factorises and solves under all the loads, to the order that the structure asks for.</summary>
    /// <returns>False past the buckling load, or as <see cref="Factorise()"/>.</returns>
    public bool Analyze()
    {
        if (!Factorise())
        {
            return false;
        }

        Solve(LoadFactors.All);
        return !Layout.Structure.SecondOrder || SettleAxialForces();
    }

    public double Displacement(int node, Direction direction) => Layout.Dof(node, direction) is >= 0 and var dof ? Displacements[dof] : 0;

    /// <summary>The force of a support on the structure.</summary>
    public double Reaction(int node, Direction direction)
    {
        if (!hasReactions)
        {
            Array.Clear(reactions);
            foreach (var member in Members)
            {
                member.AddEndForces(reactions);
            }

            Numerics.VectorMath.AddScaled(Values.LoadsAtNodes(Factors), -1, reactions);
            hasReactions = true;
        }

        return reactions[(node * Layout.PerNode) + (int)direction];
    }

    private bool Factorise(bool withAxialForces)
    {
        matrix.Clear();
        for (var i = 0; i < Members.Length; i++)
        {
            lastAxial[i] = Members[i].Forces[0];
            if (!Members[i].Stiffen(withAxialForces ? new AxialForce(lastAxial[i], Members[i].AxialRise) : null, matrix))
            {
                return false;
            }
        }

        return matrix.Factorise();
    }

    // The axial forces change the stiffness, which changes them in turn. In a determinate structure one round is enough.
    private bool SettleAxialForces()
    {
        var lastChange = double.PositiveInfinity;
        for (var round = 0; round < MostRounds && Factorise(withAxialForces: true); round++)
        {
            Solve(LoadFactors.All);
            var (change, size) = (0.0, 0.0);
            foreach (var member in Layout.Members)
            {
                var forces = Members[member.Index].Forces;
                change = Math.Max(change, Math.Abs(forces[0] - lastAxial[member.Index]));
                for (var k = 0; k < member.Basics.Length; k++)
                {
                    size = Math.Max(size, Math.Abs(forces[k]) / (k == 0 ? 1 : Values.Axes[member.Index].Length));
                }
            }

            if (change <= Settled * size || (change >= lastChange && change <= NoiseBelow * size))
            {
                return true;
            }

            lastChange = change;
        }

        return false;
    }
}

namespace Fiable.Structures.Plastic;

/// <summary>One thread's means to find the collapse of a ductile structure at the point that its values hold.</summary>
/// <remarks>
/// Each answer is proved, by a field within yield or by a mechanism. Where rounding prevents that, the simplex method decides.
/// </remarks>
internal sealed class CollapseSolver
{
    /// <summary>Loads that are carried at so many times the rough capacities are carried at any factor.</summary>
    public const double Unbounded = 1e7;

    private const int MostTries = 100;

    private readonly StructureValues values;
    private readonly bool holdsLoads;
    private readonly bool hasFixedGeometry;
    private readonly Equilibrium? reference;
    private readonly Redistribution redistribution;
    private readonly double[] loads;
    private Equilibrium? equilibrium;

    /// <param name="values">The numbers, which the caller changes between calls.</param>
    /// <param name="reference">The equilibrium at a typical point, to share; by default, that of the first point.</param>
    /// <param name="holdsLoads">Whether loads marked as held stay as they are while the others grow.</param>
    public CollapseSolver(StructureValues values, Equilibrium? reference = null, bool holdsLoads = false)
    {
        (this.values, this.reference, this.holdsLoads) = (values, reference, holdsLoads);
        hasFixedGeometry = !values.Layout.Quantities.IsRandom(Parts.Geometry);
        redistribution = new Redistribution(values, holdsLoads);
        loads = new double[values.Layout.DofCount];
        equilibrium = reference;
    }

    /// <summary>The part of itself by which a load factor may be too high.</summary>
    public double Accuracy => (holdsLoads ? 10 : 3) * redistribution.Inset;

    /// <summary>How often the simplex method had to decide.</summary>
    public int Referrals { get; private set; }

    private LoadFactors Growing => holdsLoads ? LoadFactors.OnlyGrowing : LoadFactors.All;

    /// <summary>The collapse factor of the loads that grow, while the held ones stay; 0 if those alone are too much.</summary>
    public static double LoadFactor(StructureValues values) =>
        new CollapseSolver(values, null, values.Layout.HasHeldLoads).Solve().LoadFactor;

    /// <summary>Forgets what earlier points left behind.</summary>
    public void Reset() => equilibrium = reference;

    /// <summary>
    /// Finds the collapse factor by trying each mechanism's own factor in turn, until one is carried (Dinkelbach's method).
    /// </summary>
    /// <param name="guess">A factor to try first, best a little too high.</param>
    public CollapseState Solve(double guess = double.NaN)
    {
        if (Prepare() is { } verdict)
        {
            return CollapseState.WithoutMechanism(verdict);
        }

        var (growing, held) = (FieldFor(Growing), holdsLoads ? FieldFor(LoadFactors.OnlyHeld) : null);
        var size = SizeOf(growing);
        if (held is not null && redistribution.Try(growing, held, 0) is var alone and not Proof.Carried)
        {
            return alone == Proof.Collapses ? CollapseState.WithoutMechanism(0) : Refer();
        }

        var (trial, factor) = (guess > 0 && guess * size < Unbounded ? guess : 2 / size, double.PositiveInfinity);
        List<(FaceLimit Face, double Flow)> mechanism = [];
        for (var tries = 0; tries < MostTries; tries++)
        {
            var proof = trial * size < Unbounded ? redistribution.Try(growing, held, trial) : Proof.Carried;
            if (proof == Proof.Carried && (mechanism.Count > 0 || !(trial * size < Unbounded)))
            {
                return mechanism.Count > 0 ? CollapseState.Of(factor, mechanism, redistribution.Field, equilibrium!)
                    : CollapseState.WithoutMechanism(factor);
            }

            if (proof == Proof.Carried)
            {
                trial *= 2 << Math.Min(tries, 6);
            }
            else if (proof == Proof.Collapses && FactorOf(redistribution.Mechanism, growing, held) is var lower && lower < factor)
            {
                (mechanism, factor, trial) = ([.. redistribution.Mechanism], lower, lower * (1 - Accuracy));
            }
            else
            {
                break;
            }
        }

        return Refer();
    }

    /// <summary>The same answer by the simplex method.</summary>
    public CollapseState SolveBySimplex() => Prepare() is { } verdict ? CollapseState.WithoutMechanism(verdict)
        : SimplexCollapse.Solve(values, equilibrium!, redistribution.Scan, holdsLoads, SizeOf(FieldFor(Growing)));

    /// <summary>The faces that a field passes, worst first; null if the structure is a mechanism or has no value.</summary>
    /// <param name="field">A field that balances the loads in the reference geometry. It is made to fit a random one.</param>
    public List<(double Excess, SectionFace Place)>? Passed(double[] field)
    {
        if (Prepare() is not null)
        {
            return null;
        }

        if (!hasFixedGeometry)
        {
            values.LoadVector(LoadFactors.All, loads);
            equilibrium!.Balance(loads, field);
        }

        return redistribution.Scan.Passed(field, LoadFactors.All, 1e-12);
    }

    /// <summary>Whether the structure carries its loads, and whether it does so with <paramref name="field"/> as it is.</summary>
    public (bool IsCarried, bool FieldHolds) Test(double[] field) => Passed(field) switch
    {
        null => (false, false),
        [] => (true, true),
        _ => (redistribution.Try(field, null, 1) is var proof and not Proof.None ? proof == Proof.Carried : Refer().LoadFactor > 1, false),
    };

    private static double FactorOf(List<(FaceLimit Face, double Flow)> mechanism, double[] growing, double[]? held)
    {
        var (spare, work) = (0.0, 0.0);
        foreach (var (face, flow) in mechanism)
        {
            spare += flow * (face.Capacity - face.HeldSpan - (held is null ? 0 : face.Dot(held)));
            work += flow * (face.GrowingSpan + face.Dot(growing));
        }

        return work > 0 ? Math.Max(0, spare / work) : double.NaN;
    }

    /// <summary>Takes in the point; gives the load factor if that needs no search: NaN for missing numbers, 0 for a mechanism.</summary>
    private double? Prepare()
    {
        if (!hasFixedGeometry && !values.UpdateGeometry())
        {
            return double.NaN;
        }

        equilibrium = hasFixedGeometry && equilibrium is not null ? equilibrium : new Equilibrium(values, reference);
        redistribution.Load(equilibrium);
        return equilibrium.IsStable ? null : 0;
    }

    private double[] FieldFor(LoadFactors factors)
    {
        var field = new double[values.Layout.BasicCount];
        values.LoadVector(factors, loads);
        equilibrium!.Balance(loads, field);
        return field;
    }

    /// <summary>The largest force that the growing loads cause, over its rough capacity.</summary>
    private double SizeOf(double[] growing)
    {
        var size = growing.Length == 0 ? 0 : Math.Abs(System.Numerics.Tensors.TensorPrimitives.MaxMagnitude(growing));
        Span<double> forces = stackalloc double[Layout.PerNode];
        foreach (var member in values.Layout.Members)
        {
            for (var position = 0.0; member.HasSpanLoad && position < 1; position += 0.3)
            {
                values.SpanForces(member, position, Growing, forces);
                foreach (var force in YieldSurface.Forces)
                {
                    size = Math.Max(size, Math.Abs(forces[(int)force]) / equilibrium!.Scale(member, force));
                }
            }
        }

        return size;
    }

    private CollapseState Refer()
    {
        Referrals++;
        return SolveBySimplex();
    }
}

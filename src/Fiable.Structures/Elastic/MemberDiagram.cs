namespace Fiable.Structures.Elastic;

/// <summary>The forces, stress and deflection along one member at a time, from a solver's last solution.</summary>
internal sealed class MemberDiagram
{
    private const int Terms = BendingShapes.Most + 2;

    private readonly ElasticSolver solver;
    private readonly double[][] slopes = [new double[Terms], new double[Terms]];
    private readonly double[][] bowings = [new double[Terms], new double[Terms]];
    private readonly int[] termCounts = new int[2];
    private readonly double[] legendre = new double[Terms];
    private readonly double[] forces = new double[Layout.PerNode];

    // Kept, so that a search allocates nothing.
    private readonly Func<double, double> stress;
    private readonly Func<double, double> deflection;
    private readonly Func<double, double> magnitude;
    private MemberLayout member;
    private SectionForce searched;

    public MemberDiagram(ElasticSolver solver)
    {
        this.solver = solver;
        member = solver.Layout.Members[0];
        stress = position => new Profile(member, solver.Values).Stress(position, Forces(position));
        deflection = position => Deflection(position).Length;
        magnitude = position => Math.Abs(Forces(position)[(int)searched]);
    }

    private bool Bows => solver.Layout.Structure.SecondOrder && member.Bends;

    private double Length => solver.Values.Axes[member.Index].Length;

    /// <summary>Turns to a member. Needed again after each solution.</summary>
    public MemberDiagram Of(int index)
    {
        member = solver.Layout.Members[index];
        for (var plane = 0; plane < solver.Members[index].Planes.Length; plane++)
        {
            termCounts[plane] = member.Bends ? solver.Members[index].Deflect(plane, slopes[plane], bowings[plane]) : 0;
        }

        return this;
    }

    /// <summary>The six section forces at a fraction of the length, which the next call overwrites.</summary>
    public ReadOnlySpan<double> Forces(double position)
    {
        solver.Values.SectionForces(member, position, solver.Basics, solver.Factors, forces);
        if (Bows)
        {
            Prepare(position);
            for (var plane = 0; plane < 2; plane++)
            {
                for (var k = 1; k < termCounts[plane]; k++)
                {
                    forces[(int)SectionForce.Shear + (2 * plane)] += bowings[plane][k] * legendre[k];
                }

                forces[(int)SectionForce.Moment + (2 * plane)] += Length * Integral(bowings[plane], termCounts[plane]);
            }
        }

        return forces;
    }

    /// <summary>How far the member has moved from the line between its ends, in global directions.</summary>
    public Triple Deflection(double position)
    {
        Prepare(position);
        var axes = solver.Values.Axes[member.Index];
        return Length * ((Integral(slopes[0], termCounts[0]) * axes.Y) + (Integral(slopes[1], termCounts[1]) * axes.Z));
    }

    public double LargestStress() => Largest(stress, member.HasSpanLoad || Bows || (member.IsTapered && member.Bends)).Value;

    public double LargestDeflection() => Largest(deflection, member.Bends).Value;

    /// <summary>A force where its magnitude is largest, with its sign.</summary>
    public double Extreme(SectionForce force)
    {
        searched = force;
        return Forces(Largest(magnitude, member.HasSpanLoad || Bows).Position)[(int)force];
    }

    private static (double Position, double Value) Largest(Func<double, double> function, bool mayPeakInside)
    {
        if (mayPeakInside)
        {
            return SpanSearch.Maximum(function);
        }

        var (first, second) = (function(0), function(1));
        return (second > first ? 1 : 0, Math.Max(first, second));
    }

    private void Prepare(double position) =>
        BendingShapes.Legendre(position, legendre.AsSpan(0, Math.Max(2, Math.Max(termCounts[0], termCounts[1]) + 1)));

    private double Integral(double[] series, int count)
    {
        var sum = 0.0;
        for (var k = 1; k < count; k++)
        {
            sum += series[k] * BendingShapes.Integral(k, legendre);
        }

        return sum;
    }
}

namespace Fiable.Structures.Plastic;

/// <summary>Finds the sections at which a field passes the yield surface: at member ends, and wherever inside a span it is worst.</summary>
internal sealed class SectionScan
{
    private readonly StructureValues values;
    private readonly Layout layout;
    private readonly EndForce[] endForces;
    private readonly (MemberLayout Member, int Position, int End)[] ends;
    private readonly SpanPeak[] spans;
    private readonly double[] basics;
    private readonly List<(double Excess, SectionFace Place)> found = [];
    private Equilibrium equilibrium = null!;
    private LoadFactors factors;

    public SectionScan(StructureValues values)
    {
        (this.values, layout) = (values, values.Layout);
        var (forces, sections) = (new List<EndForce>(), new List<(MemberLayout, int, int)>());
        foreach (var member in layout.Members)
        {
            for (var position = 0; position < (layout.Structure.IsFrame || !member.Strength.IsUniform ? 2 : 1); position++)
            {
                foreach (var force in YieldSurface.Forces)
                {
                    if (YieldSurface.TakesPart(layout, member, position, force, 1)
                        || YieldSurface.TakesPart(layout, member, position, force, -1))
                    {
                        forces.Add(new EndForce(member, position, force));
                    }
                }

                sections.Add((member, position, forces.Count));
            }
        }

        (endForces, ends) = ([.. forces], [.. sections]);
        spans = [.. layout.Members.Where(member => YieldSurface.YieldsInside(layout, member))
            .Select(member => new SpanPeak(layout, member))];
        basics = new double[layout.BasicCount];
    }

    /// <summary>Takes in the point that the values now hold.</summary>
    public void Load(Equilibrium geometry)
    {
        equilibrium = geometry;
        var next = 0;
        foreach (var (member, position, end) in ends)
        {
            for (; next < end; next++)
            {
                endForces[next].Load(member, position, values);
            }
        }
    }

    /// <summary>The faces passed by more than the tolerance, worst first, until the next call.</summary>
    public List<(double Excess, SectionFace Place)> Passed(double[] field, LoadFactors loadFactors, double tolerance)
    {
        found.Clear();
        factors = loadFactors;
        System.Numerics.Tensors.TensorPrimitives.Multiply(field, equilibrium.Scales, basics);
        Span<double> span = stackalloc double[Layout.PerNode];
        var next = 0;
        foreach (var (member, position, end) in ends)
        {
            var hasSpanForce = member.HasSpanLoad && layout.Structure.Interaction != Interaction.Moment;
            if (hasSpanForce)
            {
                values.SpanForces(member, position, factors, span);
            }

            var use = 0.0;
            for (; next < end; next++)
            {
                use += endForces[next].Use(basics, hasSpanForce ? span[(int)endForces[next].Force] : 0);
            }

            if (use > 1)
            {
                Keep(member, position, tolerance);
            }
        }

        foreach (var peak in spans)
        {
            if ((peak.Find(values, basics, factors) ?? SearchInside(peak.Member)) is var position and > 0 and < 1)
            {
                Keep(peak.Member, position, tolerance);
            }
        }

        found.Sort(static (first, second) => second.Excess.CompareTo(first.Excess));
        return found;
    }

    private void Keep(MemberLayout member, double position, double tolerance)
    {
        if (Excess(member, position, out var face) is var excess && excess > tolerance)
        {
            found.Add((excess, new SectionFace(member, position, face)));
        }
    }

    private double Excess(MemberLayout member, double position, out YieldFace face)
    {
        Span<double> forces = stackalloc double[Layout.PerNode];
        Span<double> normal = stackalloc double[Layout.PerNode];
        values.SectionForces(member, position, basics, factors, forces);
        face = YieldSurface.FaceOf(layout, member, position, forces);
        var capacity = YieldSurface.Normal(member, position, face, values, normal);
        return (YieldSurface.Dot(normal, forces) - capacity) / FaceLimit.UnitOf(member, normal, equilibrium);
    }

    private double SearchInside(MemberLayout member) => SpanSearch.InnerMaximum(position => Excess(member, position, out _)).Position;

    /// <summary>One force at a member's end, ready for the quick test that nearly all sections pass.</summary>
    private struct EndForce
    {
        private readonly int first;
        private readonly int second;
        private readonly double firstSign;
        private readonly double secondSign;
        private double overLength;
        private double overPositive;
        private double overNegative;

        public EndForce(MemberLayout member, int position, SectionForce force)
        {
            (Force, first, second) = (force, member.FirstBasic, member.FirstBasic);
            for (var k = 0; k < member.Basics.Length; k++)
            {
                if (MemberLayout.Influence(force, member.Basics[k], position, 1) is var sign and not 0)
                {
                    (second, secondSign, first, firstSign) = (first, firstSign, member.FirstBasic + k, sign);
                }
            }
        }

        public SectionForce Force { get; }

        public void Load(MemberLayout member, int position, StructureValues values)
        {
            overLength = Force is SectionForce.Shear or SectionForce.ShearZ ? 1 / values.Axes[member.Index].Length : 1;
            overPositive = YieldSurface.Weight(Force)
                / Math.Max(member.Strength.At(YieldSurface.CapacityOf(Force, 1), position, values), 1e-200);
            overNegative = Force != SectionForce.Axial ? overPositive
                : 1 / Math.Max(member.Strength.At(Capacity.Compression, position, values), 1e-200);
        }

        public readonly double Use(double[] basics, double span)
        {
            var force = (overLength * ((firstSign * basics[first]) + (secondSign * basics[second]))) + span;
            return double.MaxNative(force * overPositive, -force * overNegative);
        }
    }
}

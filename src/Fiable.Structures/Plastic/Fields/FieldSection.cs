using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>
/// A section at which a field is weighed against yield. The margin of each of its faces is a combination of a few parts:
/// the section's capacity, once for each sign of the axial force where that matters, and its forces.
/// </summary>
internal sealed class FieldSection
{
    /// <param name="workshop">The structure.</param>
    /// <param name="member">The member.</param>
    /// <param name="position">The fraction of its length.</param>
    /// <param name="collapse">The likeliest collapse, whose forces tell how much each capacity of a section matters.</param>
    public FieldSection(Workshop workshop, MemberLayout member, double position, CollapseState collapse)
    {
        var (terms, values) = (workshop.Terms, workshop.Terms.Medians);
        var faces = YieldSurface.Faces(terms.Layout, member, position);
        var (normal, forces) = (new double[Layout.PerNode], new double[Layout.PerNode]);
        values.SectionForces(member, position, collapse.Basics, LoadFactors.All, forces);
        List<SectionForce> involved = [.. YieldSurface.Forces.ToArray().Where(force => faces.Exists(face => face.Sign(force) != 0))];
        var limits = faces.DistinctBy(face => face.Sign(SectionForce.Axial)).ToList();
        (Member, ForceCount) = (member, involved.Count);
        Parts = [.. involved.Select(ForcePart), .. limits.Select(CapacityPart)];
        Faces = [.. faces.Select(face =>
        {
            var combination = new double[Parts.Length];
            YieldSurface.Normal(member, position, face, values, normal);
            var unit = FaceLimit.UnitOf(member, normal, terms.Equilibrium);
            for (var i = 0; i < involved.Count; i++)
            {
                combination[i] = -normal[(int)involved[i]] / unit;
            }

            var own = limits.FindIndex(limit => limit.Sign(SectionForce.Axial) == face.Sign(SectionForce.Axial));
            combination[involved.Count + own] = 1 / unit;
            return combination;
        })];
        Corrections = new double[Faces.Length];

        Part ForcePart(SectionForce force)
        {
            var (unit, span) = (new double[Layout.PerNode], member.HasSpanLoad ? new double[terms.LoadCount] : []);
            unit[(int)force] = 1;
            if (member.HasSpanLoad)
            {
                workshop.Loads.AddSpanWork(member, position, unit, 1, span);
            }

            return new(span, [.. member.Basics.Select((basic, k) =>
                MemberLayout.Influence(force, basic, position, values.Axes[member.Index].Length)
                    * terms.Equilibrium.Scales[member.FirstBasic + k])]);
        }

        Part CapacityPart(YieldFace face)
        {
            YieldSurface.Normal(member, position, face, values, normal);
            double[] uses = [.. normal.Select((coefficient, force) => Math.Abs(coefficient * forces[force]))];
            uses[(int)involved.Find(force => face.Sign(force) != 0)] += (0.1 * uses.Sum()) + 1e-300;
            var capacity = new double[terms.Count];
            foreach (var force in involved.Where(force => face.Sign(force) != 0))
            {
                var multiple = uses[(int)force] / uses.Sum() * Math.Abs(normal[(int)force]) / YieldSurface.Weight(force);
                terms.AddCapacity(member, YieldSurface.CapacityOf(force, face.Sign(force)), position, multiple, values, capacity);
            }

            return new(capacity, []);
        }
    }

    public MemberLayout Member { get; }

    /// <summary>The forces, then the capacities.</summary>
    public Part[] Parts { get; }

    public int ForceCount { get; }

    /// <summary>For each face, its coefficient on each part.</summary>
    public double[][] Faces { get; }

    /// <summary>For each face, what its true reliability index adds to that of the <see cref="GaussianTerms"/>.</summary>
    public double[] Corrections { get; }

    /// <summary>The ends of every member that can yield, and places inside those that can yield there.</summary>
    public static List<FieldSection> Of(Workshop workshop, Mode likeliest)
    {
        var layout = workshop.Terms.Layout;
        return [.. layout.Members.Where(member => member.Strength.CanYield).SelectMany(member => Positions(member)
            .Select(position => new FieldSection(workshop, member, position, likeliest.State))).Where(section => section.Faces.Length > 0)];

        double[] Positions(MemberLayout member) => YieldSurface.YieldsInside(layout, member) ? [0, 0.2, 0.35, 0.5, 0.65, 0.8, 1]
            : layout.Structure.IsFrame || !member.Strength.IsUniform ? [0, 1] : [0];
    }

    /// <summary>The margin of a face under a field, given as a combination of terms for each basic force.</summary>
    public double[] MarginOf(int face, double[][] field)
    {
        var margin = new double[Parts[^1].Terms.Length];
        foreach (var (part, coefficient) in Parts.Zip(Faces[face]))
        {
            VectorMath.AddScaled(part.Terms, coefficient, margin);
            for (var k = 0; k < part.Basics.Length; k++)
            {
                VectorMath.AddScaled(field[Member.FirstBasic + k], coefficient * part.Basics[k], margin);
            }
        }

        return margin;
    }

    /// <summary>A combination of terms, plus one of the member's entries of the field.</summary>
    internal sealed record Part(double[] Terms, double[] Basics);
}

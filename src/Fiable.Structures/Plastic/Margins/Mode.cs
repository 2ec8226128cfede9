using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>A section that yields in a mechanism, with its deformation for each <see cref="SectionForce"/>.</summary>
internal sealed record YieldingSection(MemberLayout Member, double Position, double[] Deformations)
{
    public double this[SectionForce force] => Deformations[(int)force];
}

/// <summary>A mechanism as a way to fail: its margin, dissipation minus the work of the loads, and a design point of that margin.</summary>
/// <param name="Key">The same for all mechanisms that flow on the same faces, wherever in a span.</param>
/// <param name="Margin">One coefficient for each term.</param>
/// <param name="Sections">Where it yields.</param>
/// <param name="State">The collapse in which it was met.</param>
internal sealed record Mode(string Key, double[] Margin, IReadOnlyList<YieldingSection> Sections, CollapseState State)
{
    /// <summary>Null if no search reached one.</summary>
    public DesignPoint? Point { get; init; }

    public double Beta => Point?.Beta ?? double.PositiveInfinity;

    /// <summary>The mode of a collapse of the structure with these values.</summary>
    public static Mode Of(Workshop workshop, CollapseState state, StructureValues values)
    {
        var (terms, sections) = (workshop.Terms, SectionsOf(state, values));
        var margin = new double[terms.Count];
        foreach (var section in sections)
        {
            if (terms.IsExact || !AddTangentDissipation(terms, section, state, values, margin))
            {
                AddDissipation(terms, section, margin);
            }

            if (terms.HasFixedGeometry)
            {
                workshop.Loads.AddSpanWork(section.Member, section.Position, section.Deformations, -1, margin);
            }
        }

        for (var term = 0; terms.HasFixedGeometry && term < terms.LoadCount; term++)
        {
            margin[term] -= VectorMath.Dot(workshop.Loads.AtNodes[term], state.Movements);
        }

        if (!terms.HasFixedGeometry)
        {
            AddTangentWork(terms, state, values, margin);
        }

        var faces = state.Flows.Select(flow => flow.Place).Select(place =>
            $"{place.Member.Index}{PartOfSpan(place.Position)}{place.Face.Forces}/{place.Face.Negative}");
        return new(string.Join(' ', faces.Distinct().Order(StringComparer.Ordinal)), margin, sections, state);
    }

    /// <summary>A letter for the first end, the second end, or anywhere between.</summary>
    public static char PartOfSpan(double position) => position switch { 0 => 'a', 1 => 'b', _ => 'i' };

    private static List<YieldingSection> SectionsOf(CollapseState state, StructureValues values)
    {
        var (sections, normal) = (new List<YieldingSection>(), new double[Layout.PerNode]);
        foreach (var ((member, position, face), amount) in state.Flows)
        {
            if (sections.Find(known => known.Member == member && known.Position == position) is not { } section)
            {
                sections.Add(section = new(member, position, new double[Layout.PerNode]));
            }

            YieldSurface.Normal(member, position, face, values, normal);
            VectorMath.AddScaled(normal, amount, section.Deformations);
        }

        return sections;
    }

    // The most work that forces within yield can do: that of the best corner of the yield surface.
    private static void AddDissipation(MarginTerms terms, YieldingSection section, double[] margin)
    {
        var best = (Work: -1.0, Capacity: Capacity.Moment, Multiple: 0.0);
        foreach (var force in YieldSurface.Forces)
        {
            var deformation = section[force];
            var (capacity, multiple) = (YieldSurface.CapacityOf(force, deformation), Math.Abs(deformation) / YieldSurface.Weight(force));
            if (deformation != 0 && multiple * section.Member.Strength.At(capacity, section.Position, terms.Medians) is var work
                && work > best.Work)
            {
                best = (work, capacity, multiple);
            }
        }

        if (best.Multiple > 0)
        {
            terms.AddCapacity(section.Member, best.Capacity, section.Position, best.Multiple, terms.Medians, margin);
        }
    }

    // Each force at collapse does its work in proportion to its own capacity.
    private static bool AddTangentDissipation(
        MarginTerms terms, YieldingSection section, CollapseState state, StructureValues values, double[] margin)
    {
        var (member, position, deformations) = section;
        Span<double> forces = stackalloc double[Layout.PerNode];
        values.SectionForces(member, position, state.Basics, new LoadFactors(state.LoadFactor, state.LoadFactor), forces);
        var added = false;
        foreach (var force in YieldSurface.Forces)
        {
            var (capacity, work) = (YieldSurface.CapacityOf(force, forces[(int)force]), deformations[(int)force] * forces[(int)force]);
            if (work > 0 && member.Strength.At(capacity, position, values) is var size and > 0 and < double.PositiveInfinity)
            {
                terms.AddCapacity(member, capacity, position, work / size, values, margin);
                added = true;
            }
        }

        return added;
    }

    private static void AddTangentWork(MarginTerms terms, CollapseState state, StructureValues values, double[] margin)
    {
        margin[0] = -state.LoadWork(values);
        foreach (var slot in terms.Inputs.Slots.Where(slot => terms.TermOf(slot) < terms.LoadCount))
        {
            var parts = terms.Layout.Quantities.PartsOf(slot) & (Parts.Loads | Parts.Geometry);
            var slope = parts == Parts.Loads ? (state with { LoadFactor = 1 }).Slope(values, slot, parts)
                : state.Slope(values, slot, parts);
            margin[terms.TermOf(slot)] = slope;
            margin[0] -= slope * values.Slots[slot];
        }
    }
}

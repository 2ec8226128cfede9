namespace Fiable.Structures.Plastic;

/// <summary>What a unit of each load term does in the median geometry. Threads may share it.</summary>
internal sealed class LoadTerms
{
    private readonly MarginTerms terms;
    private readonly StructureValues unloaded;
    private readonly int[][] spanSlots;

    public LoadTerms(MarginTerms terms)
    {
        var layout = terms.Layout;
        (this.terms, unloaded) = (terms, new StructureValues(layout));
        terms.Medians.Axes.CopyTo(unloaded.Axes, 0);
        Array.Clear(unloaded.Slots);
        spanSlots = Array.ConvertAll(layout.Members, member => member.Loads.SelectMany(load => load.Slots).Distinct()
            .Where(slot => layout.Quantities[slot].Constant != 0).ToArray());
        AtNodes = new double[terms.LoadCount][];
        var slotsOf = layout.NodeLoads.Select(load => load.Slot).Concat(spanSlots.SelectMany(slots => slots)).Distinct()
            .ToLookup(terms.TermOf);
        for (var term = 0; term < AtNodes.Length; term++)
        {
            foreach (var slot in slotsOf[term])
            {
                unloaded.Slots[slot] = Unit(slot);
            }

            unloaded.LoadVector(LoadFactors.All, AtNodes[term] = new double[layout.DofCount]);
            Array.Clear(unloaded.Slots);
        }
    }

    /// <summary>For each load term, the load on each degree of freedom.</summary>
    public double[][] AtNodes { get; }

    /// <summary>Adds to a margin a multiple of the work of a member's span loads on these deformations of one section.</summary>
    public void AddSpanWork(MemberLayout member, double position, ReadOnlySpan<double> deformations, double multiple, double[] margin)
    {
        Span<double> forces = stackalloc double[Layout.PerNode];
        foreach (var slot in spanSlots[member.Index])
        {
            lock (unloaded)
            {
                unloaded.Slots[slot] = Unit(slot);
                unloaded.SpanForces(member, position, LoadFactors.All, forces);
                unloaded.Slots[slot] = 0;
            }

            margin[terms.TermOf(slot)] += multiple * YieldSurface.Dot(deformations, forces);
        }
    }

    private double Unit(int slot) => terms.Layout.Quantities[slot].Constant ?? 1;
}

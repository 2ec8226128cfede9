using Fiable.Formulas;

namespace Fiable.Structures.Plastic;

/// <summary>Splits the elastic utilisation of a face into a part for each random load and a part for all the fixed ones.</summary>
internal sealed class LoadPatterns
{
    // So large a trial load that the other loads cost its effect no digits.
    private const double TrialLoad = 1L << 60;

    private readonly StructureValues values;
    private readonly int[] slots;
    private readonly double[] whole;
    private readonly double[][] trials;
    private readonly Dictionary<HingeFace, double[]> known = [];

    public LoadPatterns(SelfStresses stresses)
    {
        values = stresses.Values;
        (slots, Loads) = values.Layout.Quantities.Inputs(Parts.Loads);
        whole = stresses.Elastic(LoadFactors.All);
        trials = [.. slots.Select(slot => WithTrial(slot, () => stresses.Elastic(LoadFactors.All)))];
    }

    public IReadOnlyList<Formula> Loads { get; }

    /// <summary>Each of <see cref="Loads"/> as a number times a short name.</summary>
    public IReadOnlyList<(double Factor, string Name)> Names =>
        field ??= [.. slots.Select(slot => MarginText.LoadName(values.Layout, slot))];

    /// <summary>The utilisation for a unit of each of <see cref="Loads"/>, and last for the fixed loads.</summary>
    public double[] Of(HingeFace face)
    {
        if (!known.TryGetValue(face, out var parts))
        {
            parts = known[face] = new double[slots.Length + 1];
            var total = parts[^1] = face.Utilisation(whole, LoadFactors.All);
            for (var i = 0; i < slots.Length; i++)
            {
                var span = face.Site.Member.HasSpanLoad ? WithTrial(slots[i], () => face.SpanPart(LoadFactors.All)) : 0;
                parts[i] = (face.Utilisation(trials[i], default) + span - total) / TrialLoad;
                parts[^1] -= parts[i] * values.Slots[slots[i]];
            }
        }

        return parts;
    }

    private T WithTrial<T>(int slot, Func<T> work)
    {
        var kept = values.Slots[slot];
        values.Slots[slot] += TrialLoad;
        var result = work();
        values.Slots[slot] = kept;
        return result;
    }
}

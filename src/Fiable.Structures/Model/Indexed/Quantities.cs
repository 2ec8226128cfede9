using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Structures;

/// <summary>What the numbers of a structure describe.</summary>
[Flags]
internal enum Parts
{
    Geometry = 1,
    Stiffness = 2,
    Loads = 4,

    /// <summary>Capacities and their scatter.</summary>
    Strength = 8,

    /// <summary>Hardening, ductility and residual strength.</summary>
    AfterYield = 16,

    Elastic = Geometry | Stiffness | Loads,
    Plastic = Geometry | Loads | Strength,
    All = Elastic | Strength | AfterYield,
}

/// <summary>Every distinct formula of a structure, each in a numbered slot.</summary>
internal sealed class Quantities
{
    /// <summary>The slot of what is not given.</summary>
    public const int None = -1;

    private readonly List<Formula> formulas = [];
    private readonly List<Parts> parts = [];
    private readonly Dictionary<object, int> slots = [];

    public int Count => formulas.Count;

    public Formula this[int slot] => formulas[slot];

    public Parts PartsOf(int slot) => parts[slot];

    public int Add(Formula? formula, Parts part)
    {
        if (formula is null)
        {
            return None;
        }

        var key = formula.Constant ?? (object)formula;
        if (slots.TryAdd(key, formulas.Count))
        {
            formulas.Add(formula);
            parts.Add(part);
        }

        parts[slots[key]] |= part;
        return slots[key];
    }

    public int[] Add(IEnumerable<Formula?> group, Parts part) => [.. group.Select(formula => Add(formula, part))];

    /// <summary>The slots of these parts that are not constant.</summary>
    public StructureInputs Inputs(Parts wanted)
    {
        int[] random = [.. Enumerable.Range(0, Count).Where(slot => (parts[slot] & wanted) != 0 && formulas[slot].Constant is null)];
        return new(random, [.. random.Select(slot => formulas[slot])]);
    }

    public bool IsRandom(Parts wanted) => Inputs(wanted).Slots.Length > 0;
}

/// <summary>The random numbers of a structure that an analysis needs: the inputs of its <see cref="Formula.Call"/>.</summary>
internal sealed record StructureInputs(int[] Slots, IReadOnlyList<Formula> Formulas)
{
    public void Fill(Block inputs, int row, StructureValues values)
    {
        for (var i = 0; i < Slots.Length; i++)
        {
            values.Slots[Slots[i]] = inputs[i, row];
        }
    }

    public void Fill(ReadOnlySpan<double> inputs, StructureValues values)
    {
        for (var i = 0; i < Slots.Length; i++)
        {
            values.Slots[Slots[i]] = inputs[i];
        }
    }
}

using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>
/// The quantities in which the margins of a structure are linear: the number 1, the random loads and coordinates, and the capacities.
/// A margin is one coefficient for each. Capacities of a member that keep their ratio share one term. Threads may share it.
/// </summary>
internal sealed class MarginTerms
{
    private const int ShapeTrials = 16;

    private readonly List<Formula> formulas = [1];
    private readonly List<CapacityTerm> capacities = [];
    private readonly (Capacity Leader, int First, int Second)[,] termsOf;
    private readonly int[] termOfSlot;

    private MarginTerms(Layout layout, StructureInputs inputs, StructureValues medians, List<StructureValues> trials)
    {
        (Layout, Inputs, Medians) = (layout, inputs, medians);
        Equilibrium = new Equilibrium(medians);
        termOfSlot = new int[layout.Quantities.Count];
        AddSlots(Parts.Loads | Parts.Geometry);
        LoadCount = formulas.Count;
        termsOf = new (Capacity, int, int)[layout.Members.Length, Capacities.Count];
        var hasFixedShapes = Array.ConvertAll(layout.Members, member => AddCapacities(member, trials)).All(isFixed => isFixed);
        Count = formulas.Count;
        AddSlots(Parts.Strength);
        HasFixedGeometry = !layout.Quantities.IsRandom(Parts.Geometry);
        IsExact = HasFixedGeometry && hasFixedShapes;

        void AddSlots(Parts parts)
        {
            foreach (var slot in inputs.Slots.Where(slot => termOfSlot[slot] == 0 && (layout.Quantities.PartsOf(slot) & parts) != 0))
            {
                termOfSlot[slot] = formulas.Count;
                formulas.Add(layout.Quantities[slot]);
            }
        }
    }

    public Layout Layout { get; }

    public StructureInputs Inputs { get; }

    /// <summary>The structure with every variable at its median.</summary>
    public StructureValues Medians { get; }

    /// <summary>That of <see cref="Medians"/>.</summary>
    public Equilibrium Equilibrium { get; }

    /// <summary>The terms, and after them the other random numbers of the structure.</summary>
    public IReadOnlyList<Formula> Formulas => formulas;

    public int Count { get; }

    /// <summary>The number of terms before the capacities.</summary>
    public int LoadCount { get; }

    public bool HasFixedGeometry { get; }

    /// <summary>
    /// Whether a margin below zero proves collapse. If geometry or the shape of a yield surface is random, it is only a tangent.
    /// </summary>
    public bool IsExact { get; }

    /// <summary>The terms of a structure in a problem; null if it cannot be analysed with every variable at its median.</summary>
    public static MarginTerms? For(Layout layout, Problem problem)
    {
        var (inputs, random) = (layout.Quantities.Inputs(Parts.Plastic), new RandomStream(0, 0, 0));
        var medians = ValuesAt(inputs, new double[problem.Dimension], new FormulaProgram(inputs.Formulas, problem.VariableNames));
        if (!CollapseSource.AreFinite(inputs, medians) || !medians.UpdateGeometry())
        {
            return null;
        }

        var strengths = layout.Quantities.Inputs(Parts.Strength);
        var program = new FormulaProgram(strengths.Formulas, problem.VariableNames);
        List<StructureValues> trials =
            [.. Enumerable.Range(0, ShapeTrials).Select(_ => ValuesAt(strengths, random.NextNormals(problem.Dimension).Times(3), program))];
        return new MarginTerms(layout, inputs, medians, trials) is { Equilibrium.IsStable: true } terms ? terms : null;

        StructureValues ValuesAt(StructureInputs wanted, double[] u, FormulaProgram compiled)
        {
            var values = new StructureValues(layout);
            wanted.Fill(compiled.Evaluate(problem.Transform.ToPhysical(u)), values);
            return values;
        }
    }

    /// <summary>The place of a slot among <see cref="Formulas"/>; 0, that of the number 1, if it is constant.</summary>
    public int TermOf(int slot) => termOfSlot[slot];

    /// <summary>The slot of a term from 1 up to <see cref="LoadCount"/>.</summary>
    public int SlotOf(int term) => Array.IndexOf(termOfSlot, term);

    /// <summary>What a term from <see cref="LoadCount"/> on stands for.</summary>
    public CapacityTerm CapacityOf(int term) => capacities[term - LoadCount];

    /// <summary>Puts one row of the values of <see cref="Formulas"/> into a structure's slots.</summary>
    public void Fill(Block terms, int row, StructureValues values)
    {
        foreach (var slot in Inputs.Slots)
        {
            values.Slots[slot] = terms[termOfSlot[slot], row];
        }
    }

    /// <summary>
    /// Adds a multiple of a section's capacity to a margin, in the proportions that the capacities have in <paramref name="values"/>.
    /// </summary>
    public void AddCapacity(
        MemberLayout member, Capacity capacity, double position, double multiple, StructureValues values, double[] margin)
    {
        var (leader, first, second) = termsOf[member.Index, (int)capacity];
        var own = member.Strength.At(capacity, position, values);
        margin[first] += multiple * (1 - position) * Ratio(member.Strength.At(leader, 0, values));
        margin[second] += multiple * position * Ratio(member.Strength.At(leader, 1, values));

        double Ratio(double atEnd) => atEnd > 0 ? own / atEnd : 1;
    }

    /// <summary>Adds the terms of a member, and tells whether its yield surface keeps its shape all along it.</summary>
    private bool AddCapacities(MemberLayout member, List<StructureValues> trials)
    {
        var (strength, leaders) = (member.Strength, new List<Capacity>());
        ReadOnlySpan<Capacity> order =
            [Capacity.Moment, Capacity.MomentY, Capacity.Torsion, Capacity.Tension, Capacity.Compression, Capacity.Shear];
        foreach (var capacity in order)
        {
            if (!strength.Has(capacity))
            {
                continue;
            }

            // A bar's two capacities never act together, so each keeps its own name.
            var leader = Layout.Structure.IsFrame ? leaders.FindIndex(known => KeepsRatio(capacity, known)) : -1;
            termsOf[member.Index, (int)capacity] = leader >= 0 ? termsOf[member.Index, (int)leaders[leader]] : NewTerms(capacity);
        }

        var section = member.Member.Section;
        return (leaders.Count <= 1 || !Layout.Structure.IsFrame)
            && (!strength.IsTapered || (section.SecondDiameter! / section.Diameter!).Constant is not null);

        (Capacity, int, int) NewTerms(Capacity capacity)
        {
            leaders.Add(capacity);
            var first = formulas.Count;
            for (var end = 0; end < (strength.IsUniform ? 1 : 2); end++)
            {
                formulas.Add(Formula.Apply(Operation.Max, strength.Nominal(capacity, end), 0)
                    * Formula.Apply(Operation.Max, strength.Factor(capacity, end), 0));
                capacities.Add(new CapacityTerm(member, capacity, strength.IsUniform ? null : end));
            }

            return (capacity, first, formulas.Count - 1);
        }

        bool KeepsRatio(Capacity one, Capacity other) => strength.At(one, 0, Medians) * strength.At(other, 0, Medians) > 0
            && !trials.Exists(trial => Math.Abs(Growth(one, trial) - Growth(other, trial)) > 1e-10 * Growth(one, trial));

        double Growth(Capacity capacity, StructureValues trial) => strength.At(capacity, 0.5, trial) / strength.At(capacity, 0.5, Medians);
    }
}

/// <summary>A capacity of a member, with its scatter: at the first or the second end, or (null) all along it.</summary>
internal sealed record CapacityTerm(MemberLayout Member, Capacity Capacity, int? End);

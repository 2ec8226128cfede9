using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>The collapse load factor of a ductile structure, for use in formulas. All loads grow together.</summary>
internal sealed class CollapseSource(Layout layout) : ResponseSource
{
    private readonly StructureInputs inputs = layout.Quantities.Inputs(Parts.Plastic);

    public Layout Layout => layout;

    // Never so much as to pass for an external solver, whose evaluations are rationed.
    public override double Cost => Math.Min(0.015, SpanWork * layout.BasicCount * (1e-6 + (3e-9 * layout.BasicCount)));

    public override double Noise => Redistribution.InsetFor(layout);

    public override bool HasGradient => true;

    public override string UndefinedMeaning => "a load, capacity or coordinate has no value, or a member has no length";

    public Formula LoadFactor => Formula.Call(this, inputs.Formulas).Response("collapse load factor");

    private double SpanWork => !YieldSurface.YieldsInside(layout) ? 1 : layout.Structure.IsSpace ? 10 : 4;

    /// <summary>Whether these numbers can be analysed.</summary>
    public static bool AreFinite(StructureInputs inputs, StructureValues values)
    {
        foreach (var slot in inputs.Slots)
        {
            if (!double.IsFinite(values.Slots[slot]))
            {
                return false;
            }
        }

        return true;
    }

    public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => new Evaluator(new StructureValues(layout), inputs);

    private sealed class Evaluator(StructureValues values, StructureInputs slots) : IResponseEvaluator, IResponseGradient
    {
        private readonly CollapseSolver solver = new(values);
        private CollapseState last = CollapseState.WithoutMechanism(double.NaN);

        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            for (var row = 0; row < count; row++)
            {
                cancellation.ThrowIfCancellationRequested();
                slots.Fill(inputs, row, values);
                last = AreFinite(slots, values) ? solver.Solve(1.3 * last.LoadFactor) : CollapseState.WithoutMechanism(double.NaN);
                outputs[0, row] = last.LoadFactor;
            }
        }

        public void Reset()
        {
            solver.Reset();
            last = CollapseState.WithoutMechanism(double.NaN);
        }

        public void Gradient(ReadOnlySpan<double> inputs, int output, Span<double> gradient)
        {
            gradient.Clear();
            if (last.Flows.Count == 0)
            {
                return;
            }

            var work = last.LoadWork(values);
            for (var i = 0; i < slots.Slots.Length; i++)
            {
                gradient[i] = last.Slope(values, slots.Slots[i], values.Layout.Quantities.PartsOf(slots.Slots[i]) & Parts.Plastic) / work;
            }
        }
    }
}

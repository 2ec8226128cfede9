using Fiable.Formulas;
using Fiable.Numerics;
using Fiable.Structures.Elastic;

namespace Fiable.Structures.Plastic;

/// <summary>The collapse load factor of a structure whose members harden, soften or break, so that only its history can tell.</summary>
internal sealed class HingeSource(Layout layout) : ResponseSource
{
    private readonly StructureInputs inputs = layout.Quantities.Inputs(Parts.All);

    public Layout Layout => layout;

    // One solution for each of a few hinges at least; never so much as to pass for an external solver.
    public override double Cost =>
        Math.Min(0.015, (1e-6 * layout.BasicCount) + (0.1 * layout.BasicCount * ElasticSource.SolutionCost(layout)));

    public override double Noise => 1e-9;

    public override string UndefinedMeaning => "a dimension or modulus was not positive, or the hinge-by-hinge analysis did not end";

    /// <summary>The limit state "collapse": the load factor minus 1. All loads grow together.</summary>
    public static LimitState LimitStateOf(Layout layout)
    {
        var source = new HingeSource(layout);
        return new("collapse", Formula.Call(source, source.inputs.Formulas).Response("collapse load factor") - 1)
        {
            OwnVariables = layout.ScatterVariables,
            OwnCorrelations = layout.ScatterCorrelations,
        };
    }

    public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => new Evaluator(new StructureValues(layout), inputs);

    private sealed class Evaluator(StructureValues values, StructureInputs slots) : IResponseEvaluator
    {
        private readonly SelfStresses stresses = new(new ElasticSolver(values));
        private readonly bool keepsStiffness = !values.Layout.Quantities.IsRandom(Parts.Geometry | Parts.Stiffness);
        private bool isFactorised;

        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            for (var row = 0; row < count; row++)
            {
                slots.Fill(inputs, row, values);
                isFactorised = (isFactorised && keepsStiffness) || stresses.Refresh();
                var isSound = isFactorised && CollapseSource.AreFinite(slots, values)
                    && Array.TrueForAll(values.Layout.Members, member => YieldLaw.IsSound(member, values));
                outputs[0, row] = isSound ? new HingeAnalysis(stresses, null, cancellation).Run(holdsLoads: false) : double.NaN;
            }
        }
    }
}

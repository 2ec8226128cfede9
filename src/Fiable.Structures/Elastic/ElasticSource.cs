using System.Runtime.CompilerServices;
using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Structures.Elastic;

/// <summary>The elastic analysis of a structure, run once a point for all the responses that formulas use.</summary>
internal sealed class ElasticSource : ResponseSource
{
    private static readonly ConditionalWeakTable<Layout, ElasticSource> Known = [];

    private readonly Layout layout;
    private readonly StructureInputs inputs;
    private readonly bool moves;
    private readonly bool keepsStiffness;
    private readonly Formula call;
    private readonly Formula? linearCall;

    private ElasticSource(Layout layout)
    {
        Stability.Require(layout);
        this.layout = layout;
        inputs = layout.Quantities.Inputs(Parts.Elastic);
        moves = layout.Quantities.IsRandom(Parts.Geometry);
        keepsStiffness = !layout.Structure.SecondOrder && !layout.Quantities.IsRandom(Parts.Geometry | Parts.Stiffness);
        Cost = keepsStiffness ? SolutionCost(layout)
            : (layout.Structure.SecondOrder ? 5 : 1) * (FactorisationCost(layout) + SolutionCost(layout));
        call = Formula.Call(this, inputs.Formulas);
        linearCall = keepsStiffness ? Formula.Call(new InfluenceSource(this, inputs.Slots.Length), inputs.Formulas) : null;
    }

    public override double Cost { get; }

    public override double Noise => layout.Structure.SecondOrder ? 1e-11 : 1e-13;

    public override string UndefinedMeaning => layout.Structure.SecondOrder
        ? "the structure buckled, or a dimension or modulus was not positive"
        : "a dimension or modulus of the structure was not positive";

    /// <summary>A response as a formula.</summary>
    /// <exception cref="ArgumentException">The structure is unstable.</exception>
    public static Formula FormulaOf(Layout layout, Response response)
    {
        var source = Known.GetValue(layout, static found => new ElasticSource(found));
        return (response.IsLinear ? source.linearCall ?? source.call : source.call).Response(response);
    }

    /// <summary>Rough seconds to assemble and factorise the stiffness.</summary>
    public static double FactorisationCost(Layout layout) => (1e-7 * layout.BasicCount) + (1e-9 * Skyline.Work(layout).Factorise);

    /// <summary>Rough seconds for one load case.</summary>
    public static double SolutionCost(Layout layout) => (3e-8 * layout.BasicCount) + (1e-9 * Skyline.Work(layout).Solve);

    public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => new Evaluator(this, [.. keys.Cast<Response>()]);

    private sealed class Evaluator : IResponseEvaluator
    {
        private readonly ElasticSource source;
        private readonly Response[] responses;
        private readonly ElasticSolver solver;
        private readonly MemberDiagram diagram;
        private readonly bool isFactorised;

        public Evaluator(ElasticSource source, Response[] responses)
        {
            (this.source, this.responses) = (source, responses);
            solver = new ElasticSolver(new StructureValues(source.layout));
            diagram = new MemberDiagram(solver);
            isFactorised = source.keepsStiffness && solver.Factorise();
        }

        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            for (var row = 0; row < count; row++)
            {
                cancellation.ThrowIfCancellationRequested();
                source.inputs.Fill(inputs, row, solver.Values);
                if (isFactorised)
                {
                    solver.Solve(LoadFactors.All);
                }

                var solved = isFactorised || ((!source.moves || solver.Move()) && solver.Analyze());
                for (var i = 0; i < responses.Length; i++)
                {
                    outputs[i, row] = solved ? responses[i].Read(solver, diagram) : double.NaN;
                }
            }
        }
    }
}

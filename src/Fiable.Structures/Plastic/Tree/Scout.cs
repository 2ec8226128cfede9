using Fiable.Formulas;
using Fiable.Structures.Elastic;

namespace Fiable.Structures.Plastic;

/// <summary>Finds a way down the failure tree that is sure to end in collapse: the one that the structure takes at some point.</summary>
internal sealed class Scout
{
    private readonly Problem problem;
    private readonly StructureInputs inputs;
    private readonly FormulaProgram program;
    private readonly SelfStresses stresses;

    /// <param name="problem">Gives the variables.</param>
    /// <param name="typical">The structure whose stiffness the tree uses.</param>
    public Scout(Problem problem, StructureValues typical)
    {
        this.problem = problem;
        inputs = typical.Layout.Quantities.Inputs(Parts.Plastic | Parts.AfterYield);
        program = new FormulaProgram(inputs.Formulas, problem.VariableNames);
        stresses = new SelfStresses(new ElasticSolver(new StructureValues(typical.Layout)));
        typical.Slots.CopyTo(stresses.Values.Slots, 0);
        stresses.Refresh();
    }

    /// <summary>The faces that yield or have broken at collapse, in order; empty if the structure does not collapse.</summary>
    public List<HingeFace> PathAt(double[] point, CancellationToken cancellation)
    {
        inputs.Fill(program.Evaluate(problem.Transform.ToPhysical(point), cancellation), stresses.Values);
        if (!CollapseSource.AreFinite(inputs, stresses.Values))
        {
            return [];
        }

        var analysis = new HingeAnalysis(stresses, null, cancellation);
        var collapses = double.IsFinite(analysis.Run(holdsLoads: false));
        return !collapses ? []
            : [.. analysis.Entered.SkipLast(1).Where(face => face != analysis.Entered[^1] && (face.IsActive || face.Site.Law.IsSpent))
            .Distinct(), analysis.Entered[^1]];
    }
}

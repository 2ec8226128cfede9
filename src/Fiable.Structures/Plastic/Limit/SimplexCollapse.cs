using System.Runtime.CompilerServices;
using Google.OrTools.LinearSolver;

namespace Fiable.Structures.Plastic;

/// <summary>The linear program of limit analysis, solved by GLOP. Faces are added as the solution passes them.</summary>
/// <remarks>The only type that touches OR-Tools, whose native library is loaded on the first call.</remarks>
internal static class SimplexCollapse
{
    private const int MostRounds = 200;
    private const double Tolerance = 1e-7;

    /// <param name="values">The point.</param>
    /// <param name="equilibrium">Its equilibrium.</param>
    /// <param name="scan">A scan that has taken in the point.</param>
    /// <param name="holdsLoads">Whether held loads stay as they are.</param>
    /// <param name="size">The largest force that the growing loads cause, over its rough capacity.</param>
    /// <exception cref="AnalysisException">The program is too badly scaled to solve.</exception>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static CollapseState Solve(StructureValues values, Equilibrium equilibrium, SectionScan scan, bool holdsLoads, double size)
    {
        if (!(size > 0))
        {
            return CollapseState.WithoutMechanism(double.PositiveInfinity);
        }

        var layout = values.Layout;
        using var solver = new Solver("collapse", Solver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
        using var settings = new MPSolverParameters();
        settings.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        settings.SetIntegerParam(MPSolverParameters.IntegerParam.LP_ALGORITHM, (int)MPSolverParameters.LpAlgorithmValues.DUAL);

        // The program is scaled already, and GLOP's own scaling would be misled by coefficients that are mere rounding.
        solver.SetSolverSpecificParametersAsString("use_scaling: false");
        var unknowns = solver.MakeNumVarArray(layout.BasicCount, double.NegativeInfinity, double.PositiveInfinity);
        var factor = solver.MakeNumVar(0, CollapseSolver.Unbounded, "");
        solver.Objective().SetCoefficient(factor, 1);
        solver.Objective().SetMaximization();
        AddEquilibrium();
        var rows = new List<(FaceLimit Face, Constraint Row)>();
        foreach (var member in layout.Members)
        {
            foreach (var position in YieldSurface.YieldsInside(layout, member) ? [0, 0.5, 1] : (double[])[0, 1])
            {
                YieldSurface.Faces(layout, member, position).ForEach(face => AddFace(new SectionFace(member, position, face)));
            }
        }

        for (var round = 0; round < MostRounds; round++)
        {
            var status = solver.Solve(settings);
            if (status == Solver.ResultStatus.INFEASIBLE && holdsLoads)
            {
                return CollapseState.WithoutMechanism(0);
            }

            if (status != Solver.ResultStatus.OPTIMAL)
            {
                break;
            }

            var (field, reached) = (Array.ConvertAll(unknowns, unknown => unknown.SolutionValue()), factor.SolutionValue());
            var passed = scan.Passed(
                field, new LoadFactors(reached / size, holdsLoads ? 1 : reached / size), Tolerance * Math.Max(1, reached));
            if (passed.Count == 0)
            {
                var mechanism = rows.Select(row => (row.Face, Flow: row.Row.DualValue())).Where(row => row.Flow > 1e-12);
                return reached > 0.99 * CollapseSolver.Unbounded ? CollapseState.WithoutMechanism(double.PositiveInfinity)
                    : CollapseState.Of(reached / size, [.. mechanism], field, equilibrium);
            }

            passed.ForEach(excess => AddFace(excess.Place));
        }

        throw new AnalysisException(
            "The collapse load could not be found. Look for capacities or lengths that differ by many orders of magnitude.");

        void AddEquilibrium()
        {
            var (growing, held, units) = (new double[layout.DofCount], new double[layout.DofCount], new double[layout.DofCount]);
            values.LoadVector(new LoadFactors(1, holdsLoads ? 0 : 1), growing);
            values.LoadVector(new LoadFactors(0, holdsLoads ? 1 : 0), held);
            foreach (var (dof, value) in equilibrium.Entries.SelectMany(entries => entries))
            {
                units[dof] = Math.Max(units[dof], Math.Abs(value));
            }

            List<Constraint> equations = [.. held.Select((load, dof) => solver.MakeConstraint(load / units[dof], load / units[dof]))];
            for (var dof = 0; dof < equations.Count; dof++)
            {
                equations[dof].SetCoefficient(factor, -growing[dof] / (size * units[dof]));
            }

            foreach (var (basic, entries) in equilibrium.Entries.Index())
            {
                Array.ForEach(entries, entry => equations[entry.Dof].SetCoefficient(unknowns[basic], entry.Value / units[entry.Dof]));
            }
        }

        void AddFace(SectionFace place)
        {
            var face = new FaceLimit(place, values, equilibrium, holdsLoads);
            var row = solver.MakeConstraint(double.NegativeInfinity, face.Capacity - face.HeldSpan);
            row.SetCoefficient(factor, face.GrowingSpan / size);
            for (var k = 0; k < face.Coefficients.Length; k++)
            {
                row.SetCoefficient(unknowns[face.FirstBasic + k], face.Coefficients[k]);
            }

            rows.Add((face, row));
        }
    }
}

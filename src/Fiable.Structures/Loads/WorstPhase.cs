using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Structures.Loads;

/// <summary>The phase, in radians from −π to π, at which a wave's force is largest. Its inputs are the variables of that force.</summary>
internal sealed class WorstPhase(FormulaProgram force) : ResponseSource
{
    /// <summary>No variable of a model file can have this name.</summary>
    private const string Name = "wave phase";

    private const int Scan = 16;

    /// <summary>The half-widths of the parabolas that refine the best phase of the scan.</summary>
    private static readonly double[] Refinements = [0.1, 0.06, 0.03, 0.004];

    public override double Cost => force.Cost * (Scan + (3 * Refinements.Length));

    public override double Noise => 1e-9;

    public static Formula Of(Func<Formula, Formula> forceAt)
    {
        var force = forceAt(Formula.Name(Name));
        List<string> variables = [.. Formula.NamesIn(force).Except([Name])];
        var source = new WorstPhase(new FormulaProgram([force], [.. variables, Name]));
        var phase = Formula.Call(source, variables.Select(Formula.Name)).Response("wave_phase()");
        return variables.Count > 0 ? phase : phase.Evaluate();
    }

    public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => new Search(force);

    /// <remarks>
    /// A long formula costs as much for one row as for dozens, so the trial phases of a point share a block. A search for a design point
    /// asks for the same sea again and again while other variables change, so recent answers are kept.
    /// </remarks>
    private sealed class Search(FormulaProgram force) : IResponseEvaluator, IDisposable
    {
        private const int Capacity = 128;
        private const int MostKept = 1024;

        private static readonly EqualityComparer<double[]> SameSea = EqualityComparer<double[]>.Create(
            (first, second) => first.AsSpan().SequenceEqual(second), sea => sea.Aggregate(0, HashCode.Combine));

        private readonly FormulaEvaluator evaluator = force.CreateEvaluator(Capacity);
        private readonly Block points = new(force.InputCount, Capacity);
        private readonly Block forces = new(1, Capacity);
        private readonly Dictionary<double[], double> kept = new(SameSea);

        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            if (kept.Count > MostKept)
            {
                kept.Clear();
            }

            double[][] seas = [.. Enumerable.Range(0, count).Select(inputs.Row)];
            Find([.. seas.Where(sea => !kept.ContainsKey(sea)).Distinct(SameSea)], cancellation);
            for (var row = 0; row < count; row++)
            {
                outputs[0, row] = kept[seas[row]];
            }
        }

        public void Dispose() => evaluator.Dispose();

        /// <summary>The steps to the top of the parabola through three forces, at most two; two uphill if it has no top.</summary>
        /// <remarks>Where inertia is about twice the drag, the force has a shelf beside its peak, on which a parabola has none.</remarks>
        private static double Climb(double before, double middle, double after) =>
            (2 * middle) - before - after is var bend and > 0 ? Math.Clamp((after - before) / (2 * bend), -2, 2)
                : after > before ? 2 : after < before ? -2 : 0;

        private void Find(double[][] seas, CancellationToken cancellation)
        {
            var best = new double[seas.Length];
            var scanned = ForcesAt(seas, best, [.. Enumerable.Range(0, Scan).Select(step => 2 * Math.PI * step / Scan)], cancellation);
            for (var sea = 0; sea < seas.Length; sea++)
            {
                var top = Enumerable.Range(0, Scan).MaxBy(At);
                best[sea] = 2 * Math.PI * (top + Climb(At(top + Scan - 1), At(top), At(top + 1))) / Scan;

                double At(int step) => scanned[(sea * Scan) + (step % Scan)];
            }

            foreach (var width in Refinements)
            {
                var around = ForcesAt(seas, best, [-width, 0, width], cancellation);
                for (var sea = 0; sea < seas.Length; sea++)
                {
                    var steps = Climb(around[3 * sea], around[(3 * sea) + 1], around[(3 * sea) + 2]);
                    best[sea] = Math.IEEERemainder(best[sea] + (width * steps), 2 * Math.PI);
                }
            }

            for (var sea = 0; sea < seas.Length; sea++)
            {
                kept[seas[sea]] = best[sea];
            }
        }

        /// <summary>For each sea in turn, the force at its own phase plus each offset.</summary>
        private double[] ForcesAt(double[][] seas, double[] phases, double[] offsets, CancellationToken cancellation)
        {
            var found = new double[seas.Length * offsets.Length];
            for (var first = 0; first < found.Length; first += Capacity)
            {
                var rows = Math.Min(Capacity, found.Length - first);
                for (var row = 0; row < rows; row++)
                {
                    var (sea, trial) = Math.DivRem(first + row, offsets.Length);
                    points.SetRow(row, [.. seas[sea], phases[sea] + offsets[trial]]);
                }

                evaluator.Evaluate(points, forces, rows, cancellation);
                forces.Column(0, rows).CopyTo(found.AsSpan(first));
            }

            return found;
        }
    }
}

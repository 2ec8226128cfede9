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
    private static readonly double[] Refinements = [0.2, 0.04, 0.004];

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

    private sealed class Search(FormulaProgram force) : IResponseEvaluator, IDisposable
    {
        private const int Capacity = 64;

        private readonly FormulaEvaluator evaluator = force.CreateEvaluator(Capacity);
        private readonly Block points = new(force.InputCount, Capacity);
        private readonly Block forces = new(1, Capacity);
        private readonly Block kept = new(3, Capacity);

        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            for (var first = 0; first < count; first += Capacity)
            {
                var rows = Math.Min(Capacity, count - first);
                for (var column = 0; column < points.Columns - 1; column++)
                {
                    inputs.Column(column, count).Slice(first, rows).CopyTo(points.Column(column, rows));
                }

                Find(outputs.Column(0, count).Slice(first, rows), cancellation);
            }
        }

        public void Dispose() => evaluator.Dispose();

        private void Find(Span<double> best, CancellationToken cancellation)
        {
            var phases = points.Column(points.Columns - 1, best.Length);
            var largest = kept.Column(0, best.Length);
            largest.Fill(double.NegativeInfinity);
            best.Clear();
            for (var step = 0; step < Scan; step++)
            {
                phases.Fill(2 * Math.PI * step / Scan);
                evaluator.Evaluate(points, forces, best.Length, cancellation);
                for (var row = 0; row < best.Length; row++)
                {
                    (largest[row], best[row]) = forces[0, row] > largest[row] ? (forces[0, row], phases[row]) : (largest[row], best[row]);
                }
            }

            foreach (var width in Refinements)
            {
                for (var side = 0; side < 3; side++)
                {
                    VectorMath.Affine(best, 1, (side - 1) * width, phases);
                    evaluator.Evaluate(points, forces, best.Length, cancellation);
                    forces.Column(0, best.Length).CopyTo(kept.Column(side, best.Length));
                }

                for (var row = 0; row < best.Length; row++)
                {
                    var (slope, bend) = (kept[2, row] - kept[0, row], (2 * kept[1, row]) - kept[0, row] - kept[2, row]);
                    best[row] = Math.IEEERemainder(best[row] + (bend > 0 ? width * Math.Clamp(slope / (2 * bend), -2, 2) : 0), 2 * Math.PI);
                }
            }
        }
    }
}

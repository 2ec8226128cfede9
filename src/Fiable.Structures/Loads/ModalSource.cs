using System.Numerics;
using Fiable.Formulas;
using Fiable.Numerics;
using MathNet.Numerics.Providers.LinearAlgebra;

namespace Fiable.Structures.Loads;

/// <summary>The free vibration of lumped masses: from the masses and the lower half of the flexibility, to periods and shapes.</summary>
internal sealed class ModalSource(int floors) : ResponseSource
{
    public override double Cost => 1e-6 + (2e-8 * floors * floors * floors);

    public override double Noise => 1e-12;

    public override string UndefinedMeaning => "a weight or a stiffness of the building was zero or less";

    /// <summary>The periods, longest first, and each one's shape, scaled so that its largest entry is 1.</summary>
    public static (Formula Period, Formula[] Shape)[] Solve(IReadOnlyList<Formula> masses, IReadOnlyList<Formula[]> flexibility)
    {
        var floors = masses.Count;
        Formula[] inputs = [.. masses, .. flexibility.SelectMany((row, i) => row.Take(i + 1))];
        Func<Output, Formula> output = Formula.Call(new ModalSource(floors), inputs).Response;
        if (inputs.All(input => input.Constant is not null))
        {
            var solver = new Solver(floors, []);
            solver.Solve([.. inputs.Select(input => input.Constant!.Value)]);
            output = key => solver.Value(key);
        }

        return [.. Enumerable.Range(0, floors).Select(mode =>
            (output(new(mode, null)), Enumerable.Range(0, floors).Select(floor => output(new(mode, floor))).ToArray()))];
    }

    public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => new Solver(floors, [.. keys.Cast<Output>()]);

    private sealed record Output(int Mode, int? Floor)
    {
        public override string ToString() => Floor is null ? $"period({Mode + 1})" : $"mode_shape({Mode + 1}, {Floor + 1})";
    }

    private sealed class Solver(int floors, Output[] wanted) : IResponseEvaluator
    {
        private readonly double[] point = new double[floors * (floors + 3) / 2];
        private readonly double[] roots = new double[floors];
        private readonly double[] matrix = new double[floors * floors];
        private readonly double[] shapes = new double[floors * floors];
        private readonly double[] diagonal = new double[floors * floors];
        private readonly Complex[] eigenvalues = new Complex[floors];
        private bool solved;

        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            for (var row = 0; row < count; row++)
            {
                inputs.CopyRowTo(row, point);
                Solve(point);
                for (var i = 0; i < wanted.Length; i++)
                {
                    outputs[i, row] = Value(wanted[i]);
                }
            }
        }

        // The eigenvalues of √M F √M are 1/ω², and come smallest first.
        public void Solve(ReadOnlySpan<double> inputs)
        {
            var next = floors;
            solved = true;
            for (var i = 0; i < floors; i++)
            {
                roots[i] = Math.Sqrt(inputs[i]);
                for (var j = 0; j <= i; j++)
                {
                    solved &= double.IsFinite(matrix[(i * floors) + j] = matrix[(j * floors) + i] = roots[i] * roots[j] * inputs[next++]);
                }
            }

            if (solved)
            {
                ManagedLinearAlgebraProvider.Instance.EigenDecomp(true, floors, matrix, shapes, eigenvalues, diagonal);
                solved = eigenvalues[0].Real > 0;
                for (var mode = 0; mode < floors; mode++)
                {
                    Scale(shapes.AsSpan(mode * floors, floors));
                }
            }
        }

        public double Value(Output key) => !solved ? double.NaN
            : key.Floor is { } floor ? shapes[((floors - 1 - key.Mode) * floors) + floor]
            : 2 * Math.PI * Math.Sqrt(eigenvalues[floors - 1 - key.Mode].Real);

        private void Scale(Span<double> shape)
        {
            var largest = 0.0;
            for (var i = 0; i < floors; i++)
            {
                largest = Math.MaxMagnitude(largest, shape[i] /= roots[i]);
            }

            foreach (ref var entry in shape)
            {
                entry /= largest;
            }
        }
    }
}

using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Structures.Elastic;

/// <summary>The first-order displacements of some nodes under a unit force at each, whatever the structure's own loads.</summary>
internal sealed class Flexibility : ResponseSource
{
    private readonly Layout layout;
    private readonly StructureInputs inputs;
    private readonly int[] dofs;

    private Flexibility(Layout layout, int[] dofs)
    {
        (this.layout, this.dofs) = (layout, dofs);
        inputs = layout.Quantities.Inputs(Parts.Geometry | Parts.Stiffness);
        Cost = ElasticSource.FactorisationCost(layout) + (1e-9 * dofs.Length * Skyline.Work(layout).Solve);
    }

    public override double Cost { get; }

    public override double Noise => 1e-13;

    public override string UndefinedMeaning => "a dimension or modulus of the structure was not positive";

    /// <summary>The symmetric matrix, whose entries are numbers unless the geometry or the stiffness is random.</summary>
    /// <exception cref="ArgumentException">The structure has faults, or a node is unknown or held in that direction.</exception>
    public static Formula[][] Of(Structure structure, IReadOnlyList<string> nodes, Direction direction)
    {
        var layout = Layout.Of(structure);
        Stability.Require(layout);
        var source = new Flexibility(layout,
            [.. nodes.Select(node => layout.Dof(layout.NodeIndex(node), direction) is >= 0 and var dof ? dof
            : throw new ArgumentException($"Node '{node}' cannot move in {direction.Word()}."))]);
        var call = Formula.Call(source, source.inputs.Formulas);
        Formula[] lower =
            [.. nodes.SelectMany((_, row) => Enumerable.Range(0, row + 1).Select(column => call.Response(new Entry(row, column))))];
        if (source.inputs.Slots.Length == 0)
        {
            lower = [.. new FormulaProgram(lower, []).Evaluate([]).Select(value => (Formula)value)];
        }

        return [.. nodes.Select((_, i) =>
            nodes.Select((_, j) => lower[(Math.Max(i, j) * (Math.Max(i, j) + 1) / 2) + Math.Min(i, j)]).ToArray())];
    }

    public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => new Evaluator(this, [.. keys.Cast<Entry>()]);

    private sealed record Entry(int Row, int Column)
    {
        public override string ToString() => $"flexibility({Row + 1}, {Column + 1})";
    }

    private sealed class Evaluator(Flexibility source, Entry[] entries) : IResponseEvaluator
    {
        private readonly ElasticSolver solver = new(new StructureValues(source.layout));
        private readonly double[][] columns = [.. source.dofs.Select(_ => new double[source.layout.DofCount])];

        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            for (var row = 0; row < count; row++)
            {
                source.inputs.Fill(inputs, row, solver.Values);
                var solved = solver.Move() && solver.Factorise();
                for (var i = 0; solved && i < columns.Length; i++)
                {
                    Array.Clear(columns[i]);
                    columns[i][source.dofs[i]] = 1;
                    solver.Displace(columns[i]);
                }

                for (var i = 0; i < entries.Length; i++)
                {
                    outputs[i, row] = solved ? columns[entries[i].Column][source.dofs[entries[i].Row]] : double.NaN;
                }
            }
        }
    }
}

using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>
/// A quick stand-in for the collapse limit state, with exactly its sign: the least of the known margins, each over its median dissipation,
/// turned negative where the structure collapses by some other mechanism.
/// </summary>
internal sealed class ScreenedCollapse : ResponseSource
{
    private readonly MarginTerms terms;
    private readonly SafeField field;
    private readonly double[][] margins;

    public ScreenedCollapse(CollapseStudy study)
    {
        (terms, field) = (study.Workshop.Terms, study.Field);
        var probe = study.Workshop.Probe;
        probe.MoveTo(new double[study.Workshop.Dimension]);
        var medians = probe.Terms.Row(0)[terms.LoadCount..terms.Count];
        margins = [.. study.Modes.All.Select(mode =>
            mode.Margin.Times(VectorMath.Dot(medians, mode.Margin.AsSpan(terms.LoadCount)) is var size and > 0 ? 1 / size : 1))];
    }

    public override double Cost => (1e-7 * terms.Layout.BasicCount) + (1e-10 * terms.Count * (margins.Length + terms.Layout.BasicCount));

    public override bool HasGradient => true;

    public override string UndefinedMeaning => new CollapseSource(terms.Layout).UndefinedMeaning;

    public Formula Value => Formula.Call(this, terms.Formulas).Response("collapse");

    public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => new Evaluator(this);

    private sealed class Evaluator(ScreenedCollapse source) : IResponseEvaluator, IResponseGradient
    {
        private const int Rows = 16;

        private readonly Block points = new(source.terms.Formulas.Count, Rows);
        private readonly Block values = new(source.margins.Length, Rows);
        private readonly FieldScreen screen = new(source.terms, source.field, Rows);
        private int governing;

        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            for (var first = 0; first < count; first += Rows)
            {
                cancellation.ThrowIfCancellationRequested();
                var rows = Math.Min(Rows, count - first);
                for (var term = 0; term < points.Columns; term++)
                {
                    inputs.Column(term, first + rows)[first..].CopyTo(points.Column(term, rows));
                }

                MatrixProduct.Combine(source.margins, 0, points, source.terms.Count, values);
                screen.Load(points);
                for (var row = 0; row < rows; row++)
                {
                    outputs[0, first + row] = ValueAt(row);
                }
            }
        }

        public void Gradient(ReadOnlySpan<double> inputs, int output, Span<double> gradient)
        {
            gradient.Clear();
            source.margins[governing].CopyTo(gradient);
        }

        private double ValueAt(int row)
        {
            governing = 0;
            for (var k = 1; k < values.Columns; k++)
            {
                governing = values[k, row] < values[governing, row] ? k : governing;
            }

            // A margin of exactly zero may have neither strength nor load, which is no collapse.
            var least = values[governing, row];
            return !(least >= 0) ? least : screen.Test(row).IsCarried ? Math.Max(least, 1e-300) : least < 1e-7 ? -least : -1e-7;
        }
    }
}

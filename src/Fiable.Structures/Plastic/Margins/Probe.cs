using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Structures.Plastic;

/// <summary>One thread's means to look at a structure anywhere in standard normal space: its terms, any margin, and its collapse.</summary>
/// <remarks>
/// It is the one source of a problem of its own, whose limit state is the margin in hand, and so gets that margin's gradient.
/// </remarks>
internal sealed class Probe : ResponseSource, IResponseEvaluator, IResponseGradient, IDisposable
{
    private readonly MarginTerms terms;
    private readonly Analysis analysis;
    private readonly Evaluator evaluator;
    private double[]? margin;
    private bool isDisposed;

    public Probe(MarginTerms terms, Analysis analysis)
    {
        (this.terms, this.analysis) = (terms, analysis);
        var state = new LimitState("margin", Formula.Call(this, terms.Formulas).Response("margin"));
        evaluator = new Evaluator(analysis.Problem.Sibling(state), analysis.Cancellation);
        Values = new StructureValues(terms.Layout);
        Solver = new CollapseSolver(Values, terms.Equilibrium);
    }

    public override double Cost => 1e-6;

    public override bool HasGradient => true;

    /// <summary>The points, which the caller fills.</summary>
    public Block U => evaluator.U;

    /// <summary>The values of <see cref="MarginTerms.Formulas"/> at the points last evaluated.</summary>
    public Block Terms { get; private set; } = null!;

    public StructureValues Values { get; }

    public CollapseSolver Solver { get; }

    public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => this;

    /// <summary>Fills <see cref="Terms"/>, and tells whether they all have values.</summary>
    public bool Evaluate(int count)
    {
        margin = null;
        evaluator.Evaluate(count);
        for (var term = 0; term < Terms.Columns; term++)
        {
            if (VectorMath.AnyNaN(Terms.Column(term, count)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Fills <see cref="Values"/> and the first row of <see cref="Terms"/>, and tells whether the numbers can be analysed.
    /// </summary>
    public bool MoveTo(double[] u)
    {
        U.SetRow(0, u);
        Evaluate(1);
        terms.Fill(Terms, 0, Values);
        return CollapseSource.AreFinite(terms.Inputs, Values);
    }

    /// <summary>The design point of a margin that is nearest to <paramref name="start"/>; null if none is found.</summary>
    /// <param name="coefficients">The margin.</param>
    /// <param name="start">Where to start.</param>
    /// <param name="accuracy">The relative error in the margin that does not matter.</param>
    public DesignPoint? DesignPointOf(double[] coefficients, double[]? start, double accuracy)
    {
        var origin = new double[U.Columns];
        margin = coefficients;
        evaluator.Reset();
        var originFails = evaluator.Evaluate(origin) <= 0;
        var search = new LocalSearch(analysis, new RoughSurface(new ValueSurface(evaluator, originFails), accuracy), originFails);
        return search.From(start ?? origin, []) ?? (start is null ? null : search.From(origin, []));
    }

    /// <summary>A plane that touches a margin's zero near its design point: good enough to sample around, in a third of the work.</summary>
    /// <param name="coefficients">The margin.</param>
    /// <param name="start">A guess at the design point.</param>
    /// <param name="farthest">A search that is still safe at this distance and heading outward stops: its plane hardly matters.</param>
    public DesignPoint? TangentPlaneOf(double[] coefficients, double[] start, double farthest)
    {
        var (surface, u) = (new ValueSurface(evaluator, originFails: false), start);
        margin = coefficients;
        for (var step = 0; step < 5 && surface.TangentAt(u) is { Offset: > -Coordinates.Reach and < Coordinates.Reach } tangent; step++)
        {
            var next = tangent.Normal.Times(tangent.Offset);
            if (next.DistanceTo(u) < 0.3 || (tangent.Gap > 0 && Math.Min(u.Length(), tangent.Offset) > farthest))
            {
                return new DesignPoint(next, tangent.Offset, tangent.Normal);
            }

            u = next;
        }

        return DesignPointOf(coefficients, null, 1e-4);
    }

    /// <summary>The gradient of a margin in standard normal space.</summary>
    public double[] GradientOf(double[] coefficients, double[] u)
    {
        var gradient = new double[u.Length];
        margin = coefficients;
        evaluator.Gradient(u, gradient);
        return gradient;
    }

    public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
    {
        Terms = inputs;
        for (var row = 0; row < count; row++)
        {
            var sum = 0.0;
            for (var term = 0; term < (margin?.Length ?? 0); term++)
            {
                sum += margin![term] * inputs[term, row];
            }

            outputs[0, row] = sum;
        }
    }

    public void Gradient(ReadOnlySpan<double> inputs, int output, Span<double> gradient)
    {
        gradient.Clear();
        margin.CopyTo(gradient);
    }

    /// <summary>Forgets the warm starts of the sources that loads and capacities use.</summary>
    public void Restart() => evaluator.Reset();

    public void Dispose()
    {
        // The evaluator disposes its sources in turn, and so comes back here.
        if (!isDisposed)
        {
            isDisposed = true;
            evaluator.Dispose();
        }
    }

    private sealed class RoughSurface(ISurface surface, double accuracy) : ISurface
    {
        public double Noise => Math.Max(surface.Noise, accuracy);

        public double Value(double[] u) => surface.Value(u);

        public Tangent? TangentAt(double[] u) => surface.TangentAt(u);
    }
}

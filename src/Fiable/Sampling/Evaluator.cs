using Fiable.Dependence;
using Fiable.Formulas;
using Fiable.Numerics;
using Fiable.Sampling.Calls;

namespace Fiable.Sampling;

/// <summary>One thread's means to evaluate a problem: u to x to g. A limit state with no value is logged, and given as −∞.</summary>
internal sealed class Evaluator : IDisposable
{
    private readonly BlockTransform transform;
    private readonly FormulaEvaluator formulas;
    private readonly SystemValue system;
    private readonly CancellationToken cancellation;

    public Evaluator(Problem problem, CancellationToken cancellation = default)
        : this(problem, null, cancellation)
    {
    }

    public Evaluator(Problem problem, CallClient? calls, CancellationToken cancellation)
    {
        Problem = problem;
        Calls = calls;
        this.cancellation = cancellation;
        Capacity = CapacityFor(problem);
        transform = problem.Transform.CreateBlockTransform(Capacity);
        formulas = problem.Program.CreateEvaluator(Capacity, calls is null ? null : calls.EvaluatorOf);
        G = new Block(problem.LimitStates.Count, Capacity);
        system =
            new SystemValue(problem.Failure, problem.LimitStates.Index().ToDictionary(state => state.Item, state => state.Index), Capacity);
    }

    public Problem Problem { get; }

    /// <summary>The most points that one call takes. It depends on the problem alone.</summary>
    public int Capacity { get; }

    /// <summary>The standard normal points, which the caller fills.</summary>
    public Block U => transform.U;

    /// <summary>The variables at the points last evaluated.</summary>
    public Block X => transform.X;

    /// <summary>Each limit state at the points last evaluated.</summary>
    public Block G { get; }

    public EvaluationLog Log { get; private set; }

    /// <summary>The link to the external calls of the run; null if there are none.</summary>
    public CallClient? Calls { get; }

    /// <summary>The relative noise in the limit states: as declared, or more where a program is seen to print few digits.</summary>
    public double Noise => Math.Max(Problem.Program.Noise, Calls?.Noise ?? 0);

    public static int CapacityFor(Problem problem) =>
        problem.Cost > 1e-3 ? 16 : problem.Cost > 2e-5 ? 64 : problem.Variables.Count > 32 ? 128 : 512;

    /// <summary>
    /// Evaluates the first <paramref name="count"/> rows of <see cref="U"/>, and gives the system's values until the next call.
    /// </summary>
    public Span<double> Evaluate(int count)
    {
        transform.Map(count);
        return EvaluateX(count);
    }

    /// <summary>Evaluates crude samples, drawn by the fastest route: <see cref="U"/> then means nothing.</summary>
    public Span<double> EvaluateCrude(RandomStream random, int count)
    {
        transform.Sample(random, count);
        return EvaluateX(count);
    }

    /// <summary>The system's value at one point. It takes row 0 of the blocks.</summary>
    public double Evaluate(ReadOnlySpan<double> u)
    {
        U.SetRow(0, u);
        return Evaluate(1)[0];
    }

    /// <summary>
    /// The system's value and its gradient by u: exact where the limit states know theirs, else by central differences.
    /// It overwrites the blocks. The gradient may hold NaN or infinities where there is none.
    /// </summary>
    public double Gradient(ReadOnlySpan<double> u, Span<double> gradient)
    {
        if (!Problem.Program.HasGradient)
        {
            return Differences.Gradient(this, u, gradient);
        }

        U.SetRow(0, u);
        transform.Map(1);
        var (x, g) = (X.Row(0), new double[G.Columns]);
        formulas.EvaluatePoint(x, g, cancellation);
        G.SetRow(0, g);
        var value = Finish(1)[0];
        formulas.Gradient(Math.Max(0, Array.IndexOf(g, value)), x);
        Problem.Transform.PullBack(u, x, gradient);
        return value;
    }

    /// <summary>Forgets warm starts and the log, before a block of work.</summary>
    public void Reset()
    {
        formulas.Reset();
        Log = default;
    }

    public void Dispose() => formulas.Dispose();

    private Span<double> EvaluateX(int count)
    {
        formulas.Evaluate(X, G, count, cancellation);
        return Finish(count);
    }

    private Span<double> Finish(int count)
    {
        Log = Log with { Count = Log.Count + count };
        if (Calls is not null)
        {
            Log = Log.Then(Calls.ReadFailures(G, count));
        }

        for (var state = 0; state < G.Columns; state++)
        {
            if (VectorMath.AnyNaN(G.Column(state, count)))
            {
                MarkUndefined(count);
                break;
            }
        }

        return system.Combine(G, count);
    }

    private void MarkUndefined(int count)
    {
        for (var row = 0; row < count; row++)
        {
            var first = -1;
            for (var state = G.Columns - 1; state >= 0; state--)
            {
                if (double.IsNaN(G[state, row]))
                {
                    (G[state, row], first) = (double.NegativeInfinity, state);
                }
            }

            if (first >= 0)
            {
                Log = Log.Then(new EvaluationLog(0, 1, first, Log.UndefinedPoint ?? X.Row(row)));
            }
        }
    }
}

using Fiable.Numerics;

namespace Fiable.Formulas;

/// <summary>One thread's state of a call, with the blocks that carry its inputs and outputs.</summary>
internal sealed record CallState(IResponseEvaluator Evaluator, Block Inputs, Block Outputs);

/// <summary>One thread's means to run a <see cref="FormulaProgram"/>: on whole blocks, or on one point with derivatives.</summary>
internal sealed class FormulaEvaluator : IDisposable
{
    private readonly FormulaProgram program;
    private readonly Instruction[] steps;
    private readonly int capacity;
    private readonly CallState[] calls;
    private readonly double[] values;
    private readonly double[] adjoints;
    private ColumnEvaluator? columns;

    public FormulaEvaluator(FormulaProgram program, int capacity, Func<SourceCall, IResponseEvaluator?>? create)
    {
        this.program = program;
        this.capacity = capacity;
        steps = [.. program.Steps];
        calls = [.. program.Calls.Select(call => new CallState(
            create?.Invoke(call) ?? call.Source.CreateEvaluator(call.Keys), new Block(call.Inputs.Length, capacity),
            new Block(call.Keys.Count, capacity)))];
        values = new double[steps.Length];
        adjoints = new double[steps.Length];
    }

    /// <summary>Fills the first <paramref name="count"/> rows of <paramref name="outputs"/>.</summary>
    public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation = default) =>
        (columns ??= new ColumnEvaluator(program, calls, capacity)).Evaluate(inputs, outputs, count, cancellation);

    public void EvaluatePoint(ReadOnlySpan<double> inputs, Span<double> outputs, CancellationToken cancellation = default)
    {
        for (var i = 0; i < steps.Length; i++)
        {
            var step = steps[i];
            values[i] = step.Operation switch
            {
                Operation.Number => step.Number,
                Operation.Name => inputs[step.A],
                Operation.Call => RunCall(step.A, cancellation),
                Operation.Response => calls[steps[step.A].A].Outputs[step.B, 0],
                _ => ScalarOperations.Apply(step.Operation, values[step.A], ValueOf(step.B), ValueOf(step.C)),
            };
        }

        for (var i = 0; i < program.Outputs.Count; i++)
        {
            outputs[i] = values[program.Outputs[i]];
        }
    }

    /// <summary>
    /// The exact derivatives of one output at the point last given to <see cref="EvaluatePoint"/>.
    /// Needs <see cref="FormulaProgram.HasGradient"/>.
    /// </summary>
    public void Gradient(int output, Span<double> gradient)
    {
        gradient.Clear();
        Array.Clear(adjoints);
        adjoints[program.Outputs[output]] = 1;
        for (var i = program.Outputs[output]; i >= 0; i--)
        {
            var (step, adjoint) = (steps[i], adjoints[i]);
            if (adjoint == 0 || step.Operation == Operation.Number)
            {
                continue;
            }

            if (step.Operation == Operation.Name)
            {
                gradient[step.A] = adjoint;
            }
            else if (step.Operation == Operation.Response)
            {
                PassThroughCall(steps[step.A].A, step.B, adjoint);
            }
            else
            {
                var (byA, byB, byC) = ScalarOperations.Partials(step.Operation, values[step.A], ValueOf(step.B), values[i]);
                Pass(step.A, adjoint, byA);
                Pass(step.B, adjoint, byB);
                Pass(step.C, adjoint, byC);
            }
        }
    }

    /// <inheritdoc cref="IResponseEvaluator.Reset"/>
    public void Reset()
    {
        foreach (var call in calls)
        {
            call.Evaluator.Reset();
        }
    }

    public void Dispose()
    {
        foreach (var call in calls)
        {
            (call.Evaluator as IDisposable)?.Dispose();
        }
    }

    private double ValueOf(int step) => step < 0 ? 0 : values[step];

    private double RunCall(int index, CancellationToken cancellation)
    {
        var (evaluator, inputs, outputs) = calls[index];
        for (var i = 0; i < inputs.Columns; i++)
        {
            inputs[i, 0] = values[program.Calls[index].Inputs[i]];
        }

        evaluator.Evaluate(inputs, outputs, 1, cancellation);
        return 0;
    }

    private void Pass(int step, double adjoint, double partial)
    {
        if (step >= 0 && partial != 0)
        {
            adjoints[step] += adjoint * partial;
        }
    }

    private void PassThroughCall(int index, int output, double adjoint)
    {
        var (evaluator, inputs, _) = calls[index];
        var partials = new double[inputs.Columns];
        ((IResponseGradient)evaluator).Gradient(inputs.Row(0), output, partials);
        for (var i = 0; i < partials.Length; i++)
        {
            Pass(program.Calls[index].Inputs[i], adjoint, partials[i]);
        }
    }
}

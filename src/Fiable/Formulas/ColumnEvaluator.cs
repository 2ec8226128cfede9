using Fiable.Numerics;
using Fiable.Numerics.Simd;

namespace Fiable.Formulas;

/// <summary>Runs a program a whole column at a step, reusing the columns of finished steps so that they stay in the cache.</summary>
internal sealed unsafe class ColumnEvaluator
{
    private readonly FormulaProgram program;
    private readonly Instruction[] steps;
    private readonly CallState[] calls;
    private readonly Operand[] places;
    private readonly Block constants;
    private readonly Block scratch;
    private readonly int capacity;

    public ColumnEvaluator(FormulaProgram program, CallState[] calls, int capacity)
    {
        (this.program, this.calls, this.capacity) = (program, calls, capacity);
        steps = [.. program.Steps];
        places = new Operand[steps.Length];
        var (columnOf, columns) = AssignColumns(program);
        scratch = new Block(columns, capacity);
        constants = new Block(steps.Count(step => step.Operation == Operation.Number), 2 * Kernel.Group);
        var constant = 0;
        for (var i = 0; i < steps.Length; i++)
        {
            if (steps[i].Operation == Operation.Number)
            {
                constants.Column(constant, constants.Capacity).Fill(steps[i].Number);
                places[i] = new Operand(constants.Pointer(constant++), isRepeated: true);
            }
            else if (steps[i].Operation == Operation.Response)
            {
                places[i] = new Operand(calls[steps[steps[i].A].A].Outputs.Pointer(steps[i].B));
            }
            else if (IsComputed(steps[i]))
            {
                places[i] = new Operand(scratch.Pointer(columnOf[i]));
            }
        }
    }

    public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, Math.Min(capacity, Math.Min(inputs.Capacity, outputs.Capacity)));
        ArgumentOutOfRangeException.ThrowIfLessThan(inputs.Columns, program.InputCount);
        for (var i = 0; i < steps.Length; i++)
        {
            ref readonly var step = ref steps[i];
            if (IsComputed(step))
            {
                var first = places[step.A];
                ColumnOperations.Apply(step.Operation,
                    new(first, step.B < 0 ? first : places[step.B], step.C < 0 ? first : places[step.C], places[i].Start, count));
            }
            else if (step.Operation == Operation.Name)
            {
                places[i] = new Operand(inputs.Pointer(step.A));
            }
            else if (step.Operation == Operation.Call)
            {
                Gather(program.Calls[step.A].Inputs, calls[step.A].Inputs, count);
                calls[step.A].Evaluator.Evaluate(calls[step.A].Inputs, calls[step.A].Outputs, count, cancellation);
            }
        }

        Gather(program.Outputs, outputs, count);
        GC.KeepAlive(inputs);
        GC.KeepAlive(this);
    }

    private static bool IsComputed(in Instruction step) => step.Operation > Operation.Response;

    private static (int[] ColumnOf, int Columns) AssignColumns(FormulaProgram program)
    {
        var steps = program.Steps;
        var lastUse = new int[steps.Count];
        for (var i = 0; i < steps.Count; i++)
        {
            foreach (var argument in ArgumentsOf(steps[i]))
            {
                lastUse[argument] = i;
            }
        }

        foreach (var output in program.Outputs)
        {
            lastUse[output] = int.MaxValue;
        }

        var (columnOf, free, columns) = (new int[steps.Count], new Stack<int>(), 0);
        for (var i = 0; i < steps.Count; i++)
        {
            foreach (var argument in ArgumentsOf(steps[i]))
            {
                if (lastUse[argument] == i && IsComputed(steps[argument]))
                {
                    free.Push(columnOf[argument]);
                    lastUse[argument] = 0;
                }
            }

            columnOf[i] = !IsComputed(steps[i]) ? -1 : free.TryPop(out var column) ? column : columns++;
        }

        return (columnOf, columns);

        int[] ArgumentsOf(Instruction step) => step.Operation == Operation.Call ? program.Calls[step.A].Inputs
            : !IsComputed(step) ? [] : step.B < 0 ? [step.A] : step.C < 0 ? [step.A, step.B] : [step.A, step.B, step.C];
    }

    private void Gather(IReadOnlyList<int> sources, Block target, int count)
    {
        for (var i = 0; i < sources.Count; i++)
        {
            var source = places[sources[i]];
            if (source.Mask == 0)
            {
                target.Column(i, count).Fill(*source.Start);
            }
            else
            {
                new ReadOnlySpan<double>(source.Start, count).CopyTo(target.Column(i, count));
            }
        }
    }
}

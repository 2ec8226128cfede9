using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Dependence;

/// <summary>One thread's means to apply a <see cref="ConditionalStep"/> to whole blocks.</summary>
internal sealed class BlockStep(ConditionalStep step, int capacity)
{
    private readonly FormulaEvaluator evaluator = step.Program.CreateEvaluator(capacity);
    private readonly Block inputs = new(step.Parents.Length + 1, capacity);
    private readonly Block outputs = new(step.Program.Outputs.Count, capacity);
    private readonly double[] parameters = new double[step.Program.Outputs.Count];

    /// <summary>Turns the variable's column from its standard normal into its value.</summary>
    public void Apply(Block x, int count)
    {
        for (var i = 0; i < step.Parents.Length; i++)
        {
            x.Column(step.Parents[i], count).CopyTo(inputs.Column(i, count));
        }

        var column = x.Column(step.Variable, count);
        step.Conditional.Form?.Standard.FromNormal(column, inputs.Column(step.Parents.Length, count));
        evaluator.Evaluate(inputs, outputs, count);
        if (step.Conditional.Form is not null)
        {
            outputs.Column(0, count).CopyTo(column);
            return;
        }

        for (var row = 0; row < count; row++)
        {
            outputs.CopyRowTo(row, parameters);
            column[row] = step.Conditional.At(parameters)?.FromNormal(column[row]) ?? double.NaN;
        }
    }
}

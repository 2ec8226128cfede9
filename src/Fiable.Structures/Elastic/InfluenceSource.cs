using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Structures.Elastic;

/// <summary>
/// Responses that are linear in the inputs of another source: one analysis for each input, then only sums, with exact derivatives.
/// </summary>
internal sealed class InfluenceSource(ResponseSource linear, int inputCount) : ResponseSource
{
    // So large a trial load that the fixed loads cost its effect no digits.
    private const double TrialLoad = 1L << 60;

    public override double Cost => 2e-9 * (inputCount + 1);

    public override bool HasGradient => true;

    public override string? UndefinedMeaning => linear.UndefinedMeaning;

    public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys)
    {
        var (analysis, trial, result) = (linear.CreateEvaluator(keys), new Block(inputCount, 1), new Block(keys.Count, 1));
        analysis.Evaluate(trial, result, 1, default);
        var constants = result.Row(0);
        double[][] slopes = [.. keys.Select(_ => new double[inputCount])];
        for (var input = 0; input < inputCount; input++)
        {
            trial[input, 0] = TrialLoad;
            analysis.Evaluate(trial, result, 1, default);
            trial[input, 0] = 0;
            for (var output = 0; output < keys.Count; output++)
            {
                slopes[output][input] = (result[output, 0] - constants[output]) / TrialLoad;
            }
        }

        return new Evaluator(constants, slopes);
    }

    private sealed class Evaluator(double[] constants, double[][] slopes) : IResponseEvaluator, IResponseGradient
    {
        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            for (var output = 0; output < constants.Length; output++)
            {
                var sum = outputs.Column(output, count);
                sum.Fill(constants[output]);
                for (var input = 0; input < inputs.Columns; input++)
                {
                    VectorMath.AddScaled(inputs.Column(input, count), slopes[output][input], sum);
                }
            }
        }

        public void Gradient(ReadOnlySpan<double> inputs, int output, Span<double> gradient) => slopes[output].CopyTo(gradient);
    }
}

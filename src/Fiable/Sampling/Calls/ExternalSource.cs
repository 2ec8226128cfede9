using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Sampling.Calls;

/// <summary>What one call gave: every output of the source, or else why there are none, as a sentence.</summary>
internal sealed record CallOutcome(double[]? Outputs, string? Failure = null)
{
    public static CallOutcome Failed(string why) => new(null, why);
}

/// <summary>
/// A source that is called once a point and may give nothing, such as another program. A run makes such calls in parallel, never
/// twice, and takes a failed one to say nothing about the structure. The keys of its responses are <see cref="OutputNames"/>.
/// </summary>
internal abstract class ExternalSource : ResponseSource
{
    /// <summary>Even a quick program is costly: starting it takes longer than thousands of formulas.</summary>
    public override double Cost => 1;

    public abstract IReadOnlyList<string> OutputNames { get; }

    /// <summary>Makes one call. Several threads may be here at once.</summary>
    /// <exception cref="AnalysisException">No call can succeed.</exception>
    /// <exception cref="IOException">The disk is at fault, so the point must not be blamed.</exception>
    public abstract CallOutcome Call(double[] inputs, CancellationToken cancellation);

    /// <summary>The relative rounding that each of these inputs suffers on its way in, beyond <see cref="ResponseSource.Noise"/>.</summary>
    public virtual double RoundingOf(int input, double value) => 0;

    /// <summary>The evaluator for points outside a run, where a failed call is an error.</summary>
    public override IResponseEvaluator CreateEvaluator(IReadOnlyList<object> keys) => new Direct(this, PlacesOf(keys));

    public int[] PlacesOf(IReadOnlyList<object> keys) =>
        [.. keys.Select(key => OutputNames.Index().First(name => name.Item.Equals(key)).Index)];

    private sealed class Direct(ExternalSource source, int[] places) : IResponseEvaluator
    {
        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            for (var row = 0; row < count; row++)
            {
                var outcome = source.Call(inputs.Row(row), cancellation);
                var values = outcome.Outputs ?? throw new AnalysisException($"The solver gave no result. {outcome.Failure}");
                outputs.SetRow(row, Array.ConvertAll(places, place => values[place]));
            }
        }
    }
}

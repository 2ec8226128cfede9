using Fiable.Formulas;
using Fiable.Numerics;

namespace Fiable.Sampling.Calls;

/// <summary>One evaluator's link to the external calls of its run.</summary>
/// <param name="pool">The calls of the run.</param>
/// <param name="problem">The evaluator's problem.</param>
/// <param name="failedIsSafe">Whether a point whose call failed is read as safe, instead of as a failure.</param>
/// <param name="allowance">The limit of a second pass.</param>
internal sealed class CallClient(CallPool pool, Problem problem, bool failedIsSafe, CallAllowance? allowance)
{
    private readonly HashSet<CallKey> further = [];
    private readonly List<RoundingGauge> gauges = [];
    private readonly string?[] failures = new string?[Evaluator.CapacityFor(problem)];
    private readonly int[] affected =
        [.. problem.LimitStates.Index().Where(state => Formula.SourcesIn(state.Item.Formula).Any(source => source is ExternalSource))
            .Select(state => state.Index)];

    private long block;
    private CancellationToken needed = pool.Closing;

    /// <summary>The calls asked for since the block began.</summary>
    public List<CallKey> Asked { get; private set; } = [];

    /// <summary>The relative rounding seen since the block began.</summary>
    public double Noise => gauges.Select(gauge => gauge.Noise).DefaultIfEmpty().Max();

    public static bool IsNeededBy(Problem problem) => problem.Program.Calls.Any(call => call.Source is ExternalSource);

    public void BeginBlock(long index, CancellationToken cancellation)
    {
        (block, needed, Asked) = (index, cancellation, []);
        further.Clear();
        Array.Clear(failures);
    }

    /// <summary>The evaluator of an external call; null for any other.</summary>
    public IResponseEvaluator? EvaluatorOf(SourceCall call)
    {
        if (call.Source is not ExternalSource source)
        {
            return null;
        }

        gauges.Add(new RoundingGauge(source, call.Inputs.Length, call.Keys.Count));
        return new Pooled(this, source, source.PlacesOf(call.Keys), gauges[^1]);
    }

    /// <summary>Gives the limit states their reading wherever a call of the last evaluation failed, and logs those points.</summary>
    public EvaluationLog ReadFailures(Block limitStates, int count)
    {
        EvaluationLog log = default;
        for (var row = 0; row < count; row++)
        {
            if (failures[row] is { } why)
            {
                foreach (var state in affected)
                {
                    limitStates[state, row] = failedIsSafe ? double.PositiveInfinity : double.NegativeInfinity;
                }

                log = log.Then(new EvaluationLog(0) { FailedCalls = 1, CallFailure = why });
                failures[row] = null;
            }
        }

        return log;
    }

    private CallOutcome[] Make(CallKey[] keys)
    {
        allowance?.Admit(further, keys);
        var outcomes = pool.Make(keys, block, needed);
        Asked.AddRange(keys);
        for (var row = 0; row < outcomes.Length; row++)
        {
            failures[row] ??= outcomes[row].Failure;
        }

        return outcomes;
    }

    private sealed class Pooled(CallClient client, ExternalSource source, int[] places, RoundingGauge gauge) : IResponseEvaluator
    {
        public void Evaluate(Block inputs, Block outputs, int count, CancellationToken cancellation)
        {
            CallKey[] keys = [.. Enumerable.Range(0, count).Select(row => new CallKey(source, new CallInputs(inputs.Row(row))))];
            foreach (var (row, outcome) in client.Make(keys).Index())
            {
                var values = Array.ConvertAll(places, place => outcome.Outputs?[place] ?? double.NaN);
                outputs.SetRow(row, values);
                if (outcome.Outputs is not null)
                {
                    gauge.See(keys[row].Inputs.Values, values);
                }
            }
        }

        public void Reset() => gauge.Reset();
    }
}

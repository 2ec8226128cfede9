using Fiable.Numerics;
using Fiable.Sampling.Calls;

namespace Fiable.Sampling;

/// <summary>
/// One block of work: its number, the thread's number (for scratch space only), a reset evaluator, and its own random numbers.
/// </summary>
/// <remarks>The thread's number is below <see cref="SolveOptions.Threads"/> of the analysis.</remarks>
internal readonly record struct Work(long Index, int Thread, Evaluator Evaluator, RandomStream Random);

/// <summary>The evaluators of one problem in a run, and the log of what they have done.</summary>
internal sealed class Workforce(Problem problem, Ledger ledger, bool counted) : IDisposable
{
    private readonly CallPool? calls = CallClient.IsNeededBy(problem) ? ledger.Calls : null;
    private readonly Evaluator?[] workers = new Evaluator?[ledger.Threads];
    private Evaluator? own;
    private EvaluationLog log;

    public Problem Problem => problem;

    /// <summary>False for a cheap stand-in, whose evaluations do not count.</summary>
    public bool Counted => counted;

    /// <summary>The evaluator for work on the method's own thread.</summary>
    public Evaluator Own => own ??= CreateOwn();

    public EvaluationLog Log => log.Then(own?.Log ?? default);

    /// <summary>Runs blocks on all threads, and hands them over in order until <paramref name="accept"/> has had enough.</summary>
    public void Run<T>(long stage, long first, long end, Func<Work, T> job, Func<T, EvaluationLog, bool> accept)
    {
        using var needed = calls is null ? null : CancellationTokenSource.CreateLinkedTokenSource(calls.Closing);
        new BlockRunner<(T, EvaluationLog, List<CallKey>?)>(first, end, Threads(), Compute, Accept, () => needed?.Cancel()).Run();

        (T, EvaluationLog, List<CallKey>?) Compute(int thread, long index)
        {
            var evaluator = workers[thread] ??= Create(ledger.Reading != Reading.Failure);
            evaluator.Reset();
            evaluator.Calls?.BeginBlock(index, needed!.Token);
            var value = job(new Work(index, thread, evaluator, new RandomStream(ledger.Seed, stage, index)));
            return (value, evaluator.Log, evaluator.Calls?.Asked);
        }

        bool Accept((T Value, EvaluationLog Log, List<CallKey>? Asked) done)
        {
            if (done.Asked is not null)
            {
                ledger.Use(done.Asked);
                calls!.WatchOpening(done.Asked);
            }

            return accept(done.Value, done.Log);
        }
    }

    public void Record(EvaluationLog done, bool sampled)
    {
        log = log.Then(done);
        ledger.Settled += counted ? done.Count : 0;
        ledger.Sampled += counted && sampled ? done.Count : 0;
    }

    /// <summary>Tells the ledger of the calls of the method's own thread.</summary>
    public void CollectCalls()
    {
        if (own?.Calls is { } client)
        {
            ledger.Use(client.Asked);
            client.Asked.Clear();
        }
    }

    public void Dispose()
    {
        CollectCalls();
        if (own is not null)
        {
            ledger.Counting.Remove(own);
            Record(own.Log, sampled: false);
        }

        foreach (var evaluator in workers.Append(own))
        {
            evaluator?.Dispose();
        }

        own = null;
        Array.Clear(workers);
    }

    // Blocks that wait for calls cost no processor time, but those beyond the budget would only waste calls.
    private int Threads() => calls is null ? ledger.ComputingThreads
        : (int)Math.Min(ledger.Threads, Math.Max(ledger.ComputingThreads, ledger.EvaluationsLeft / Evaluator.CapacityFor(problem)));

    private Evaluator CreateOwn()
    {
        var evaluator = Create(ledger.Reading == Reading.Safe);
        ledger.Counting.AddRange(counted ? [evaluator] : []);
        return evaluator;
    }

    private Evaluator Create(bool failedIsSafe) =>
        new(problem, calls is null ? null : new CallClient(calls, problem, failedIsSafe, ledger.Allowance), ledger.Cancellation);
}

using System.Runtime.ExceptionServices;

namespace Fiable.Sampling.Calls;

/// <summary>All the external calls of a run. Each is made once, and kept in the checkpoint as soon as it ends.</summary>
internal sealed class CallPool : IDisposable
{
    /// <summary>When so many first points all fail, the fault is taken to lie in the set-up.</summary>
    public const int Opening = 5;

    private readonly Lock gate = new();
    private readonly ICheckpoint? checkpoint;
    private readonly CallQueue queue;
    private readonly CancellationTokenSource closing;
    private readonly Dictionary<CallKey, CallOutcome> finished = [];
    private readonly Dictionary<CallKey, PendingCall> pending = [];
    private readonly OrderedDictionary<CallKey, string?> openingFailures = [];
    private readonly List<CallKey> heldBack = [];
    private bool works;
    private ExceptionDispatchInfo? error;

    public CallPool(ICallHost host, ICheckpoint? checkpoint, CancellationToken cancellation)
    {
        this.checkpoint = checkpoint;
        Width = host.Width;
        queue = new CallQueue(host, Break);
        closing = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
    }

    /// <inheritdoc cref="ICallHost.Width"/>
    public int Width { get; }

    /// <summary>Cancelled with the run, and when the pool is disposed.</summary>
    public CancellationToken Closing => closing.Token;

    /// <summary>The outcomes of these calls.</summary>
    /// <param name="keys">The calls.</param>
    /// <param name="block">The block that asks; 0 too for the method's own thread.</param>
    /// <param name="cancellation">Linked to <see cref="Closing"/>.</param>
    public CallOutcome[] Make(CallKey[] keys, long block, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var tasks = Start(keys, block, cancellation);
        var outcomes = new CallOutcome[keys.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            Task.WaitAny([tasks[i]], cancellation);
            outcomes[i] = tasks[i].GetAwaiter().GetResult();
            if (block == 0)
            {
                // No block comes before it, so it need not wait to be accepted.
                WatchOpening([keys[i]]);
            }
        }

        return outcomes;
    }

    /// <summary>Sees finished calls in an order that no thread count changes, and stops the run if the first ones all failed.</summary>
    public void WatchOpening(IReadOnlyList<CallKey> keys)
    {
        lock (gate)
        {
            foreach (var key in keys.TakeWhile(_ => !works))
            {
                var outcome = Known(key)!;
                works = outcome.Outputs is not null;
                if (works)
                {
                    heldBack.ForEach(failed => checkpoint?.Keep(failed.Inputs, finished[failed]));
                }
                else if (openingFailures.TryAdd(key, outcome.Failure) && openingFailures.Count >= Opening)
                {
                    RefuseIfUnsound();
                }
            }
        }
    }

    /// <summary>Refuses a run whose calls could not be made, even if its method has passed over that, or have all failed.</summary>
    public void RefuseIfUnsound()
    {
        lock (gate)
        {
            if (!works && openingFailures.Count > 0)
            {
                var where = openingFailures.Count == 1 ? "the first point" : $"any of the first {openingFailures.Count} points";
                error ??= ExceptionDispatchInfo.Capture(
                    new AnalysisException($"The solver gave no result at {where}. {openingFailures.GetAt(0).Value}"));
            }

            error?.Throw();
        }
    }

    public void Dispose()
    {
        closing.Cancel();
        queue.Dispose();
        closing.Dispose();
    }

    private CallOutcome? Known(CallKey key) => finished.GetValueOrDefault(key) ?? checkpoint?.Find(key.Inputs);

    private Task<CallOutcome>[] Start(CallKey[] keys, long block, CancellationToken cancellation)
    {
        lock (gate)
        {
            error?.Throw();
            List<PendingCall> fresh = [];
            var tasks = Array.ConvertAll(keys, key =>
            {
                if (Known(key) is { } known)
                {
                    return Task.FromResult(known);
                }

                if (!pending.TryGetValue(key, out var call) || call.Cancellation.IsCancellationRequested)
                {
                    fresh.Add(pending[key] = call = new PendingCall(key, Finish, cancellation));
                }

                return call.Completion.Task;
            });
            queue.Add(fresh, block);
            return tasks;
        }
    }

    private void Finish(PendingCall call, CallOutcome outcome)
    {
        lock (gate)
        {
            if (!finished.TryAdd(call.Key, outcome))
            {
                return;
            }

            // Until the set-up is known to work, failures are not kept: mending it must not need a new checkpoint.
            if (works || outcome.Outputs is not null)
            {
                checkpoint?.Keep(call.Key.Inputs, outcome);
            }
            else
            {
                heldBack.Add(call.Key);
            }

            // A cancelled call may still end, and then serves the one that took its place.
            pending.Remove(call.Key, out var awaited);
            awaited!.Completion.TrySetResult(outcome);
        }
    }

    private void Break(Exception cause)
    {
        lock (gate)
        {
            error ??= ExceptionDispatchInfo.Capture(cause);
            foreach (var call in pending.Values)
            {
                call.Completion.TrySetException(cause);
            }
        }
    }
}

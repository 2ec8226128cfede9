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
                // Only these are asked for in an order that no thread count changes.
                WatchOpening(keys[i], outcomes[i]);
            }
        }

        return outcomes;
    }

    /// <summary>Refuses a run that ends before its opening does, with nothing but failed calls.</summary>
    public void RefuseIfOnlyFailures()
    {
        if (!works && openingFailures.Count > 0)
        {
            var where = openingFailures.Count == 1 ? "the first point" : $"each of the first {openingFailures.Count} points";
            throw new AnalysisException($"The solver gave no result at {where}. {openingFailures.GetAt(0).Value}");
        }
    }

    public void Dispose()
    {
        closing.Cancel();
        queue.Dispose();
        closing.Dispose();
    }

    private Task<CallOutcome>[] Start(CallKey[] keys, long block, CancellationToken cancellation)
    {
        lock (gate)
        {
            error?.Throw();
            List<PendingCall> fresh = [];
            var tasks = Array.ConvertAll(keys, key =>
            {
                if ((finished.GetValueOrDefault(key) ?? checkpoint?.Find(key.Inputs)) is { } known)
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

    private void WatchOpening(CallKey key, CallOutcome outcome)
    {
        lock (gate)
        {
            if (works)
            {
                return;
            }

            works = outcome.Outputs is not null;
            if (works)
            {
                heldBack.ForEach(failed => checkpoint?.Keep(failed.Inputs, finished[failed]));
            }
            else if (openingFailures.TryAdd(key, outcome.Failure) && openingFailures.Count >= Opening)
            {
                RefuseIfOnlyFailures();
            }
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

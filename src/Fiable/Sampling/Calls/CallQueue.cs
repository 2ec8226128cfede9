namespace Fiable.Sampling.Calls;

/// <summary>Feeds calls to a host, the earliest block's first, so that blocks which may never be needed only fill idle places.</summary>
/// <param name="host">Makes the calls.</param>
/// <param name="broken">Learns of an error that is no single point's fault.</param>
internal sealed class CallQueue(ICallHost host, Action<Exception> broken) : IDisposable
{
    private static readonly TimeSpan Gathering = TimeSpan.FromMilliseconds(50);

    private readonly object gate = new();
    private readonly PriorityQueue<PendingCall, (long Block, long Arrival)> waiting = new();
    private readonly List<Task> runners = [];
    private long arrivals;
    private bool closed;

    public void Add(IReadOnlyList<PendingCall> calls, long block)
    {
        lock (gate)
        {
            foreach (var call in calls)
            {
                waiting.Enqueue(call, (block, arrivals++));
                Monitor.Pulse(gate);
                if (runners.Count < host.Batches)
                {
                    runners.Add(
                        Task.Factory.StartNew(Serve, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
                }
            }
        }
    }

    /// <summary>Waits for the calls under way, which should have been cancelled.</summary>
    public void Dispose()
    {
        Close();
        Task.WaitAll(runners);
    }

    private void Close()
    {
        lock (gate)
        {
            closed = true;
            Monitor.PulseAll(gate);
        }
    }

    private void Serve()
    {
        while (Take() is { } batch)
        {
            try
            {
                host.Run(batch);
            }
            catch (OperationCanceledException)
            {
                // Those who asked have already stopped waiting.
            }
            catch (Exception error)
            {
                Close();
                broken(error);
            }
        }
    }

    private List<PendingCall>? Take()
    {
        lock (gate)
        {
            List<PendingCall> batch = [];
            while (!closed && batch.Count == 0)
            {
                if (waiting.Count == 0)
                {
                    Monitor.Wait(gate);
                    continue;
                }

                while (waiting.Count < host.BatchSize && !closed && Monitor.Wait(gate, Gathering))
                {
                    // More calls keep arriving from other blocks, and may as well join this batch.
                }

                while (batch.Count < host.BatchSize && waiting.TryDequeue(out var call, out _))
                {
                    if (!call.Cancellation.IsCancellationRequested)
                    {
                        batch.Add(call);
                    }
                }
            }

            return closed ? null : batch;
        }
    }
}

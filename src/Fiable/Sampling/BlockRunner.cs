using System.Runtime.ExceptionServices;

namespace Fiable.Sampling;

/// <summary>
/// Runs numbered blocks on several threads and hands their results over in order, so that the thread count changes nothing.
/// </summary>
/// <remarks><c>abandon</c> is called once no further block is needed, so that blocks under way can be cut short.</remarks>
internal sealed class BlockRunner<T>(
    long first, long end, int threads, Func<int, long, T> work, Func<T, bool> accept, Action? abandon = null)
{
    private readonly object gate = new();
    private readonly Dictionary<long, (T? Value, ExceptionDispatchInfo? Error)> finished = [];
    private long started = first;
    private long accepted = first;
    private bool stopped;
    private ExceptionDispatchInfo? error;

    /// <summary>
    /// Runs work(thread, block) until the blocks end or accept returns false. An error counts only when its block's turn comes.
    /// </summary>
    public void Run()
    {
        var helpers = new Task[Math.Max(0, Math.Min(threads, end - started) - 1)];
        for (var i = 0; i < helpers.Length; i++)
        {
            var thread = i + 1;
            helpers[i] =
                Task.Factory.StartNew(() => Work(thread), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        Work(0);
        Task.WaitAll(helpers);
        error?.Throw();
    }

    private void Work(int thread)
    {
        while (Take() is { } block)
        {
            (T?, ExceptionDispatchInfo?) outcome;
            try
            {
                outcome = (work(thread, block), null);
            }
            catch (Exception exception)
            {
                outcome = (default, ExceptionDispatchInfo.Capture(exception));
            }

            lock (gate)
            {
                finished[block] = outcome;
                HandOver();
                Monitor.PulseAll(gate);
            }
        }
    }

    private long? Take()
    {
        lock (gate)
        {
            // Running only a little ahead of the slowest block keeps memory flat.
            while (!stopped && started - accepted >= 16L * threads)
            {
                Monitor.Wait(gate);
            }

            return stopped || started >= end ? null : started++;
        }
    }

    private void HandOver()
    {
        while (!stopped && finished.Remove(accepted, out var outcome))
        {
            accepted++;
            try
            {
                outcome.Error?.Throw();
                stopped = !accept(outcome.Value!);
            }
            catch (Exception exception)
            {
                (stopped, error) = (true, ExceptionDispatchInfo.Capture(exception));
            }

            if (stopped)
            {
                abandon?.Invoke();
            }
        }
    }
}

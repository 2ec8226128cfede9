using System.Runtime.InteropServices;
using Fiable.IO.Checkpoints;
using Fiable.Sampling.Calls;

namespace Fiable.IO.Slurm;

/// <summary>Has solver calls made by Slurm tasks: slow ones one to a task, quick ones several.</summary>
internal sealed class ClusterCalls(SlurmCluster cluster, RunFolder folder, Dispatcher dispatcher) : ICallHost
{
    private const string Extension = ".call";
    private const int MostBlocks = 1024;

    private double seconds;
    private long timed;

    public int Width => Math.Min(cluster.Tasks, MostBlocks);

    public int Batches => 1;

    /// <summary>The first batch is small: it times the solver, and shows a faulty set-up before the cluster is filled with it.</summary>
    public int BatchSize => timed == 0 ? Math.Min(cluster.Tasks, CallPool.Opening)
        : cluster.Tasks * (int)Math.Clamp(cluster.TaskTime.TotalSeconds * timed / seconds, 1, 1000);

    /// <summary>Drops the failures that an earlier run left, so that they are tried again.</summary>
    public void ForgetFailures()
    {
        foreach (var path in folder.ResultNames().Where(name => name.EndsWith(Extension, StringComparison.Ordinal)).Select(folder.Result))
        {
            if (Request.Read<CallReport>(path).Outputs is null)
            {
                File.Delete(path);
            }
        }
    }

    public void Run(IReadOnlyList<PendingCall> calls)
    {
        var open = new Dictionary<string, PendingCall>();
        foreach (var call in calls)
        {
            open[RunIdentity.Digest(MemoryMarshal.AsBytes(call.Key.Inputs.Values.AsSpan())) + Extension] = call;
        }

        List<string> names = [.. open.Keys];
        var tasks = (int)Math.Clamp(timed == 0 ? names.Count : names.Count * seconds / timed / cluster.ShortestSeconds, 1, cluster.Tasks);
        List<CallOrder[]> plan =
            [.. names.Select(name => new CallOrder(name, open[name].Key.Inputs.Values)).Chunk(((names.Count - 1) / tasks) + 1)];
        dispatcher.Run(() =>
        {
            foreach (var name in folder.ResultNames().Where(open.ContainsKey))
            {
                var report = Request.Read<CallReport>(folder.Result(name));
                (seconds, timed) = (seconds + report.Seconds, timed + 1);
                open[name].Finish(new CallOutcome(report.Outputs, report.Failure));
                open.Remove(name);
            }

            return [.. plan.Select(task => new TaskOrder([.. task.Where(IsAwaited)])).Where(task => task.Calls.Count > 0)];
        });

        // They are in the checkpoint now. Until here they told a requeued task what it need not do again.
        names.FindAll(name => !open.ContainsKey(name)).ForEach(name => File.Delete(folder.Result(name)));

        bool IsAwaited(CallOrder order) => open.TryGetValue(order.Name, out var call) && !call.Cancellation.IsCancellationRequested;
    }
}

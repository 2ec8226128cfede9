using System.Diagnostics;
using Fiable.Sampling;

namespace Fiable.IO.Slurm;

/// <summary>
/// Has the blocks of long sampling stages computed by Slurm tasks. The clock decides who computes a block, never what it is.
/// </summary>
internal sealed class ClusterStages(SlurmCluster cluster, RunFolder folder, Dispatcher dispatcher, int threads) : IStageHost
{
    /// <summary>A round adds at most so many times the work done, as nobody knows how soon the stage will have enough.</summary>
    private const double Growth = 30;

    private double blockSeconds;

    public void Run(ISampleStage stage)
    {
        var (clock, before) = (Stopwatch.StartNew(), stage.Next);
        stage.RunHere(() => clock.Elapsed.TotalSeconds < cluster.ShortestSeconds / 2);
        blockSeconds = clock.Elapsed.TotalSeconds * Math.Min(threads, stage.Next - before) / (stage.Next - before);
        if (!stage.IsOver && (stage.End - stage.Next) * blockSeconds < cluster.ShortestSeconds)
        {
            stage.RunHere(() => true);
        }

        while (!stage.IsOver)
        {
            var plan = Plan(stage, Collect(stage));
            stage.Save();
            dispatcher.Run(() => Collect(stage) is var ready && stage.IsOver ? []
                : [.. plan.Where(range => range.End > stage.Next && !ready.Contains(range)).Select(range => new TaskOrder([], range))]);
            stage.Save();
            foreach (var used in Ready(stage).Where(range => range.End <= stage.Next))
            {
                File.Delete(folder.Result(used.Name));
            }
        }
    }

    private HashSet<BlockRange> Ready(ISampleStage stage) =>
    [
        .. folder.ResultNames().Select(BlockRange.Named).OfType<BlockRange>()
            .Where(range => range.Stage == stage.Number && range.Signature == stage.Signature),
    ];

    /// <summary>Adds the blocks whose turn has come, and gives all the ranges that are ready.</summary>
    private HashSet<BlockRange> Collect(ISampleStage stage)
    {
        var ready = Ready(stage);
        foreach (var range in ready.OrderBy(range => range.First))
        {
            if (stage.IsOver || stage.Next < range.First || stage.Next >= range.End)
            {
                continue;
            }

            using var reader = new BinaryReader(new MemoryStream(File.ReadAllBytes(folder.Result(range.Name))));
            blockSeconds = reader.ReadDouble() / (range.End - range.First);
            for (var block = range.First; !stage.IsOver && reader.BaseStream.Position < reader.BaseStream.Length; block++)
            {
                stage.Import(block, reader);
            }

            if (!stage.IsOver && stage.Next < range.End)
            {
                // The task stopped at a block that gives an error, which must be raised here.
                stage.RunHere(() => stage.Next < range.End);
            }
        }

        return ready;
    }

    /// <summary>The ranges of the next round, around those that an earlier run has left.</summary>
    private List<BlockRange> Plan(ISampleStage stage, HashSet<BlockRange> ready)
    {
        var wanted = Math.Min(stage.End - stage.Next, Growth * stage.Next);
        var seconds = Math.Clamp(wanted * blockSeconds / cluster.Tasks, cluster.ShortestSeconds, cluster.TaskTime.TotalSeconds);
        var size = (long)Math.Clamp(Math.Ceiling(seconds / blockSeconds), 1, 1e6);
        List<BlockRange> plan = [];
        for (var first = stage.Next; first < stage.Next + wanted && plan.Count < cluster.Tasks;)
        {
            var next = ready.Where(range => range.End > first).MinBy(range => range.First);
            if (next?.First <= first)
            {
                first = next.End;
                continue;
            }

            plan.Add(new BlockRange(stage.Number, stage.Signature, first, Math.Min(first + size, next?.First ?? stage.End)));
            first = plan[^1].End;
        }

        return plan;
    }
}

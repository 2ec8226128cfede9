using System.Diagnostics;
using Fiable.IO.Solvers;

namespace Fiable.IO.Slurm;

/// <summary>
/// Submits tasks and waits for their results. Slurm requeues what a lost node held; what it gives up on is submitted again.
/// </summary>
/// <param name="queue">The run's jobs.</param>
/// <param name="folder">The run's folder.</param>
/// <param name="worker">The command of a task, before its folder and its number.</param>
/// <param name="request">The request as the run stands, without its tasks.</param>
/// <param name="note">Tells the user.</param>
internal sealed class Dispatcher(
    SlurmQueue queue, RunFolder folder, IReadOnlyList<string> worker, Func<Request> request, Action<string> note)
    : IDisposable
{
    /// <summary>After so many submissions in a row from which no task came back, the fault is not the cluster's.</summary>
    private const int MostFruitless = 2;

    /// <summary>Seconds that a result may take to show after its task has left the queue.</summary>
    private const double FileLag = 1;

    /// <summary>Jobs whose results have all come. They are left to end by themselves, so that the accounts show them completed.</summary>
    private readonly List<string> delivered = [];

    /// <summary>Has tasks done until none is awaited.</summary>
    /// <param name="collect">Takes in the results that have come, and gives the tasks that are still awaited.</param>
    public void Run(Func<IReadOnlyList<TaskOrder>> collect)
    {
        var (awaited, fruitless) = (collect(), 0);
        while (awaited.Count > 0)
        {
            var job = WorkFolder.Create(folder.Jobs, "");
            Request.Write(RunFolder.RequestIn(job), request() with { Tasks = awaited });
            var (ordered, isDelivered) = (awaited, false);
            try
            {
                var ids = queue.Submit(job, awaited.Count, [.. worker, job]);
                note($"Submitted {awaited.Count} task{(awaited.Count == 1 ? "" : "s")} to Slurm as job {string.Join(", ", ids)}.");
                awaited = Wait(ids, collect);
                isDelivered = folder.ResultNames().IsSupersetOf(ordered.SelectMany(task => task.ResultNames()));
                delivered.AddRange(isDelivered ? ids : []);
            }
            finally
            {
                if (!isDelivered)
                {
                    CancelJobs();
                }
            }

            fruitless = Size(awaited) < Size(ordered) ? 0 : fruitless + 1;
            if (fruitless == MostFruitless)
            {
                throw new AnalysisException($"Slurm's tasks ended without a result. {FirstLog(job)}");
            }
        }

        WorkFolder.Remove(folder.Jobs);
    }

    /// <summary>Leaves no job behind, such as a requeued task whose first run gave its result after all.</summary>
    public void Dispose()
    {
        for (var asked = 0; delivered.Count > 0 && queue.HasAny(delivered); asked++)
        {
            if (asked == 2)
            {
                CancelJobs();
                return;
            }

            Thread.Sleep(TimeSpan.FromSeconds(0.5));
        }
    }

    private static int Size(IReadOnlyList<TaskOrder> tasks) => tasks.Sum(task => task.ResultNames().Count());

    private static string FirstLog(string job) =>
        new DirectoryInfo(job).EnumerateFiles("*.log").FirstOrDefault(log => log.Length > 0) is { } said
        ? $"{said.FullName} says: {SolverMessage.Gist(File.ReadAllText(said.FullName))}"
        : $"They left no message in {job}. Check that the nodes share this folder, and that the jobs were not cancelled.";

    private void CancelJobs()
    {
        if (!queue.Cancel())
        {
            note($"Slurm did not confirm that this run's jobs are cancelled. To be sure: scancel --name={queue}");
        }
    }

    // The folder is looked at often and the controller ever more seldom, as Slurm's manual asks.
    private IReadOnlyList<TaskOrder> Wait(List<string> ids, Func<IReadOnlyList<TaskOrder>> collect)
    {
        var clock = Stopwatch.StartNew();
        var (askAt, giveUpAt) = (1.0, double.PositiveInfinity);
        while (true)
        {
            var seconds = clock.Elapsed.TotalSeconds;
            var awaited = collect();
            if (awaited.Count == 0 || seconds > giveUpAt)
            {
                return awaited;
            }

            if (seconds > askAt)
            {
                (askAt, giveUpAt) = queue.HasAny(ids) ? (seconds + Math.Clamp(seconds / 2, 1, 60), giveUpAt)
                    : (double.PositiveInfinity, clock.Elapsed.TotalSeconds + FileLag);
            }

            Thread.Sleep(TimeSpan.FromSeconds(Math.Clamp(seconds / 50, 0.05, 0.5)));
        }
    }
}

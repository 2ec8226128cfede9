using Fiable.IO.Checkpoints;
using Fiable.IO.Files;
using Fiable.IO.Models;
using Fiable.Sampling;

namespace Fiable.IO.Slurm;

/// <summary>One run on a cluster. The method itself runs here, and its folder is named after it, so the same run finds it again.</summary>
/// <param name="cluster">The cluster.</param>
/// <param name="open">Opens the checkpoint, given the path that it has unless the user named one.</param>
/// <param name="note">Tells the user.</param>
/// <param name="command">Runs Slurm's commands.</param>
internal sealed class ClusterRun(
    SlurmCluster cluster, Func<string, RunIdentity, Checkpoint> open, Action<string> note, SlurmCommand command)
{
    public Result Solve(Model model, Method method, SolveOptions options, CancellationToken cancellation)
    {
        var identity = new RunIdentity(model, method, options);
        var shared = Directory.Exists(cluster.Folder) ? Path.GetFullPath(cluster.Folder)
            : throw new InputException(cluster.Folder, "There is no such folder.");
        var folder = new RunFolder(Path.Combine(shared, $"fiable-run-{identity.ToString()[..12]}"));
        var queue = new SlurmQueue($"fiable-{RunIdentity.Digest(folder.Path)[..16]}", cluster.SbatchOptions, command);
        var isResumed = Directory.Exists(folder.Path);
        try
        {
            Directory.CreateDirectory(folder.Results);
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException(cluster.Folder, "The folder cannot be written: permission is denied.");
        }

        var held = Journal.Hold(folder.Lock);
        var keep = isResumed;
        try
        {
            using var checkpoint = open(folder.Checkpoint, identity);
            if (isResumed)
            {
                // A killed run leaves its jobs behind. Their finished results are picked up as they are needed.
                queue.Cancel();
            }

            var request = new Request(
                Request.ThisVersion, folder.Path, Path.GetFullPath(model.File.Path), model.File.Text, new(model.Constants),
                new(identity.Parts), MethodRecord.Write(method), options.Seed, options.TargetCov, options.MaxEvaluations);
            string[] worker = [.. cluster.Tool, "worker", .. model.Solver is null ? [] : new[] { "--allow-solver" }];
            using var dispatcher = new Dispatcher(queue, folder, worker, BeforeSubmission, note);

            // Waiting in the queue is no reason to stop, so only a limit on time that the user set holds.
            var patient = options with { MaxTime = options.MaxTime ?? TimeSpan.MaxValue };
            var result = model.Problem.Solve(method, patient, VenueOf(folder, checkpoint, dispatcher, options.Threads), cancellation);
            if (!keep && !cancellation.IsCancellationRequested)
            {
                note("No part of this run was long enough to be worth a Slurm job.");
            }

            // The same run can be given more time, and one with a solver more evaluations.
            var canGoFurther = result.Status == Status.Incomplete && (options.MaxTime is not null || model.Solver is not null);
            keep &= canGoFurther || cancellation.IsCancellationRequested;
            return result;

            Request BeforeSubmission()
            {
                keep = true;
                return request with { Stages = [.. checkpoint.Content.Stages.Values] };
            }
        }
        finally
        {
            held.Dispose();
            if (keep)
            {
                note($"The work so far is kept in {folder.Path}.");
            }
            else
            {
                folder.Clear();
            }
        }
    }

    private Venue VenueOf(RunFolder folder, Checkpoint checkpoint, Dispatcher dispatcher, int threads)
    {
        var calls = new ClusterCalls(cluster, folder, dispatcher);
        if (checkpoint.Content.Calls.Count == 0)
        {
            calls.ForgetFailures();
        }

        return new Venue(checkpoint, new ClusterStages(cluster, folder, dispatcher, Math.Min(threads, Environment.ProcessorCount)), calls);
    }
}

using Fiable.IO.Checkpoints;
using Fiable.IO.Files;
using Fiable.IO.Models;
using Fiable.IO.Slurm;
using Fiable.IO.Text;
using Fiable.Methods;
using Fiable.Sampling;

namespace Fiable.IO;

/// <summary>Where the work of a run is done and kept. Neither changes a digit of the result. Immutable.</summary>
public sealed record Execution
{
    /// <summary>The file that keeps finished work. If it exists, the run goes on from it. Default: none.</summary>
    public string? Checkpoint { get; init; }

    /// <summary>The cluster that does the work. Default: none, so this machine does.</summary>
    public SlurmCluster? Cluster { get; init; }

    /// <summary>Receives a line, on any thread, when a run is resumed or jobs are submitted.</summary>
    public Action<string>? Log { get; init; }

    internal SlurmCommand SlurmCommand { get; init; } = SlurmQueue.Installed;

    /// <summary>Computes the failure probability of a model.</summary>
    /// <param name="model">The model.</param>
    /// <param name="method">The method. Default: <see cref="Auto"/>.</param>
    /// <param name="options">The target error, seed and limits.</param>
    /// <param name="cancellation">Stops the work, and cancels the run's jobs. The result is then the estimate so far.</param>
    /// <exception cref="InputException">The checkpoint belongs to another run, or the model's solver was not allowed.</exception>
    /// <exception cref="AnalysisException">The method can give no result, or the cluster cannot do the work.</exception>
    /// <exception cref="IOException">The disk is full. The finished work is safe.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled before there was any estimate.</exception>
    public Result Solve(Model model, Method? method = null, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        var problem = model.Problem;
        model.Solver?.Source.CheckPermission();
        (method, options) = (method ?? new Auto(), options ?? new SolveOptions());
        if (Cluster is not null)
        {
            var run = new ClusterRun(Cluster, (path, identity) => Open(Checkpoint ?? path, identity), Log ?? (_ => { }), SlurmCommand);
            return run.Solve(model, method, options, cancellation);
        }

        using var checkpoint = Checkpoint is null ? null : Open(Checkpoint, new RunIdentity(model, method, options));
        return problem.Solve(method, options, new Venue(checkpoint), cancellation);
    }

    private Checkpoint Open(string path, RunIdentity identity)
    {
        var checkpoint = new Checkpoint(path, identity);
        var (calls, blocks) = (checkpoint.Content.Calls.Count, checkpoint.Content.Stages.Values.Sum(stage => stage.Blocks));
        if (calls + blocks > 0)
        {
            Log?.Invoke(
                $"Resuming from {path}, which holds {Digits.Count(calls + blocks)} {(calls > 0 ? "solver calls" : "blocks of samples")}.");
        }

        return checkpoint;
    }
}

using System.Diagnostics;
using Fiable.IO.Checkpoints;
using Fiable.IO.Files;
using Fiable.IO.Models;
using Fiable.Sampling;
using Fiable.Sampling.Calls;

namespace Fiable.IO.Slurm;

/// <summary>
/// One task on a node: it rebuilds the run, does its part unless that is done, and leaves the result in the shared folder.
/// </summary>
internal static class Worker
{
    public static void Run(string job, int task, bool allowSolver, int threads, CancellationToken cancellation)
    {
        var path = RunFolder.RequestIn(job);
        var request = Request.Read<Request>(path);
        if (request.Version != Request.ThisVersion)
        {
            throw new InputException(path, $"This node has Fiable {Request.ThisVersion}, and the run was started with {request.Version}.");
        }

        var order = request.Tasks.ElementAtOrDefault(task) ?? throw new InputException(path, $"There is no task {task}.");
        var (folder, method) = (new RunFolder(request.Folder), MethodRecord.Read(request.Method));
        var model = ModelFile.Parse(request.ModelText, request.ModelPath).Build(request.Constants, allowSolver);
        var options = new SolveOptions
        {
            Seed = request.Seed,
            TargetCov = request.TargetCov,
            MaxEvaluations = request.MaxEvaluations,
            MaxTime = TimeSpan.MaxValue,
            Threads = threads,
        };
        if (new RunIdentity(model, method, options).DifferenceFrom(request.Identity) is { } difference)
        {
            throw new InputException(request.ModelPath, $"The run was started with {difference} than this node finds.");
        }

        foreach (var call in order.Calls.Where(call => !File.Exists(folder.Result(call.Name))))
        {
            var clock = Stopwatch.StartNew();
            var outcome = model.Solver!.Source.Call(call.Inputs, folder.Work, () => folder.Failed, cancellation);
            Request.Write(folder.Result(call.Name), new CallReport(outcome.Outputs, outcome.Failure, clock.Elapsed.TotalSeconds));
        }

        if (order.Blocks is { } range && !File.Exists(folder.Result(range.Name)))
        {
            var replay = new Replay(request.Stages, range, folder.Result(range.Name), threads);
            try
            {
                model.Problem.Solve(method, options, new Venue(replay, replay), cancellation);
                cancellation.ThrowIfCancellationRequested();
                throw replay.OtherDigits();
            }
            catch (ArrivedException)
            {
                // The blocks are written, and the rest of the method is not this task's concern.
            }
        }
    }

    /// <summary>Takes the method to the stage in question, with the totals of the stages before it, and computes the range there.</summary>
    private sealed class Replay(IReadOnlyList<StageState> stages, BlockRange range, string path, int threads) : ICheckpoint, IStageHost
    {
        public CallOutcome? Find(CallInputs inputs) => null;

        public StageState? Find(long stage) => stages.FirstOrDefault(state => state.Stage == stage);

        public void Keep(CallInputs inputs, CallOutcome outcome)
        {
        }

        public void Keep(StageState state)
        {
        }

        public Exception OtherDigits() => new AnalysisException("This node gives other digits than the machine that started the run.");

        public void Run(ISampleStage stage)
        {
            if (stage.Number < range.Stage)
            {
                stage.RunHere(() => true);
                return;
            }

            using var tallies = new MemoryStream();
            using var writer = new BinaryWriter(tallies);
            var clock = Stopwatch.StartNew();
            writer.Write(0.0);
            stage.Export(stage.Signature == range.Signature ? range.First : throw OtherDigits(), range.End, writer);

            // The file starts with the processor time, from which the next tasks are sized.
            tallies.Position = 0;
            writer.Write(clock.Elapsed.TotalSeconds * threads);
            using var file = new OutputFile(path);
            tallies.WriteTo(file.Stream);
            file.Commit();
            throw new ArrivedException();
        }
    }

    private sealed class ArrivedException : Exception;
}

using Fiable.IO.Files;
using Fiable.Sampling;
using Fiable.Sampling.Calls;

namespace Fiable.IO.Checkpoints;

/// <summary>The file in which one run keeps its finished work.</summary>
internal sealed class Checkpoint : ICheckpoint, IDisposable
{
    /// <summary>The bytes of outdated totals from which the file is written afresh.</summary>
    private const long MostOutdated = 1 << 20;

    private const string Advice = "It is left as it is: name another file, or delete it to start again.";

    private readonly string path;
    private readonly Journal journal;
    private long outdated;

    /// <summary>Opens the checkpoint of this run, or starts it.</summary>
    /// <exception cref="InputException">The file is something else, belongs to another run, or is in use.</exception>
    public Checkpoint(string path, RunIdentity run, Func<string, FileStream>? open = null)
    {
        this.path = path;
        journal = new Journal(path, open);
        try
        {
            var bytes = journal.ReadAll();
            Content = bytes.Length > 0 ? CheckpointContent.Read(path, bytes) : new CheckpointContent { Run = run.Parts };
            if (run.DifferenceFrom(Content.Run) is { } difference)
            {
                throw new InputException(path, $"This checkpoint was made with {difference}. {Advice}");
            }

            if (bytes.Length == 0)
            {
                journal.Replace(Content.Write);
            }

            journal.MakeRoom();
        }
        catch
        {
            journal.Dispose();
            throw;
        }
    }

    /// <summary>The calls that the file held when it was opened, and the stages as they stand.</summary>
    public CheckpointContent Content { get; }

    public CallOutcome? Find(CallInputs inputs) => Content.Calls.GetValueOrDefault(inputs);

    public StageState? Find(long stage) => Content.Stages.GetValueOrDefault(stage);

    // Inputs that are not finite never reach the solver, so there is nothing to save by keeping them.
    public void Keep(CallInputs inputs, CallOutcome outcome)
    {
        if (inputs.Values.All(double.IsFinite))
        {
            journal.Append(CheckpointContent.LineOf(inputs, outcome));
        }
    }

    public void Keep(StageState state)
    {
        var line = CheckpointContent.LineOf(state);
        outdated += Content.Stages.ContainsKey(state.Stage) ? line.Length : 0;
        Content.Stages[state.Stage] = state;
        if (outdated < MostOutdated)
        {
            journal.Append(line);
            return;
        }

        journal.Replace(Content.Write);
        outdated = 0;
    }

    public Exception OtherDigits() => new InputException(
        path, $"This checkpoint was made by another release of Fiable, or on another kind of machine, that gives other digits. {Advice}");

    public void Dispose() => journal.Dispose();
}

using Fiable.Sampling.Calls;

namespace Fiable.Sampling;

/// <summary>Where the work of a run is done and kept. None of it changes a digit. Null means on this machine, and nowhere.</summary>
internal sealed record Venue(ICheckpoint? Checkpoint = null, IStageHost? Stages = null, ICallHost? Calls = null);

/// <summary>
/// The finished work of one run. A method is repeatable, so a run resumes by starting again and finding its work done.
/// A run with an external source keeps its calls; any other keeps the totals of its sampling stages.
/// </summary>
internal interface ICheckpoint
{
    CallOutcome? Find(CallInputs inputs);

    StageState? Find(long stage);

    void Keep(CallInputs inputs, CallOutcome outcome);

    void Keep(StageState state);

    /// <summary>The error for a stored stage that this run would have sampled differently.</summary>
    Exception OtherDigits();
}

/// <summary>How far a sampling stage has come.</summary>
/// <param name="Stage">Its number in the run.</param>
/// <param name="Blocks">The number of blocks added up.</param>
/// <param name="Signature">A digest of the first block, which only a run with the same digits can repeat.</param>
/// <param name="Total">What the blocks add up to. Only a run with the same signature can read it.</param>
internal sealed record StageState(long Stage, long Blocks, string Signature, byte[] Total);

/// <summary>Decides where the blocks of a sampling stage are computed.</summary>
internal interface IStageHost
{
    /// <summary>Gives the stage its blocks until it is over, or the run is out of time.</summary>
    void Run(ISampleStage stage);
}

/// <summary>A sampling stage as its host sees it.</summary>
internal interface ISampleStage
{
    long Number { get; }

    /// <summary>The <see cref="StageState.Signature"/>; empty until the first block is done, or without a checkpoint.</summary>
    string Signature { get; }

    /// <summary>The next block that it needs.</summary>
    long Next { get; }

    /// <summary>The block before which it ends at the latest.</summary>
    long End { get; }

    /// <summary>Whether it needs no more blocks, or can wait for none.</summary>
    bool IsOver { get; }

    /// <summary>Computes blocks on this machine, at least one, for as long as <paramref name="goOn"/> says.</summary>
    void RunHere(Func<bool> goOn);

    /// <summary>Puts the total so far in the checkpoint.</summary>
    void Save();

    /// <summary>Computes blocks for another process, and writes them. It stops before a block that gives no result.</summary>
    void Export(long first, long end, BinaryWriter writer);

    /// <summary>Reads one block that <see cref="Export"/> wrote, and adds it if it is the next.</summary>
    void Import(long block, BinaryReader reader);
}

using System.Diagnostics;
using System.Security.Cryptography;

namespace Fiable.Sampling;

/// <summary>Adds up the blocks of one sampling stage in order, wherever they come from, and keeps the total in the checkpoint.</summary>
internal sealed class SampleStage<T>(Workforce workforce, Ledger ledger, Func<Work, T> block, Func<T, bool> isEnough, long end)
    : ISampleStage
    where T : class, ITally<T>
{
    /// <summary>Seconds of work that are cheaper to repeat than to store.</summary>
    private const double WorthKeeping = 0.05;

    private readonly long start = Stopwatch.GetTimestamp();
    private ICheckpoint? checkpoint = ledger.Calls is null ? ledger.Venue.Checkpoint : null;
    private T? total;
    private EvaluationLog log;
    private long savedBlocks;
    private double saveDue = 0.2;
    private bool ended;

    public long Number { get; } = ledger.NextStage();

    public string Signature { get; private set; } = "";

    public long Next { get; private set; }

    public long End => end;

    public bool IsOver => ended || (total is not null && ledger.OutOfTime);

    private double Seconds => Stopwatch.GetElapsedTime(start).TotalSeconds;

    public T Run()
    {
        try
        {
            if (!ledger.OutOfTime && checkpoint?.Find(Number) is { } state)
            {
                Restore(state);
            }

            if (!IsOver && ledger.Calls is null && ledger.Venue.Stages is { } host)
            {
                host.Run(this);
            }
            else if (!IsOver)
            {
                RunHere(() => true);
            }
        }
        catch (OperationCanceledException) when (total is not null)
        {
            // The finished blocks still give an estimate.
        }

        if (savedBlocks > 0 || Seconds > WorthKeeping || ledger.OutOfTime)
        {
            Save();
        }

        return total!;
    }

    public void RunHere(Func<bool> goOn) => workforce.Run(Number, Next, end, Compute, (tally, done) => Accept(tally, done) && goOn());

    public void Save()
    {
        if (checkpoint is null || Next == savedBlocks)
        {
            return;
        }

        checkpoint.Keep(new StageState(Number, Next, Signature, Bytes(writer =>
        {
            total!.Write(writer);
            log.Write(writer);
            ledger.WriteHistory(writer);
        })));
        (savedBlocks, saveDue) = (Next, Seconds + Math.Clamp(Seconds / 4, 0.2, 10));
    }

    public void Export(long first, long end, BinaryWriter writer)
    {
        try
        {
            workforce.Run(Number, first, end, block, (tally, done) =>
            {
                ledger.Cancellation.ThrowIfCancellationRequested();
                tally.Write(writer);
                done.Write(writer);
                return true;
            });
        }
        catch (Exception error) when (error is AnalysisException or ArgumentException)
        {
            // If the run gets as far as this block, it computes the block itself and meets the same error.
        }
    }

    public void Import(long block, BinaryReader reader)
    {
        var (tally, done) = (T.Read(reader), EvaluationLog.Read(reader));
        if (block == Next)
        {
            Accept(tally, done);
        }
    }

    private static byte[] Bytes(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        write(writer);
        return bytes.ToArray();
    }

    private T Compute(Work work)
    {
        var tally = block(work);
        if (work.Index == 0 && checkpoint is not null)
        {
            // A tally with no failure says little, so the last points and the random numbers speak too.
            Signature = Convert.ToHexStringLower(SHA256.HashData(Bytes(writer =>
            {
                tally.Write(writer);
                work.Evaluator.Log.Write(writer);
                writer.Write(work.Random.NextUniform());
                Array.ForEach(work.Evaluator.Log.Count > 0 ? work.Evaluator.G.Row(0) : [], writer.Write);
            })), 0, 16);
        }

        return tally;
    }

    private bool Accept(T tally, EvaluationLog done)
    {
        if (checkpoint is not null && ledger.OutOfTime)
        {
            // From here on a block may have been cut short, and an unbroken run would not have seen it so.
            Save();
            checkpoint = null;
        }

        total?.Add(tally);
        total ??= tally;
        Advance(Next + 1, done);
        if (checkpoint is not null && Seconds > saveDue)
        {
            Save();
        }

        return !ended;
    }

    private void Advance(long next, EvaluationLog done)
    {
        (Next, log) = (next, log.Then(done));
        workforce.Record(done, sampled: true);
        ended = isEnough(total!) || Next >= end || ledger.OutOfBudget;
    }

    private void Restore(StageState state)
    {
        workforce.Run(Number, 0, 1, Compute, (_, _) => true);
        if (Signature != state.Signature || state.Blocks > end)
        {
            if (ledger.OutOfTime)
            {
                return;
            }

            throw checkpoint!.OtherDigits();
        }

        using var reader = new BinaryReader(new MemoryStream(state.Total));
        total = T.Read(reader);
        var done = EvaluationLog.Read(reader);
        ledger.ReadHistory(reader);
        savedBlocks = state.Blocks;
        Advance(state.Blocks, done);
    }
}

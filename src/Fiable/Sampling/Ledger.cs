using System.Diagnostics;
using Fiable.Sampling.Calls;

namespace Fiable.Sampling;

/// <summary>How a point at which an external call failed is read.</summary>
internal enum Reading
{
    Failure,

    /// <summary>
    /// Safe in blocks of work, and a failure on the method's own thread, whose search then takes the same path as before.
    /// </summary>
    SafeInBlocks,

    Safe,
}

/// <summary>What all the parts of a run share: its budget, its count of stages, its calls and what it has to tell.</summary>
internal sealed class Ledger : IDisposable
{
    private const int FewCalls = 50;

    private readonly long start;
    private readonly long stopAt = long.MaxValue;
    private readonly List<Estimate> history = [];

    /// <summary>The calls that this pass added to the result. Unlike the calls made, they do not depend on the thread count.</summary>
    private readonly HashSet<CallKey> used = [];
    private long stage;

    public Ledger(Problem problem, SolveOptions options, Venue venue, CancellationToken cancellation)
        : this(problem, options, cancellation)
    {
        (Venue, start) = (venue, Stopwatch.GetTimestamp());
        Calls = CallClient.IsNeededBy(problem) ? new(venue.Calls ?? new LocalCalls(options.Threads), venue.Checkpoint, cancellation) : null;
    }

    /// <summary>The ledger of a second pass over the run of <paramref name="first"/>, which reads failed calls as safe.</summary>
    public Ledger(Problem problem, SolveOptions options, Ledger first)
        : this(problem, options, first.Cancellation)
    {
        (start, Venue, Calls) = (first.start, first.Venue, first.Calls);

        // It stays within the budget, and never more than doubles the calls of a long run.
        Allowance = new CallAllowance(first.used, Math.Min(first.EvaluationsLeft, Math.Max(first.UsedCalls, FewCalls)));

        // Where sampling did most of the work, the search only aimed it, and the same samples serve both readings.
        var wasSampled = 2 * first.Sampled > first.Evaluations;
        (Reading, stopAt) = wasSampled ? (Reading.SafeInBlocks, first.Evaluations) : (Reading.Safe, long.MaxValue);
    }

    private Ledger(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        (Cancellation, Seed, ComputingThreads) = (cancellation, options.Seed, options.Threads);
        MaxEvaluations = options.MaxEvaluations ?? (problem.IsCostly ? 2000 : 2_000_000_000);
        MaxTime = options.MaxTime ?? (problem.IsCostly ? TimeSpan.MaxValue : TimeSpan.FromMinutes(5));
    }

    public CancellationToken Cancellation { get; }

    public long Seed { get; }

    public Venue Venue { get; } = new();

    /// <summary>The external calls; null if the problem makes none.</summary>
    public CallPool? Calls { get; }

    public Reading Reading { get; }

    /// <summary>The threads that the user allows.</summary>
    public int ComputingThreads { get; }

    /// <summary>The most blocks under way, which is more where they wait for a cluster.</summary>
    public int Threads => Math.Max(ComputingThreads, Calls?.Width ?? 0);

    public long MaxEvaluations { get; set; }

    public TimeSpan MaxTime { get; set; }

    /// <summary>The evaluations so far, but for those of <see cref="Counting"/>.</summary>
    public long Settled { get; set; }

    /// <summary>Those of them that were made in sampling stages.</summary>
    public long Sampled { get; set; }

    /// <summary>The evaluators in use on the method's own thread, which keep their own count.</summary>
    public List<Evaluator> Counting { get; } = [];

    public List<Workforce> Parts { get; } = [];

    public List<string> Warnings { get; } = [];

    public IReadOnlyList<Estimate> History => history;

    /// <summary>The limit of a second pass; null for the first.</summary>
    public CallAllowance? Allowance { get; }

    public long Evaluations
    {
        get
        {
            var sum = Settled;
            foreach (var evaluator in Counting)
            {
                sum += evaluator.Log.Count;
            }

            return sum;
        }
    }

    public long EvaluationsLeft => Math.Max(0, MaxEvaluations - Evaluations);

    public bool OutOfTime => Cancellation.IsCancellationRequested || Stopwatch.GetElapsedTime(start) > MaxTime;

    public bool OutOfBudget => OutOfTime || Evaluations >= Math.Min(MaxEvaluations, stopAt) || OutOfFurtherCalls;

    public bool OutOfFurtherCalls => Allowance is not null && UsedCalls > Allowance.Further;

    /// <summary>The number of distinct calls that this pass has needed, beyond those of any pass before it.</summary>
    public long UsedCalls
    {
        get
        {
            Parts.ForEach(part => part.CollectCalls());
            return used.Count;
        }
    }

    public long NextStage() => stage++;

    public void Use(IEnumerable<CallKey> calls) => used.UnionWith(calls.Where(call => Allowance?.Free.Contains(call) != true));

    /// <summary>Keeps the estimate if the work has grown by a tenth since the last one kept.</summary>
    public void Remember(Estimate estimate)
    {
        if (history.Count == 0 || estimate.Evaluations > 1.1 * history[^1].Evaluations)
        {
            history.Add(estimate);
        }
    }

    public void WriteHistory(BinaryWriter writer)
    {
        writer.Write(history.Count);
        foreach (var (evaluations, pf, cov) in history)
        {
            writer.Write(evaluations);
            writer.Write(pf);
            writer.Write(cov);
        }
    }

    public void ReadHistory(BinaryReader reader)
    {
        history.Clear();
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            history.Add(new Estimate(reader.ReadInt64(), reader.ReadDouble(), reader.ReadDouble()));
        }
    }

    public void Dispose()
    {
        Parts.ForEach(part => part.Dispose());
        if (Allowance is null)
        {
            Calls?.Dispose();
        }
    }
}

namespace Fiable;

/// <summary>How hard to work on a problem, whatever the method.</summary>
public sealed record SolveOptions
{
    /// <summary>The coefficient of variation of pf at which sampling stops, above 0 and below 1. Default 0.01.</summary>
    public double TargetCov
    {
        get;
        init => field = value is > 0 and < 1 ? value
            : throw new ArgumentOutOfRangeException(nameof(TargetCov), "The target error lies between 0 and 1.");
    } = 0.01;

    /// <summary>The seed of the random numbers. Default 1.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The number of threads, which never changes the digits. Default: one for each processor.</summary>
    public int Threads
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(Threads), "At least one thread is needed.");
    } = Environment.ProcessorCount;

    /// <summary>The evaluations after which work stops as incomplete. Default: 2 × 10⁹, or 2,000 for a costly limit state.</summary>
    public long? MaxEvaluations
    {
        get;
        init => field = value is null or > 0 ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxEvaluations), "The limit must be positive.");
    }

    /// <summary>The time after which work stops as incomplete. Default: five minutes, or none for a costly limit state.</summary>
    public TimeSpan? MaxTime
    {
        get;
        init => field = value is null || value > TimeSpan.Zero ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxTime), "The limit must be positive.");
    }

    /// <summary>Receives the running estimate, on any thread.</summary>
    public IProgress<Estimate>? Progress { get; init; }

    /// <summary>The result of a neighbouring problem, whose design points and mechanisms are tried first.</summary>
    internal Result? WarmStart { get; init; }
}

using Fiable.Numerics;

namespace Fiable;

/// <summary>How far a result can be trusted.</summary>
public enum Status
{
    /// <summary>The estimate reached the target error.</summary>
    Converged,

    /// <summary>The method has no estimate of its own error.</summary>
    Approximate,

    /// <summary>The work stopped short of the target error, or a check did not confirm the estimate.</summary>
    Incomplete,
}

/// <summary>An estimate on the way to a result.</summary>
/// <param name="Evaluations">The limit-state evaluations so far.</param>
/// <param name="Pf">The failure probability so far.</param>
/// <param name="Cov">Its coefficient of variation; infinite before any failure is seen.</param>
public readonly record struct Estimate(long Evaluations, double Pf, double Cov);

/// <summary>One limit state's part in a system's failure.</summary>
/// <param name="Name">The limit state.</param>
/// <param name="Pf">Its own failure probability.</param>
/// <param name="Share">The fraction of the system's failures that it decides. Shares sum to 1.</param>
public sealed record LimitStateResult(string Name, double Pf, double Share);

/// <summary>A failure probability, how sure it is, and how the failure would come about. Immutable.</summary>
public sealed record Result
{
    internal Result(string method, Status status, double pf)
    {
        Method = method;
        Status = status;
        Pf = pf;
    }

    /// <summary>The name of the method, as the command line spells it.</summary>
    public string Method { get; internal init; }

    /// <summary>How far the result can be trusted.</summary>
    public Status Status { get; internal init; }

    /// <summary>The failure probability.</summary>
    public double Pf { get; internal init; }

    /// <summary>The reliability index −Φ⁻¹(pf), negative above one half; null where pf is 0 or 1.</summary>
    public double? Beta => Pf is > 0 and < 1 ? ExactBeta ?? (0 - StandardNormal.Quantile(Pf)) : null;

    /// <summary>The 95 % interval of pf; null if the method has none.</summary>
    public Interval? Interval { get; internal init; }

    /// <summary>The coefficient of variation of pf; null if the method has none or saw no failure.</summary>
    public double? Cov { get; internal init; }

    /// <summary>Lower and upper bounds on pf from the theory of the method; null if it gives none.</summary>
    public Interval? Bounds { get; internal init; }

    /// <summary>The number of points at which the limit states were evaluated.</summary>
    public long Evaluations { get; internal init; }

    /// <summary>The number of those points at which a limit state had no value.</summary>
    public long UndefinedPoints { get; internal init; }

    /// <summary>The seed, which repeats the result on any number of threads.</summary>
    public long Seed { get; internal init; }

    /// <summary>The most likely failure point, by variable name; null if none is known.</summary>
    public IReadOnlyDictionary<string, double>? DesignPoint { get; internal init; }

    /// <summary>Each variable's share of the uncertainty that leads to failure, summing to 1; null if unknown.</summary>
    public IReadOnlyDictionary<string, double>? Importance { get; internal init; }

    /// <summary>Each limit state of a system, in the problem's order; empty for a single one.</summary>
    public IReadOnlyList<LimitStateResult> LimitStates { get; internal init; } = [];

    /// <summary>The first-order correlations between <see cref="LimitStates"/>, NaN where one has no design point; else empty.</summary>
    public IReadOnlyList<IReadOnlyList<double>> LimitStateCorrelations { get; internal init; } = [];

    /// <summary>What the method did and why, in a line.</summary>
    public string Explanation { get; internal init; } = "";

    /// <summary>What a reader must know before relying on the result.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>How the estimate settled.</summary>
    internal IReadOnlyList<Estimate> History { get; init; } = [];

    /// <summary>The design points in standard normal space, likeliest first, from which a neighbouring problem can start.</summary>
    internal IReadOnlyList<double[]> StandardPoints { get; init; } = [];

    /// <summary>Beta as the method found it, where going through pf would lose digits.</summary>
    internal double? ExactBeta { get; init; }

    private IReadOnlyList<object> Details { get; init; } = [];

    /// <summary>The findings of this type that a method attached, such as collapse mechanisms.</summary>
    internal T? Detail<T>()
        where T : class => Details.OfType<T>().LastOrDefault();

    internal Result WithDetail(object detail) => this with { Details = [.. Details, detail] };
}

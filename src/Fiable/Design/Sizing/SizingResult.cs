using Fiable.Distributions;

namespace Fiable.Design;

/// <summary>What one design costs.</summary>
public sealed record Costs
{
    /// <summary>The cost of building, and that of a failure, which is 0 or more, in the same money.</summary>
    public Costs(double initial, double failure)
    {
        Initial = Require.Finite(initial, "initial cost");
        Failure = Require.Finite(failure, "cost of failure") >= 0 ? failure
            : throw new ArgumentException("The cost of failure cannot be negative.", nameof(failure));
    }

    /// <summary>The cost of building.</summary>
    public double Initial { get; }

    /// <summary>The cost of a failure.</summary>
    public double Failure { get; }

    /// <summary>The initial cost, plus the cost of failure times its probability <paramref name="pf"/>.</summary>
    public double Expected(double pf) => Initial + (Failure * pf);
}

/// <summary>The value found for a constant, and how sure it is. Immutable.</summary>
public sealed record SizingResult
{
    internal SizingResult(Trial final) => (Value, Run) = (final.Value, final.Result!);

    /// <summary>The value.</summary>
    public double Value { get; }

    /// <summary>The run at that value.</summary>
    public Result Run { get; }

    /// <summary>The 95 % interval of the value; null if the method has no estimate of its error.</summary>
    public Interval? Interval { get; internal init; }

    /// <summary>For a target, whether it is met above the value rather than below it; null for a least cost.</summary>
    public bool? IsMetAbove { get; internal init; }

    /// <summary>For a least cost, the expected cost at the value; otherwise null.</summary>
    public double? ExpectedCost { get; internal init; }

    /// <summary>Every run of the search, by rising value. Those far from the answer are rough.</summary>
    public IReadOnlyList<Trial> Trials { get; internal init; } = [];

    /// <summary>What a reader must know before relying on the value, besides the warnings of <see cref="Run"/>.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>Whether pf jumps past the target inside <see cref="Interval"/>, so that no value gives it exactly.</summary>
    internal bool IsJump { get; init; }
}

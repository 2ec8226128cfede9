namespace Fiable;

/// <summary>What makes the whole system fail: one limit state, or at least so many of several parts.</summary>
public sealed class Failure
{
    private Failure(LimitState? limitState, int needed, IReadOnlyList<Failure> parts)
    {
        LimitState = limitState;
        Needed = needed;
        Parts = parts;
    }

    /// <summary>The limit state of a leaf; null otherwise.</summary>
    internal LimitState? LimitState { get; }

    /// <summary>How many of the parts must fail.</summary>
    internal int Needed { get; }

    internal IReadOnlyList<Failure> Parts { get; }

    /// <summary>The limit states at the leaves, with repeats.</summary>
    internal IEnumerable<LimitState> Leaves => LimitState is null ? Parts.SelectMany(part => part.Leaves) : [LimitState];

    /// <summary>Whether any one limit state is enough to fail.</summary>
    internal bool IsSeries => Needed == 1 && Parts.All(part => part.IsSeries);

    /// <summary>The failure of one limit state.</summary>
    public static implicit operator Failure(LimitState limitState) =>
        new(limitState ?? throw new ArgumentNullException(nameof(limitState)), 1, []);

    /// <summary>A series system: it fails when any part does.</summary>
    public static Failure Any(params IReadOnlyList<Failure> parts) => AtLeast(1, parts);

    /// <summary>A parallel system: it fails when all its parts do.</summary>
    public static Failure All(params IReadOnlyList<Failure> parts) => AtLeast(parts?.Count ?? 0, parts!);

    /// <summary>A system that fails when <paramref name="count"/> or more of its parts do.</summary>
    public static Failure AtLeast(int count, params IReadOnlyList<Failure> parts)
    {
        ArgumentNullException.ThrowIfNull(parts);
        return count < 1 || count > parts.Count
            ? throw new ArgumentException(
                $"The number that must fail lies from 1 to the number of parts, {parts.Count}; it is {count}.", nameof(count))
            : parts.Count == 1 ? parts[0] : new(null, count, [.. parts]);
    }

    /// <summary>The system as a model file writes it.</summary>
    public override string ToString() =>
        LimitState?.Name
            ?? (Needed == 1 ? "any(" : Needed == Parts.Count ? "all(" : $"at_least({Needed}, ") + string.Join(", ", Parts) + ")";

    /// <summary>The same system with each limit state replaced.</summary>
    internal Failure Replace(Func<LimitState, Failure> replacement) =>
        LimitState is null ? new(null, Needed, [.. Parts.Select(part => part.Replace(replacement))]) : replacement(LimitState);
}

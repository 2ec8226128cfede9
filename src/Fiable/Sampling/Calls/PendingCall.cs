using System.Runtime.InteropServices;

namespace Fiable.Sampling.Calls;

/// <summary>The exact inputs of a call, compared bit by bit.</summary>
internal readonly record struct CallInputs(double[] Values)
{
    private ReadOnlySpan<byte> Bits => MemoryMarshal.AsBytes(Values.AsSpan());

    public bool Equals(CallInputs other) => Bits.SequenceEqual(other.Bits);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(Bits);
        return hash.ToHashCode();
    }
}

internal readonly record struct CallKey(ExternalSource Source, CallInputs Inputs);

/// <summary>A call that a run waits for.</summary>
internal sealed class PendingCall(CallKey key, Action<PendingCall, CallOutcome> finish, CancellationToken cancellation)
{
    public CallKey Key => key;

    /// <summary>Tells that nobody needs the call any more.</summary>
    public CancellationToken Cancellation => cancellation;

    public TaskCompletionSource<CallOutcome> Completion { get; } = new();

    public void Finish(CallOutcome outcome) => finish(this, outcome);
}

/// <summary>Makes the calls of a run.</summary>
internal interface ICallHost
{
    /// <summary>The number of blocks that should ask for calls at once to keep it busy.</summary>
    int Width { get; }

    /// <summary>The number of batches that it takes at once.</summary>
    int Batches { get; }

    /// <summary>The most calls in the next batch.</summary>
    int BatchSize { get; }

    /// <summary>Finishes each of the calls, unless it is cancelled.</summary>
    void Run(IReadOnlyList<PendingCall> calls);
}

/// <summary>Makes calls on this machine, one for each thread.</summary>
internal sealed class LocalCalls(int threads) : ICallHost
{
    public int Width => threads;

    public int Batches => threads;

    public int BatchSize => 1;

    public void Run(IReadOnlyList<PendingCall> calls)
    {
        foreach (var call in calls)
        {
            call.Finish(call.Key.Source.Call(call.Key.Inputs.Values, call.Cancellation));
        }
    }
}

namespace Fiable.Sampling.Calls;

/// <summary>What a second pass over a run may call: anything that the first pass used, and so many further points.</summary>
internal sealed record CallAllowance(IReadOnlySet<CallKey> Free, long Further)
{
    /// <summary>Stops a block that alone would go beyond the allowance. What other blocks ask meanwhile must not matter.</summary>
    /// <param name="taken">The further calls that the block has asked for; these are added.</param>
    /// <param name="keys">The calls that it asks for now.</param>
    public void Admit(HashSet<CallKey> taken, CallKey[] keys)
    {
        taken.UnionWith(keys.Where(key => !Free.Contains(key)));
        if (taken.Count > Further)
        {
            throw new AllowanceSpentException();
        }
    }
}

internal sealed class AllowanceSpentException : Exception;

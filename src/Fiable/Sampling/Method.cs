using Fiable.Sampling;

namespace Fiable;

/// <summary>A way to compute a failure probability. Immutable.</summary>
public abstract record Method
{
    private protected Method()
    {
    }

    /// <summary>The name of the method, as the command line spells it.</summary>
    public abstract string Name { get; }

    /// <exception cref="AnalysisException">The method can give no result for this problem.</exception>
    internal abstract Result Run(Analysis analysis);
}

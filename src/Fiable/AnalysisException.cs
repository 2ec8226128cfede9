namespace Fiable;

/// <summary>The input is valid, but the analysis can give no result that could be trusted. The message says why, and what to try.</summary>
public sealed class AnalysisException : Exception
{
    internal AnalysisException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}

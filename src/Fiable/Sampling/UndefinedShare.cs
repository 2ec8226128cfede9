namespace Fiable.Sampling;

/// <summary>The part of pf that is due to points with no value. A method that explores far out attaches it to its result.</summary>
internal sealed record UndefinedShare(double Part)
{
    /// <summary>The end of the warning about those points.</summary>
    public string Sentence => Part < 0.001 ? " They lie too far out to change pf."
        : Part < 0.01 ? " They make up less than 1 % of pf."
        : $" They make up about {(int)Math.Round(100 * Part)} % of pf.";
}

namespace Fiable;

/// <summary>A range of values, ends included.</summary>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
public readonly record struct Interval(double Low, double High)
{
    /// <summary>Whether <paramref name="value"/> lies in the range.</summary>
    public bool Contains(double value) => Low <= value && value <= High;
}

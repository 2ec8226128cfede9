namespace Fiable.Methods;

/// <summary>A span of one ray whose ends lie on either side of the failure surface, narrowed by the Illinois rule or by halving.</summary>
internal struct Crossing(int ray, double low, double lowValue, double high, double highValue)
{
    private int lastMoved;
    private int slowSteps;

    public readonly int Ray => ray;

    /// <summary>Whether the ray passes from safe to failed.</summary>
    public bool Enters { get; } = lowValue > 0;

    public readonly double Position => (low + high) / 2;

    public readonly double FailedEnd => Enters ? high : low;

    public readonly bool IsNarrow(double tolerance) => high - low <= tolerance;

    /// <summary>The position to try next. It keeps clear of the ends, so that a root at hand closes the span.</summary>
    public readonly double Next(double tolerance)
    {
        var secant = low + ((high - low) * lowValue / (lowValue - highValue));
        return slowSteps >= 3 || IsNarrow(tolerance) || !double.IsFinite(lowValue - highValue) || !double.IsFinite(secant) ? Position
            : Math.Clamp(secant, low + (0.45 * tolerance), high - (0.45 * tolerance));
    }

    public void Narrow(double position, double value)
    {
        var (before, moved) = (high - low, value > 0 == Enters ? -1 : 1);
        var damping = moved == lastMoved ? 0.5 : 1;
        (low, lowValue, high, highValue) = moved < 0 ? (position, value, high, highValue * damping)
            : (low, lowValue * damping, position, value);
        (lastMoved, slowSteps) = (moved, high - low > 0.51 * before ? slowSteps + 1 : Math.Max(0, slowSteps - 1));
    }
}

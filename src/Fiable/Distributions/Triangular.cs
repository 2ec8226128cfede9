namespace Fiable.Distributions;

/// <summary>The triangular distribution.</summary>
public sealed class Triangular : Distribution
{
    /// <summary>From its ends and its peak, which may be at an end.</summary>
    public Triangular(double minimum, double mode, double maximum)
    {
        Require.Range(minimum, maximum);
        (Minimum, Maximum) = (minimum, maximum);
        Mode = mode >= minimum && mode <= maximum ? mode
            : throw Require.Refusal(
                $"The mode ({mode:G6}) must lie from the minimum ({minimum:G6}) to the maximum ({maximum:G6}).", nameof(mode));
    }

    /// <summary>The place of the peak.</summary>
    public double Mode { get; }

    /// <inheritdoc/>
    public override double Mean => (Minimum + Mode + Maximum) / 3;

    /// <inheritdoc/>
    public override double StandardDeviation => Math.Sqrt(((Width * Width) - (Rise * Fall)) / 18);

    /// <inheritdoc/>
    public override double Minimum { get; }

    /// <inheritdoc/>
    public override double Maximum { get; }

    internal double Width => Maximum - Minimum;

    internal double Rise => Mode - Minimum;

    internal double Fall => Maximum - Mode;

    internal override IEnumerable<double> Breaks => Rise > 0 && Fall > 0 ? [ToNormal(Mode)] : [];

    /// <summary>The symmetric one with this mean and standard deviation.</summary>
    public static Triangular FromMoments(double mean, double standardDeviation)
    {
        Require.Moments(mean, standardDeviation);
        return new(mean - (Math.Sqrt(6) * standardDeviation), mean, mean + (Math.Sqrt(6) * standardDeviation));
    }

    private protected override double LogDensityInside(double x) =>
        Math.Log(2 / Width * (x < Mode ? (x - Minimum) / Rise : x > Mode ? (Maximum - x) / Fall : 1));

    private protected override Level LevelInside(double x) =>
        x < Mode ? LevelFromEnd(x - Minimum, Mode - x, Rise, Fall) : LevelFromEnd(Maximum - x, x - Mode, Fall, Rise).Mirrored;

    private protected override double ValueInside(Level level)
    {
        var (below, above) = (Math.Exp(level.LogBelow), Math.Exp(level.LogAbove));
        if (level.IsLow ? below * Width <= Rise && Rise > 0 : above * Width > Fall || Fall == 0)
        {
            var fromEnd = Math.Exp(0.5 * level.LogBelow) * Math.Sqrt(Width * Rise);
            return level.IsLow ? Minimum + fromEnd : Mode - (Rise * ((above * Width) - Fall) / (Rise + fromEnd));
        }

        var toEnd = Math.Exp(0.5 * level.LogAbove) * Math.Sqrt(Width * Fall);
        return level.IsLow ? Mode + (Fall * ((below * Width) - Rise) / (Fall + toEnd)) : Maximum - toEnd;
    }

    private Level LevelFromEnd(double fromEnd, double toMode, double side, double otherSide) => Level.FromSmaller(
        Math.Log(fromEnd / Width) + Math.Log(fromEnd / side), Math.Log((otherSide + (toMode * (1 + (fromEnd / side)))) / Width));
}

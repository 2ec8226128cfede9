namespace Fiable.Distributions;

/// <summary>The beta distribution, whose density goes with (x − minimum)^(lower shape − 1) (maximum − x)^(upper shape − 1).</summary>
public sealed class Beta : Distribution
{
    private readonly StandardBeta standard;

    /// <summary>From two shapes above 0, often called α and β, and its two ends.</summary>
    public Beta(double lowerShape, double upperShape, double minimum = 0, double maximum = 1)
    {
        LowerShape = Require.Positive(lowerShape, "lower shape");
        UpperShape = Require.Positive(upperShape, "upper shape");
        Require.Range(minimum, maximum);
        (Minimum, Maximum) = (minimum, maximum);
        standard = new StandardBeta(lowerShape, upperShape);
    }

    /// <summary>The shape that governs the lower end.</summary>
    public double LowerShape { get; }

    /// <summary>The shape that governs the upper end.</summary>
    public double UpperShape { get; }

    /// <inheritdoc/>
    public override double Mean => Minimum + (Width * LowerShape / (LowerShape + UpperShape));

    /// <inheritdoc/>
    public override double StandardDeviation =>
        Width / (LowerShape + UpperShape) * Math.Sqrt(LowerShape * UpperShape / (LowerShape + UpperShape + 1));

    /// <inheritdoc/>
    public override double Minimum { get; }

    /// <inheritdoc/>
    public override double Maximum { get; }

    internal double Width => Maximum - Minimum;

    /// <summary>The one with this mean and standard deviation between these ends.</summary>
    public static Beta FromMoments(double mean, double standardDeviation, double minimum = 0, double maximum = 1)
    {
        Require.Moments(mean, standardDeviation);
        Require.Range(minimum, maximum);
        var room = mean > minimum && mean < maximum ? (mean - minimum) * (maximum - mean)
            : throw Require.Refusal(
                $"The mean ({mean:G6}) must lie between the minimum ({minimum:G6}) and the maximum ({maximum:G6}).", nameof(mean));
        var perLength = ((room / standardDeviation / standardDeviation) - 1) / (maximum - minimum);
        return perLength > 0 ? new(perLength * (mean - minimum), perLength * (maximum - mean), minimum, maximum)
            : throw Require.Refusal(
                $"With this mean and range, the standard deviation must be below {Math.Sqrt(room):G6}.", nameof(standardDeviation));
    }

    private protected override double LogDensityInside(double x)
    {
        var (left, right) = ((x - Minimum) / Width, (Maximum - x) / Width);
        var standardised = left == 0 ? LogPower(0, LowerShape - 1) + Math.Log(UpperShape)
            : right == 0 ? LogPower(0, UpperShape - 1) + Math.Log(LowerShape)
            : standard.LogKernel(left, right) - Math.Log(left) - Math.Log(right);
        return standardised - Math.Log(Width);
    }

    private protected override Level LevelInside(double x) => standard.LevelAt((x - Minimum) / Width, (Maximum - x) / Width);

    private protected override double ValueInside(Level level)
    {
        var (left, right) = standard.ValueAt(level);
        return left <= right ? Minimum + (Width * left) : Maximum - (Width * right);
    }
}

using Fiable.Distributions;

namespace Fiable.Fitting;

/// <summary>A test of whether data could have come from a fitted distribution.</summary>
/// <param name="Statistic">The distance between the data and the distribution.</param>
/// <param name="PValue">The chance of so large a distance if they did, allowing for the fitted parameters; null if it
/// cannot be had.</param>
public readonly record struct GoodnessOfFit(double Statistic, double? PValue)
{
    /// <summary>The Kolmogorov–Smirnov and Anderson–Darling distances from the product-limit estimate, as far as that reaches.</summary>
    internal static (double Largest, double Weighted) Distances(Sample sample, Distribution distribution)
    {
        var (largest, integral, survival, from) = (0.0, 0.0, 1.0, Level.Bottom);
        void Advance(Level to, double nextSurvival)
        {
            // Between two values the estimate is a constant c, and (c − u)²/(u(1 − u)) has a plain integral.
            var (above, before) = (Math.Exp(to.LogAbove), Math.Exp(from.LogAbove));
            integral += (survival == 1 ? 0 : Math.Pow(1 - survival, 2) * (to.LogBelow - from.LogBelow))
                + (survival == 0 ? 0 : survival * survival * (from.LogAbove - to.LogAbove)) - (before - above);
            largest = Math.Max(largest, Math.Max(Math.Abs(above - survival), Math.Abs(above - nextSurvival)));
            (survival, from) = (nextSurvival, to);
        }

        foreach (var step in sample.Steps())
        {
            Advance(distribution.LevelAt(step.Value), step.Survival);
        }

        Advance(survival == 0 ? Level.Top : distribution.LevelAt(sample.Beyond[^1]), survival);
        return (largest, double.IsNaN(integral) ? double.PositiveInfinity : sample.Count * integral);
    }
}

using Fiable.Numerics;

namespace Fiable.Systems;

/// <summary>
/// A column of ranges of a standard normal, each narrowed by linear conditions, and their probabilities. One thread's scratch.
/// </summary>
internal sealed class NormalSlices(int count)
{
    /// <summary>Beyond this no probability is left in a double.</summary>
    private const double Reach = 39;

    private readonly double[] low = new double[count];
    private readonly double[] high = new double[count];
    private readonly double[] side = new double[count];

    public void Reset(double from = double.NegativeInfinity)
    {
        Array.Fill(low, from);
        Array.Fill(high, double.PositiveInfinity);
    }

    /// <summary>Keeps the t for which slope × t ≥ gap. It overwrites <paramref name="gaps"/>.</summary>
    public void Require(double slope, Span<double> gaps)
    {
        VectorMath.Affine(gaps, 1 / (Math.Abs(slope) < 1e-100 ? 1e-100 : slope), 0, gaps);
        if (slope > -1e-100)
        {
            VectorMath.Max(low, gaps, low);
        }
        else
        {
            VectorMath.Min(high, gaps, high);
        }
    }

    /// <summary>The probability of each range for a normal with this mean. It ends the narrowing.</summary>
    public void Measure(double mean, Span<double> probabilities)
    {
        // A range in the upper tail is mirrored into the lower one, where probabilities keep their digits.
        for (var i = 0; i < count; i++)
        {
            var (from, to) = (Math.Clamp(low[i] - mean, -Reach, Reach), Math.Clamp(high[i] - mean, -Reach, Reach));
            (low[i], high[i], side[i]) = from + to > 0 ? (-to, -from, -1) : (from, to, 1);
        }

        VectorMath.NormalCdf(low, low);
        VectorMath.NormalCdf(high, high);
        for (var i = 0; i < count; i++)
        {
            probabilities[i] = high[i] = Math.Max(high[i] - low[i], 0);
        }
    }

    /// <summary>
    /// After <see cref="Measure"/>: turns fractions into the points, less the mean, that have so much of their range below them.
    /// </summary>
    public void Draw(Span<double> fractions)
    {
        for (var i = 0; i < count; i++)
        {
            fractions[i] = Math.Clamp(low[i] + (high[i] * (side[i] > 0 ? fractions[i] : 1 - fractions[i])), 1e-307, 1 - 1e-16);
        }

        VectorMath.NormalQuantile(fractions, fractions);
        for (var i = 0; i < count; i++)
        {
            fractions[i] *= side[i];
        }
    }
}

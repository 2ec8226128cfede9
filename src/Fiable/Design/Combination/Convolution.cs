using Fiable.Distributions;
using Fiable.Numerics;

namespace Fiable.Design;

/// <summary>The distribution of the sum of two independent quantities: a tail of the wider, averaged over the narrower.</summary>
internal sealed class Convolution(Distribution narrow, Distribution wide)
{
    private const double Reach = 15;
    private const double Panel = 0.5;
    private const double Tolerance = 1e-5;
    private const int Deepest = 22;

    // Every level is integrated on the same halvings of the same panels.
    private readonly Dictionary<double, (double Value, double Density)> nodes = [];

    public static Distribution Of(Distribution first, Distribution second)
    {
        var sum = Spread(first) <= Spread(second) ? new Convolution(first, second) : new Convolution(second, first);
        var median = first.FromNormal(0) + second.FromNormal(0);
        return Tabulated.Of(
            total => sum.LevelAt(total, above: total >= median),
            Tabulated.Seeds.Select(u => first.FromNormal(u) + second.FromNormal(u)),
            first.Minimum + second.Minimum,
            first.Maximum + second.Maximum);

        static double Spread(Distribution distribution) => distribution.FromNormal(3) - distribution.FromNormal(-3);
    }

    // Only the smaller tail is accurate, and which one that is cannot quite be known beforehand.
    private Level LevelAt(double total, bool above)
    {
        var tail = Tail(total, above);
        (tail, above) = tail > 0.6 ? (Tail(total, !above), !above) : (tail, above);
        return above ? Level.FromBelow(tail).Mirrored : Level.FromBelow(tail);
    }

    private double Tail(double total, bool above)
    {
        double[] coarse = [.. Enumerable.Range(0, (int)(4 * Reach / Panel) + 1).Select(i => Integrand(-Reach + (i * Panel / 2)))];
        var (allowed, sum) = (Tolerance * coarse.Sum() * Panel / 2, 0.0);
        for (var i = 0; i + 2 < coarse.Length; i += 2)
        {
            sum += Simpson(-Reach + (i * Panel / 2), Panel, coarse[i], coarse[i + 1], coarse[i + 2], 0);
        }

        return sum;

        double Integrand(double u)
        {
            var (value, density) = nodes.TryGetValue(u, out var known) ? known
                : nodes[u] = (narrow.FromNormal(u), StandardNormal.Density(u));
            return density * (above ? wide.Survival(total - value) : wide.Cdf(total - value));
        }

        double Simpson(double from, double width, double left, double middle, double right, int depth)
        {
            var whole = width * (left + (4 * middle) + right) / 6;
            if (whole <= 0.01 * allowed || depth == Deepest)
            {
                return whole;
            }

            var (early, late) = (Integrand(from + (width / 4)), Integrand(from + (3 * width / 4)));
            var halves = width * (left + (4 * early) + (2 * middle) + (4 * late) + right) / 12;
            return Math.Abs(halves - whole) <= allowed ? halves
                : Simpson(from, width / 2, left, early, middle, depth + 1)
                    + Simpson(from + (width / 2), width / 2, middle, late, right, depth + 1);
        }
    }
}

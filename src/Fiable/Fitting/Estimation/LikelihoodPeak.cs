using Fiable.Distributions;
using Fiable.Numerics;

namespace Fiable.Fitting.Estimation;

/// <summary>A regular maximum of a likelihood, and what its surroundings say of any quantity that the distribution fixes.</summary>
/// <param name="data">The sample.</param>
/// <param name="chart">The distribution at a point of the search, moved by an amount; null where the point is not allowed.</param>
/// <param name="summit">The maximum of the log-likelihood per exact value.</param>
internal sealed class LikelihoodPeak(WeightedSample data, Func<double[], double, Distribution?> chart, Summit summit)
{
    private const double Nudge = 1e-3;

    public Distribution Distribution { get; } = chart(summit.Point, data.Origin)!;

    /// <summary>The standard error, from the observed information.</summary>
    public double StandardError(Func<Distribution, double> quantity) => Math.Sqrt(Slopes(quantity).Sum(slope => slope * slope));

    /// <summary>
    /// The 95 % profile-likelihood interval: the quantity's extremes over all distributions that a likelihood-ratio test accepts.
    /// </summary>
    public Interval Range(Func<Distribution, double> quantity) => new(-Largest(found => -quantity(found)), Largest(quantity));

    // Each axis is one standard error long.
    private double[] PointAt(double[] direction, double distance) =>
        Newton.Move(summit.Point, summit.Axes!, direction, distance / Math.Sqrt(data.ExactCount * direction.Sum(part => part * part)));

    private double QuantityAt(Func<Distribution, double> quantity, double[] direction, double distance) =>
        chart(PointAt(direction, distance), data.Origin) is { } found ? quantity(found) : double.NaN;

    private double[] Slopes(Func<Distribution, double> quantity) => [.. summit.Point.Select((_, axis) =>
    {
        double[] direction = [.. summit.Point.Select((_, other) => other == axis ? 1.0 : 0)];
        return (QuantityAt(quantity, direction, Nudge) - QuantityAt(quantity, direction, -Nudge)) / (2 * Nudge);
    })];

    // Searches the edge of the accepted region by direction, holding the direction's largest part fixed.
    private double Largest(Func<Distribution, double> quantity)
    {
        var (direction, largest, distance) = (Slopes(quantity), double.NaN, StandardNormal.Z95);
        for (var pass = 0; pass < 3 && direction.All(double.IsFinite) && direction.Max(Math.Abs) is > 0 and var size; pass++)
        {
            var held = Array.FindIndex(direction, part => Math.Abs(part) == size);
            var sign = Math.Sign(direction[held]);
            double[] Whole(double[] rest) => [.. rest[..held], sign, .. rest[held..]];
            (var best, largest) = CompassSearch.Maximise(
                rest => QuantityAt(quantity, Whole(rest), distance = DistanceToEdge(Whole(rest), distance)),
                [.. direction.Where((_, axis) => axis != held).Select(part => part / size)], step: 0.25, smallestStep: 0.002);
            direction = Whole(best);
            if (best.All(part => Math.Abs(part) < 2))
            {
                break;
            }
        }

        return largest;
    }

    // The root of the deviance is nearly linear in the distance, so secants settle in a few steps.
    private double DistanceToEdge(double[] direction, double guess)
    {
        var (inside, outside, distance) = (0.0, double.PositiveInfinity, guess);
        var (lastDistance, lastMiss) = (0.0, -StandardNormal.Z95);
        for (var step = 0; step < 60 && outside - inside > 1e-6; step++)
        {
            var drop = (summit.Value * data.ExactCount) - data.LogLikelihood(chart(PointAt(direction, distance), 0));
            var miss = Math.Sqrt(2 * Math.Max(0, drop)) - StandardNormal.Z95;
            if (Math.Abs(miss) < 1e-6)
            {
                return distance;
            }

            (inside, outside) = miss < 0 ? (distance, outside) : (inside, distance);
            var secant = distance - (miss * (distance - lastDistance) / (miss - lastMiss));
            (lastDistance, lastMiss) = double.IsFinite(miss) ? (distance, miss) : (lastDistance, lastMiss);
            distance = step % 4 != 3 && secant > inside && secant < Math.Min(outside, 4 * distance) ? secant
                : double.IsFinite(outside) ? (inside + outside) / 2 : 2 * distance;
        }

        return inside;
    }
}

using Fiable.Distributions;
using MathNet.Numerics;

namespace Fiable.Lifetime;

/// <summary>Integrates a reliability function, between times that follow its own fall, and in the logarithm of time.</summary>
internal static class MeanLife
{
    private const int MostKinks = 2000;
    private const double Deep = 1e-60;

    public static double Of(Life life, IReadOnlyList<Distribution> components)
    {
        var (late, last) = (life.TimeAt(1, 1e10 * Deep), life.TimeAt(1, Deep));

        // A tail that falls as a power of time leaves an area beyond any time, and an infinite one if the power is 1 or less.
        var power = Math.Log(1e10) / Math.Log(last / late);
        if (last == 0 || !double.IsFinite(last) || (power <= 1 + 1e-6 && life.Reliability(last) > 0))
        {
            return last == 0 ? 0 : double.PositiveInfinity;
        }

        double[] early = [1e-12, 1e-8, 1e-5, 1e-3, 0.02, 0.1, 0.3, 0.5, 0.7];
        var quantiles = early.Select(share => life.TimeAt(share, 1 - share))
            .Concat(Enumerable.Range(1, 7).Select(step => life.TimeAt(1, Math.Pow(10, -step * step))));
        var kinks = components.Distinct().SelectMany(component => component is Discrete discrete ? discrete.Values
            : [component.Minimum, component.Maximum, .. component.Breaks.Select(component.FromNormal)]).Take(MostKinks);
        List<double> times = [.. quantiles.Concat(kinks).Append(last).Where(time => time > 0 && time <= last).Distinct().Order()];
        times.Insert(0, 1e-12 * times[0]);
        double Height(double logTime) => Math.Exp(logTime) * life.Reliability(Math.Exp(logTime));
        var area = times.Zip(times.Skip(1), (from, to) => Integrate.GaussKronrod(Height, Math.Log(from), Math.Log(to), 1e-10, 8)).Sum();
        return area + (power > 1 + 1e-6 ? last * life.Reliability(last) / (power - 1) : 0);
    }
}

using Fiable.Distributions;
using Fiable.Numerics;
using static System.FormattableString;

namespace Fiable.Design;

/// <summary>A fragility curve, integrated over the distribution of its intensity or over a hazard curve.</summary>
public sealed class FragilityIntegral
{
    /// <summary>The share of the result from which a doubt is worth a warning.</summary>
    private const double Notable = 0.05;

    private FragilityIntegral()
    {
    }

    /// <summary>The failure probability; over a hazard curve, in one year.</summary>
    public double Pf { get; private init; }

    /// <summary>The reliability index; null where pf is 0 or 1.</summary>
    public double? Beta => Pf is > 0 and < 1 ? Trial.BetaOf(Pf) : null;

    /// <summary>The range of pf left by the runs' 95 % intervals, by the gaps between the values and by what lies beyond them.</summary>
    public Interval Interval { get; private init; }

    /// <summary>The failures a year, over a hazard curve; otherwise null.</summary>
    public double? Rate { get; private init; }

    /// <summary>What a reader must know before relying on the result.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    internal static FragilityIntegral Over(FragilityCurve curve, Distribution intensity)
    {
        var breaks = intensity.Breaks.Concat(curve.Values.Select(intensity.ToNormal));
        var (total, range, warnings) =
            Sum(curve, [.. NormalQuadrature.Nodes(breaks).Select(node => (intensity.FromNormal(node.U), node.Weight))]);
        return new() { Pf = Math.Min(total, 1), Interval = new(Math.Min(range.Low, 1), Math.Min(range.High, 1)), Warnings = warnings };
    }

    internal static FragilityIntegral Over(FragilityCurve curve, HazardCurve hazard)
    {
        // Events past the end of the hazard curve count as if at its end, and at worst they all cause failure.
        var (first, last) = (hazard.Intensities[0], hazard.Intensities[^1]);
        var (rate, range, warnings) = Sum(curve, [.. hazard.Nodes(), (last, hazard.Rates[^1])]);
        var beyond = hazard.Rates[^1] * (1 - curve.High(last));
        if (beyond > Notable * rate)
        {
            warnings.Add(Invariant($"The hazard curve ends at {last:G6}, and stronger events may add much to the result. Extend it."));
        }

        if (hazard.Rates[0] * curve.Best(first) > Notable * rate)
        {
            warnings.Add(Invariant(
                $"The hazard curve starts at {first:G6}, and weaker events, which are left out, may add much to the result. Extend it."));
        }

        var interval = new Interval(InOneYear(range.Low), InOneYear(range.High + beyond));
        return new() { Rate = rate, Pf = InOneYear(rate), Interval = interval, Warnings = warnings };

        static double InOneYear(double rate) => -Precise.Expm1(-rate);
    }

    private static (double Total, Interval Range, List<string> Warnings) Sum(
        FragilityCurve curve, List<(double Value, double Weight)> nodes)
    {
        var (first, last) = (curve.Values[0], curve.Values[^1]);
        var total = Of(curve.Best, _ => true);
        var gaps = Math.Abs(Of(curve.Straight, _ => true) - total);
        var range = new Interval(Math.Max(Of(curve.Low, _ => true) - gaps, 0), Of(curve.High, _ => true) + gaps);
        List<string> warnings = [];
        Check(Doubt(x => x < first), Invariant($"Values below {first:G6} matter, and were extrapolated. Start the sweep lower."));
        Check(Doubt(x => x > last), Invariant($"Values above {last:G6} matter, and were extrapolated. End the sweep higher."));
        Check(
            Math.Max(gaps, (Doubt(x => x >= first && x <= last) / 2) - (2 * total * curve.Results.Max(result => result.Cov ?? 0))),
            "The values lie too far apart for an accurate integral. Sweep in smaller steps.");
        if (curve.Results.Any(result => result.Status == Status.Approximate))
        {
            warnings.Add("The method has no estimate of its own error, so the interval of the integral leaves that out.");
        }

        return (total, range, warnings);

        double Of(Func<double, double> pf, Func<double, bool> where) =>
            nodes.Where(node => double.IsFinite(node.Value) && where(node.Value)).Sum(node => node.Weight * pf(node.Value));

        double Doubt(Func<double, bool> where) => Of(curve.High, where) - Of(curve.Low, where);

        void Check(double doubt, string warning) => warnings.AddRange(doubt > Notable * total ? [warning] : []);
    }
}

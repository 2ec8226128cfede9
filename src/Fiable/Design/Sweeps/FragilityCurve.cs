using Fiable.Numerics;

namespace Fiable.Design;

/// <summary>The failure probability between and beyond the values of a sweep, with what is not known of it.</summary>
internal sealed class FragilityCurve
{
    private readonly double[] values;
    private readonly Result[] results;
    private readonly bool rises;

    public FragilityCurve(IReadOnlyList<Trial> runs)
    {
        var usable = runs.Where(run => run.Result is not null).DistinctBy(run => run.Value).OrderBy(run => run.Value).ToList();
        if (usable.Count < 2 || usable[0].Values.Count > 1)
        {
            throw new ArgumentException("A fragility curve needs results at two or more values of one constant.");
        }

        (values, results) = ([.. usable.Select(run => run.Value)], [.. usable.Select(run => run.Result!)]);
        rises = results[^1].Pf >= results[0].Pf;
        Best = Reading(result => result.Pf, side: 0, smooth: true);
        Straight = Reading(result => result.Pf, side: 0, smooth: false);
        Low = Reading(result => result.Interval?.Low ?? result.Pf, side: -1, smooth: true);
        High = Reading(result => result.Interval?.High ?? result.Pf, side: 1, smooth: true);
    }

    public IReadOnlyList<double> Values => values;

    public IReadOnlyList<Result> Results => results;

    /// <summary>With beta a smooth curve through the results.</summary>
    public Func<double, double> Best { get; }

    /// <summary>With beta straight between them. Its distance from <see cref="Best"/> shows whether they lie close enough.</summary>
    public Func<double, double> Straight { get; }

    /// <summary>
    /// Through the lower ends of the intervals, and as low as a curve that keeps its trend can be where nothing more is known.
    /// </summary>
    public Func<double, double> Low { get; }

    public Func<double, double> High { get; }

    private Func<double, double> Reading(Func<Result, double> read, int side, bool smooth)
    {
        double[] pfs = [.. results.Select(read)], betas = [.. pfs.Select(Trial.BetaOf)];
        var finite = Enumerable.Range(0, values.Length).Where(i => double.IsFinite(betas[i])).ToList();
        var cubic = smooth && finite.Count > 1 ? new MonotoneCubic(finite.Select(i => Axis(values[i])), finite.Select(i => betas[i]))
            : null;
        return x =>
        {
            var cell = Math.Clamp(Array.BinarySearch(values, x) is var found && found < 0 ? ~found - 1 : found, 0, values.Length - 2);
            var fraction = (x - values[cell]) / (values[cell + 1] - values[cell]);
            var (from, to) = fraction < 0 ? (pfs[0], rises ? 0 : 1) : fraction > 1 ? (pfs[^1], rises ? 1 : 0) : (pfs[cell], pfs[cell + 1]);
            var (least, most) = (Math.Min(from, to), Math.Max(from, to));
            var (isInside, hasBetas) = (fraction is >= 0 and <= 1, double.IsFinite(betas[cell] + betas[cell + 1]));
            return found >= 0 ? pfs[found]
                : isInside && hasBetas && cubic is not null ? StandardNormal.Survival(cubic.At(Axis(x)))
                : side != 0 ? side < 0 ? least : most
                : hasBetas ? Math.Clamp(StandardNormal.Survival(betas[cell] + (fraction * (betas[cell + 1] - betas[cell]))), least, most)
                : isInside ? double.Lerp(from, to, fraction)
                : from;
        };
    }

    // A lognormal fragility, the usual kind, is straight against the logarithm.
    private double Axis(double x) => values[0] > 0 ? Math.Log(x) : x;
}

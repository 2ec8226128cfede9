using Fiable.Fitting;
using static System.FormattableString;

namespace Fiable.Lifetime;

/// <summary>A life at one time. The failure rate, and a life test's hazard, are over the interval since the row before.</summary>
internal sealed record LifeRow(
    double Time, double Reliability, double FailureProbability, Interval? Interval, double Hazard, double FailureRate);

/// <summary>The figures that are reported of a life. One that does not exist is NaN.</summary>
internal sealed record LifeTable(
    double Mttf, double Mtbf, double B10, double Median, IReadOnlyList<LifeRow> Rows, IReadOnlyList<string> Warnings)
{
    private static readonly int[] RoundSteps = [1, 2, 5, 10];

    public Interval? MttfInterval { get; private init; }

    public Interval? MtbfInterval { get; private init; }

    /// <summary>The share of time spent working, if repairs take time.</summary>
    public double? Availability { get; private init; }

    /// <param name="life">The life.</param>
    /// <param name="times">The times to report; with none, round ones that span the life.</param>
    /// <param name="fit">The fit that the life comes from, if any, which gives intervals.</param>
    public static LifeTable Of(Life life, IReadOnlyList<double> times, Fit? fit = null)
    {
        var rows = Spans(times, life.TimeToFail(0.95)).Select(span => new LifeRow(
            span.To, life.Reliability(span.To), life.FailureProbability(span.To), fit?.RangeOf(fitted => fitted.Survival(span.To)),
            life.Hazard(span.To), span.To > span.From ? life.FailureRate(span.From, span.To) : double.NaN));
        var negative = life.Components.Max(component => component.Cdf(-double.Epsilon));
        var range = fit?.RangeOf(fitted => Life.Of(fitted).MeanTimeToFailure);
        return new(
            life.MeanTimeToFailure, life.MeanTimeBetweenFailures(), life.TimeToFail(0.1), life.TimeToFail(0.5), [.. rows],
            negative > 1e-6 ? [Invariant($"A life is negative with a chance of {negative:G2}, which counts as failure at time 0.")] : [])
        {
            MttfInterval = range,
            MtbfInterval = range,
        };
    }

    public static LifeTable Of(LifeTest test, IReadOnlyList<double> times)
    {
        var rows = Spans(times, test.End).Select(span => new LifeRow(
            span.To, test.Reliability(span.To), 1 - test.Reliability(span.To), test.ReliabilityInterval(span.To),
            span.To > span.From ? test.Hazard(span.From, span.To) : double.NaN,
            span.To > span.From ? test.FailureRate(span.From, span.To) : double.NaN));
        return new(
            test.MeanTimeToFailure ?? double.NaN, test.MeanTimeBetweenFailures, test.TimeToFail(0.1), test.TimeToFail(0.5),
            [.. rows.Where(row => times.Count > 0 || !double.IsNaN(row.Reliability))],
            test.MeanTimeToFailure is not null ? []
                : [Invariant($"The oldest item had not failed, so the test shows only that the mean life is above {test.AreaToEnd:G4}.")])
        {
            MtbfInterval = test.MeanTimeBetweenFailuresInterval,
        };
    }

    /// <summary>The same where each failure is followed by a repair of this mean length.</summary>
    public LifeTable WithRepair(double time) => this with
    {
        Mtbf = Mtbf + Life.RequireTime(time),
        MtbfInterval = MtbfInterval is var (low, high) ? new(low + time, high + time) : null,
        Availability = 1 / (1 + (time / Mtbf)),
    };

    private static IEnumerable<(double From, double To)> Spans(IReadOnlyList<double> times, double reach)
    {
        List<double> ends = [.. times.Select(Life.RequireTime).Distinct().Order()];
        if (ends.Count == 0 && reach > 0 && double.IsFinite(reach))
        {
            var unit = Math.Pow(10, Math.Floor(Math.Log10(reach / 10)));
            var step = RoundSteps.First(round => 10 * round * unit >= reach * (1 - 1e-9));
            var count = (int)Math.Ceiling((reach / (step * unit)) - 1e-9);

            // 3/10 is the number nearest to 0.3, and 3 × 0.1 is not.
            ends.AddRange(Enumerable.Range(1, count).Select(row => unit >= 1 ? row * step * unit : row * step / Math.Round(1 / unit)));
        }

        return ends.Prepend(0).Zip(ends);
    }
}

using Fiable.Distributions;

namespace Fiable.Fitting.Estimation;

/// <summary>Estimators for distributions with two ends, where the general ones do not apply.</summary>
internal static class BoundedFits
{
    public static Distribution UniformByLikelihood(Sample sample) => new Uniform(sample.Exact[0], sample.Exact[^1]);

    /// <summary>For given ends the likeliest mode is one of the values, so only the gaps to the two ends are searched.</summary>
    public static Distribution TriangularByLikelihood(Sample sample)
    {
        const double NoGap = -30;
        var (first, last) = (sample.Exact[0], sample.Exact[^1]);
        var points = new WeightedSample(sample, first).Exact;
        double Gap(double logGap) => (last - first) * Math.Exp(Math.Max(logGap, NoGap));
        (double Value, int Mode) Likeliest(double[] logGaps) =>
            LikeliestMode(points, sample.Count, -Gap(logGaps[0]), last - first + Gap(logGaps[1]));

        var usual = -0.5 * Math.Log(sample.Count);
        double[][] starts = [[usual, usual], [usual - 1.5, usual], [usual, usual - 1.5], [NoGap, usual], [usual, NoGap]];
        (double[] Point, double Value) Climb(double[] start, double step, double smallest) =>
            CompassSearch.Maximise(gaps => Likeliest(gaps).Value, start, step, smallest);
        var best = Climb(starts.Select(start => Climb(start, 1, 0.1)).MaxBy(found => found.Value).Point, 0.05, 1e-3).Point;
        var mode = Likeliest(best).Mode;
        var (low, high) = (mode == 0 ? first : first - Gap(best[0]), mode == points.Length - 1 ? last : last + Gap(best[1]));
        return new Triangular(low, Math.Min(first + points[mode].Value, high), high);
    }

    public static FitEstimate Beta(Sample sample, Interval ends, Estimator estimator)
    {
        Require.Range(ends.Low, ends.High);
        var (first, last) = (sample.Exact[0], sample.Exact[^1]);
        if (first <= ends.Low || last >= ends.High)
        {
            throw Require.Refusal(
                $"A beta distribution needs ends outside the values, {first:G6} to {last:G6}. Give its min and max.", nameof(ends));
        }

        return estimator switch
        {
            Estimator.Mle => BetaByLikelihood(sample, ends),
            Estimator.Moments => FitEstimate.By(other => BetaByMoments(Summary.Moments(other.Exact), ends), sample, 2),
            _ => throw new ArgumentException("A beta distribution is fitted by the mle or the moments estimator.", nameof(estimator)),
        };
    }

    private static Distribution BetaByMoments(Summary data, Interval ends) =>
        data.Spread * data.Spread < (data.Mean - ends.Low) * (ends.High - data.Mean)
        ? Distributions.Beta.FromMoments(data.Mean, data.Spread, ends.Low, ends.High)
        : throw new AnalysisException("No beta distribution between these ends has as much scatter as the data. Try the mle estimator.");

    private static FitEstimate BetaByLikelihood(Sample sample, Interval ends)
    {
        var (data, moments) = (new WeightedSample(sample, ends.Low), Summary.Moments(sample.Exact));
        var (below, above) = (moments.Mean - ends.Low, ends.High - moments.Mean);
        var total = Math.Max(0.5, (below * above / (moments.Spread * moments.Spread)) - 1);
        Distribution? Chart(double[] point, double origin)
        {
            var (odds, sum) = (below / above * Math.Exp(point[0] / Math.Sqrt(total)), total * Math.Exp(point[1]));
            return odds is > 1e-30 and < 1e30 && sum is > 1e-6 and < 1e15
                ? new Beta(sum * odds / (1 + odds), sum / (1 + odds), origin, origin == ends.Low ? ends.High : ends.High - ends.Low) : null;
        }

        var summit = Newton.Maximise(point => data.LogLikelihood(Chart(point, 0)) / data.ExactCount, [0, 0]);
        var peak = summit.Axes is not null ? new LikelihoodPeak(data, Chart, summit)
            : throw new AnalysisException("The likelihood of the beta distribution has no regular maximum for these data and ends.");
        return new(peak.Distribution, 2, other => BetaByLikelihood(other, ends).Distribution) { Peak = peak };
    }

    // Moving the mode up one value takes that value from the falling side to the rising one.
    private static (double Value, int Mode) LikeliestMode((double Value, double Weight)[] points, int count, double low, double high)
    {
        var (rises, falls, below) = (0.0, 0.0, 0.0);
        var best = (Value: double.NegativeInfinity, Mode: 0);
        for (var index = 0; index < points.Length; index++)
        {
            var (value, weight) = points[index];
            var (rise, fall) = (Math.Log(value - low), Math.Log(high - value));
            (rises, falls, below) = (rises + (weight * rise), falls + (weight * fall), below + weight);
            var found = rises - falls - (below * rise) - ((count - below) * fall);
            best = found > best.Value ? (found, index) : best;
        }

        return (best.Value + falls - (count * Math.Log(high - low)), best.Mode);
    }
}

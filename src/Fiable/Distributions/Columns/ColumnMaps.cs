namespace Fiable.Distributions.Columns;

/// <summary>Chooses a distribution's column map: a closed form where there is a fast one, else a fitted table.</summary>
internal static class ColumnMaps
{
    public static ColumnMap For(Distribution distribution) => distribution switch
    {
        { IsConstant: true } => new NormalMap(distribution.Minimum, 0),
        Normal => new NormalMap(distribution.Mean, distribution.StandardDeviation),
        Lognormal lognormal => new LognormalMap(lognormal.LogMean, lognormal.LogStandardDeviation, lognormal.Location),
        Uniform => new BinnedMap([(distribution.Minimum, distribution.Maximum, 0, 1, 0)]),
        Histogram histogram => Binned(histogram.Shares, histogram.Edges, width: 1),
        Discrete discrete => Binned(discrete.Shares, discrete.Values, width: 0),
        Truncated cut when cut.Inner.Cdf(cut.Minimum) + cut.Inner.Survival(cut.Maximum) <= TruncatedMap.MostCutOff =>
            new TruncatedMap(cut.Inner.Columns, Fitted(cut), cut.Minimum, cut.Maximum),
        _ => Fitted(distribution),
    };

    private static FittedMap Fitted(Distribution distribution) => new(distribution.FromNormal, distribution.Minimum, distribution.Maximum);

    private static BinnedMap Binned(Shares shares, IReadOnlyList<double> ends, int width) =>
        new(shares.Each.Select((share, bin) => (ends[bin], ends[bin + width], shares.Below[bin], share, shares.Above[bin + 1])));
}

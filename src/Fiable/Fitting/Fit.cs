using Fiable.Distributions;
using Fiable.Fitting.Estimation;

namespace Fiable.Fitting;

/// <summary>The level that is passed once in a period.</summary>
/// <param name="Period">The return period, in the years of <see cref="Sample.PerYear"/>.</param>
/// <param name="Value">The level.</param>
/// <param name="Interval">Its 95 % confidence interval, if the family is right; null if none can be had.</param>
public sealed record ReturnLevel(double Period, double Value, Interval? Interval);

/// <summary>A distribution fitted to a sample. Tests and intervals are worked out when first asked for.</summary>
public sealed class Fit
{
    private readonly FitEstimate estimate;
    private readonly Lazy<Bootstrap> bootstrap;
    private readonly Lazy<(double Largest, double Weighted)> distances;

    private Fit(Sample sample, Family family, FitOptions options)
    {
        (Sample, Family, Estimator) = (sample, family, options.Estimator);
        estimate = Estimators.Run(sample, family, options);
        LogLikelihood = estimate.Refit is null
            ? sample.Exact.Sum(Distribution.LogDensity) : new WeightedSample(sample, 0).LogLikelihood(Distribution);
        bootstrap = new(() => new Bootstrap(sample, estimate, options.Seed));
        distances = new(() => GoodnessOfFit.Distances(sample, Distribution));
    }

    /// <summary>The data.</summary>
    public Sample Sample { get; }

    /// <summary>The kind of distribution.</summary>
    public Family Family { get; }

    /// <summary>How it was estimated.</summary>
    public Estimator Estimator { get; }

    /// <summary>The fitted distribution of one value.</summary>
    public Distribution Distribution => estimate.Distribution;

    /// <summary>The log-likelihood; −∞ if a value lies where the distribution allows none.</summary>
    public double LogLikelihood { get; }

    /// <summary>Akaike's information criterion. Among fits to one sample, the smallest is best.</summary>
    public double Aic => 2 * (estimate.ParameterCount - LogLikelihood);

    /// <summary>The Kolmogorov–Smirnov test; null for a discrete distribution.</summary>
    public GoodnessOfFit? KolmogorovSmirnov =>
        Distribution.IsDiscrete ? null : new(Distances.Largest, bootstrap.Value.KolmogorovSmirnovP(Distances.Largest));

    /// <summary>The Anderson–Darling test, which weighs the tails more; null for a discrete distribution.</summary>
    public GoodnessOfFit? AndersonDarling =>
        Distribution.IsDiscrete ? null : new(Distances.Weighted, bootstrap.Value.AndersonDarlingP(Distances.Weighted));

    /// <summary>What makes this fit doubtful.</summary>
    public IReadOnlyList<string> Warnings => [.. new[]
    {
        estimate.Warning,
        double.IsFinite(LogLikelihood) ? null : "Some values lie where the fitted distribution allows none. Do not use it for that tail.",
    }.OfType<string>()];

    internal (double Largest, double Weighted) Distances => distances.Value;

    /// <summary>A test that needs no bootstrap: it rejects at about 1 % even a distribution that was not fitted to the data.</summary>
    internal bool IsPlainlyWrong => estimate.Refit is not null && Distances.Weighted is > 3.9 and < double.PositiveInfinity;

    /// <summary>Whether intervals come from the profile likelihood, and not from the bootstrap.</summary>
    internal bool HasProfile => estimate.Peak is not null;

    /// <summary>The cumulative probability at which probability paper shows each of <see cref="Sample.Values"/>.</summary>
    internal double[] PlottingPositions => Sample.PlottingPositions(Laws.Of(Family)?.PlottingOffset ?? 0.4);

    /// <summary>Fits one family.</summary>
    /// <exception cref="ArgumentException">The options or the values do not suit the family.</exception>
    /// <exception cref="AnalysisException">There are too few values, or no estimate exists, as when the likelihood has
    /// no regular maximum.</exception>
    public static Fit Of(Sample sample, Family family, FitOptions? options = null) =>
        new(sample ?? throw new ArgumentNullException(nameof(sample)), family, options ?? new());

    /// <summary>
    /// The standard error of anything that the distribution fixes, such as <c>fitted => fitted.Mean</c>; null if none can be had.
    /// </summary>
    public double? StandardError(Func<Distribution, double> quantity)
    {
        ArgumentNullException.ThrowIfNull(quantity);
        return (estimate.Peak?.StandardError(quantity) ?? bootstrap.Value.StandardError(quantity)) is { } error && double.IsFinite(error)
            ? error : null;
    }

    /// <summary>
    /// The level that a year's extreme passes with a chance of 1/<paramref name="period"/>. Peaks pass it once a period on average.
    /// </summary>
    public ReturnLevel ReturnLevel(double period, Tail tail = Tail.Upper)
    {
        var level = LevelOf(period, tail);
        return new(period, Distribution.ValueAt(level), RangeOf(level));
    }

    /// <summary>The distribution of the largest or smallest value in so many years, such as a design life.</summary>
    public Distribution ExtremeIn(double years, Tail tail = Tail.Upper) => IsUpper(tail)
        ? Distribution.MaximumOf(Require.Positive(years, "design life") * Sample.PerYear)
        : Distribution.MinimumOf(Require.Positive(years, "design life") * Sample.PerYear);

    internal Level LevelOf(double period, Tail tail) =>
        IsUpper(tail) ? Level.FromBelow(Sample.ChancePerValue(period)).Mirrored : Level.FromBelow(Sample.ChancePerValue(period));

    /// <summary>The 95 % interval of the quantile at a level.</summary>
    internal Interval? RangeOf(Level level) =>
        estimate.Peak is null ? bootstrap.Value.RangeOf(level) : RangeOf(fitted => fitted.ValueAt(level));

    /// <summary>The 95 % profile-likelihood interval of any quantity; null for other estimators.</summary>
    internal Interval? RangeOf(Func<Distribution, double> quantity) =>
        estimate.Peak?.Range(quantity) is { } range && range.Low <= range.High ? range : null;

    private bool IsUpper(Tail tail) => tail == Tail.Upper || (Sample.Threshold is null ? false
        : throw new ArgumentException("Values above a threshold say nothing of the lower tail.", nameof(tail)));
}

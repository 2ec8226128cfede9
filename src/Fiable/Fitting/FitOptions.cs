namespace Fiable.Fitting;

/// <summary>A way to estimate parameters.</summary>
public enum Estimator
{
    /// <summary>Maximum likelihood.</summary>
    Mle,

    /// <summary>Matches the mean, the standard deviation and, for a third parameter, the skewness.</summary>
    Moments,

    /// <summary>Matches probability-weighted moments, which is the same as matching L-moments.</summary>
    Pwm,

    /// <summary>Least squares on probability paper.</summary>
    Regression,
}

/// <summary>The end of a distribution that matters.</summary>
public enum Tail
{
    /// <summary>Large values, as of a load.</summary>
    Upper,

    /// <summary>Small values, as of a strength or a low flow.</summary>
    Lower,
}

/// <summary>How to fit.</summary>
public sealed record FitOptions
{
    /// <summary>The estimator. Default: maximum likelihood.</summary>
    public Estimator Estimator { get; init; }

    /// <summary>The known end of a one-sided distribution. Default: the sample's threshold, or 0.</summary>
    public double? Location { get; init; }

    /// <summary>Whether the end of a one-sided distribution is estimated too.</summary>
    public bool EstimateLocation { get; init; }

    /// <summary>The known ends of a beta distribution. Default: 0 and 1.</summary>
    public Interval? Ends { get; init; }

    /// <summary>The number of bins of a histogram. Default: twice the cube root of the number of values.</summary>
    public int? Bins { get; init; }

    /// <summary>The seed of the bootstrap behind p-values, and behind intervals that do not come from the likelihood.</summary>
    public long Seed { get; init; } = 1;
}

using Fiable.Distributions;

namespace Fiable.Fitting.Estimation;

/// <summary>What an estimator found.</summary>
/// <param name="Distribution">The fitted distribution.</param>
/// <param name="ParameterCount">How many numbers were estimated.</param>
/// <param name="Refit">Estimates in the same way from another sample; null where a bootstrap makes no sense.</param>
internal sealed record FitEstimate(Distribution Distribution, int ParameterCount, Func<Sample, Distribution>? Refit)
{
    public LikelihoodPeak? Peak { get; init; }

    public string? Warning { get; init; }

    public static FitEstimate By(Func<Sample, Distribution> estimator, Sample sample, int parameterCount) =>
        new(estimator(sample), parameterCount, estimator);
}

using Fiable.Distributions;

namespace Fiable.Fitting.Estimation;

/// <summary>Checks that a family, an estimator and a sample go together, and runs the estimator.</summary>
internal static class Estimators
{
    public static FitEstimate Run(Sample sample, Family family, FitOptions options)
    {
        var law = Laws.Of(family);
        CheckOptions(sample, family, law, options);
        if (family is Family.Histogram or Family.Discrete)
        {
            var weights = Enumerable.Repeat(1.0, sample.Count);
            Distribution observed = family == Family.Discrete
                ? new Discrete(sample.Exact, weights) : Empirical.Histogram(sample.Exact, options.Bins);
            return new(observed, (observed is Histogram histogram ? histogram.Weights : ((Discrete)observed).Weights).Count - 1, null)
            {
                Warning = "This distribution ends where the data end: it gives no chance to anything more extreme than was observed.",
            };
        }

        var location = law is null ? null : LocationOf(sample, law, options);
        var count = law?.ParameterCount(location is null) ?? 2;
        CheckEnough(sample, count, location);
        return (law, family, options.Estimator) switch
        {
            (null, _, _) => BoundedFits.Beta(sample, options.Ends ?? new(0, 1), options.Estimator),
            (_, Family.Uniform, Estimator.Mle) => FitEstimate.By(BoundedFits.UniformByLikelihood, sample, count),
            (_, Family.Triangular, Estimator.Mle) => FitEstimate.By(BoundedFits.TriangularByLikelihood, sample, count),
            (_, Family.Exponential, Estimator.Mle) when location is null => FitEstimate.By(ShiftedExponential, sample, count),
            (_, _, Estimator.Mle) => new MaximumLikelihood(law, location).Fit(sample),
            (_, _, Estimator.Regression) => FitEstimate.By(data => law.Create(new PaperRegression(law, location).Fit(data)), sample, count),
            _ => FitEstimate.By(data => law.Create(new MomentMatch(law, location, options.Estimator == Estimator.Pwm).Fit(data.Exact)),
                sample, count),
        };
    }

    // The likelihood rises until the location meets the smallest value.
    private static Distribution ShiftedExponential(Sample sample) =>
        new Exponential(sample.Exact.Length / sample.Exact.Concat(sample.Beyond).Sum(value => Math.Max(0, value - sample.Exact[0])),
            sample.Exact[0]);

    private static void CheckOptions(Sample sample, Family family, Law? law, FitOptions options)
    {
        var isOneSided = law is { Side: not 0 };
        var refusal = !Enum.IsDefined(family) || !Enum.IsDefined(options.Estimator) ? "There is no such family or estimator."
            : options.Location is not null && !isOneSided
                ? "Only a distribution with one end, such as weibull or gamma, takes a known location."
            : options.Location is not null && options.EstimateLocation ? "A location is either given or estimated."
            : sample.Threshold is not null && law is { Side: not 1 }
                ? "Values above a threshold need a distribution that starts there, such as generalized-pareto or exponential."
            : options.Ends is not null && family != Family.Beta ? "Only a beta distribution takes a known min and max."
            : options.Bins is not null && family != Family.Histogram ? "Only a histogram takes a number of bins."
            : sample.Beyond.Length == 0 ? null
            : family is Family.Uniform or Family.Triangular or Family.Histogram or Family.Discrete
                ? "This distribution cannot be fitted to censored values."
            : options.Estimator is Estimator.Moments or Estimator.Pwm
                ? "Censored values have no moments. Use the mle or the regression estimator."
            : null;
        if (refusal is not null)
        {
            throw new ArgumentException(refusal, nameof(options));
        }
    }

    /// <summary>The known location, or null if it is to be estimated.</summary>
    private static double? LocationOf(Sample sample, Law law, FitOptions options)
    {
        if (law.Side == 0 || options.EstimateLocation || sample.Exact.Length == 0)
        {
            return null;
        }

        var location = Require.Finite(options.Location ?? sample.Threshold ?? 0, "location");
        var nearest = law.Side > 0 ? sample.Exact[0] : Math.Max(sample.Exact[^1], sample.Beyond.LastOrDefault(double.NegativeInfinity));
        const string Mend = "Give another location, or have it fitted.";
        var side = law.Side > 0 ? "above" : "below";
        return law.Side * (nearest - location) > 0 || (nearest == location && !law.IsRelative) ? location
            : law.Side < 0 && options.Location is null ? null
            : throw Require.Refusal(
                $"The {law.Name} distribution needs values {side} its location, {location:G6}, but one is {nearest:G6}. {Mend}",
                nameof(sample));
    }

    private static void CheckEnough(Sample sample, int parameterCount, double? location)
    {
        var distinct = sample.Steps().Take(parameterCount).Count();
        if (distinct == 0)
        {
            throw new AnalysisException("Every value is censored, so no distribution can be fitted.");
        }

        if (distinct < parameterCount || sample.Count <= parameterCount || sample.Exact[^1] == location)
        {
            throw new AnalysisException(
                distinct == 1 && sample.Exact.Length > 1 ? "All the values are equal, so there is no scatter to fit."
                : $"There are too few values: this fit needs at least {parameterCount + 1}, with {parameterCount} different ones that are "
                    + "not censored.");
        }
    }
}

using Fiable.Distributions;

namespace Fiable.IO.Models.Variables;

/// <summary>A key of a distribution, with its value when it is left out, if it may be.</summary>
internal sealed record Parameter(string Key, double? Default = null)
{
    public static implicit operator Parameter(string key) => new(key);
}

/// <summary>A parametric distribution as model files know it: its keyword, and its two ways to be given.</summary>
internal sealed class DistributionKind
{
    private static readonly Parameter Location = new("location", 0);
    private static readonly Parameter[] Ends = [new("min", 0), new("max", 1)];

    private readonly Func<double, double, IReadOnlyList<double>, Distribution> fromMoments;

    private DistributionKind(string keyword, Func<double, double, IReadOnlyList<double>, Distribution> fromMoments) =>
        (Keyword, this.fromMoments) = (keyword, fromMoments);

    public static IReadOnlyList<DistributionKind> All { get; } =
    [
        Of("normal", ["mean", "sd"], p => new Normal(p[0], p[1]), d => [d.Mean, d.StandardDeviation], [], (mean, sd, _) => new(mean, sd)),
        Of("lognormal", ["log_mean", "log_sd", Location], p => new Lognormal(p[0], p[1], p[2]),
            d => [d.LogMean, d.LogStandardDeviation, d.Location],
            [Location], (mean, sd, p) => Lognormal.FromMoments(mean, sd, p[0])),
        Of("gumbel", ["location", "scale"], p => new Gumbel(p[0], p[1]), d => [d.Location, d.Scale],
            [], (mean, sd, _) => Gumbel.FromMoments(mean, sd)),
        Of("gumbel-min", ["location", "scale"], p => new GumbelMin(p[0], p[1]), d => [d.Location, d.Scale],
            [], (mean, sd, _) => GumbelMin.FromMoments(mean, sd)),
        OneSided("frechet", p => new Frechet(p[0], p[1], p[2]), Frechet.FromMoments),
        OneSided("frechet-min", p => new FrechetMin(p[0], p[1], p[2]), FrechetMin.FromMoments),
        OneSided("weibull", p => new Weibull(p[0], p[1], p[2]), Weibull.FromMoments),
        OneSided("weibull-max", p => new WeibullMax(p[0], p[1], p[2]), WeibullMax.FromMoments),
        Of("gev", ["location", "scale", "shape"], p => new Gev(p[0], p[1], p[2]), d => [d.Location, d.Scale, d.Shape],
            ["shape"], (mean, sd, p) => Gev.FromMoments(mean, sd, p[0])),
        Of("generalized-pareto", [Location, "scale", "shape"], p => new GeneralizedPareto(p[0], p[1], p[2]),
            d => [d.Location, d.Scale, d.Shape],
            [Location], (mean, sd, p) => GeneralizedPareto.FromMoments(mean, sd, p[0])),
        Of("uniform", ["min", "max"], p => new Uniform(p[0], p[1]), d => [d.Minimum, d.Maximum],
            [], (mean, sd, _) => Uniform.FromMoments(mean, sd)),
        Of("exponential", ["rate", Location], p => new Exponential(p[0], p[1]), d => [d.Rate, d.Location],
            [], (mean, sd, _) => Exponential.FromMoments(mean, sd)),
        Of("gamma", ["shape", "scale", Location], p => new Gamma(p[0], p[1], p[2]), d => [d.Shape, d.Scale, d.Location],
            [Location], (mean, sd, p) => Gamma.FromMoments(mean, sd, p[0])),
        Of("beta", ["lower_shape", "upper_shape", .. Ends], p => new Beta(p[0], p[1], p[2], p[3]),
            d => [d.LowerShape, d.UpperShape, d.Minimum, d.Maximum],
            Ends, (mean, sd, p) => Beta.FromMoments(mean, sd, p[0], p[1])),
        Of("triangular", ["min", "mode", "max"], p => new Triangular(p[0], p[1], p[2]), d => [d.Minimum, d.Mode, d.Maximum],
            [], (mean, sd, _) => Triangular.FromMoments(mean, sd)),
    ];

    /// <summary>The keywords of the kinds that a mean and a coefficient of variation fix, with values around a mean above 0.</summary>
    public static IReadOnlyList<string> ByMomentsAlone { get; } =
        ["normal", "lognormal", "gumbel", "gumbel-min", "frechet", "weibull", "uniform", "exponential", "gamma", "triangular"];

    public string Keyword { get; }

    /// <summary>Its own parameters.</summary>
    public required IReadOnlyList<Parameter> Own { get; init; }

    /// <summary>The parameters that go with a mean and a standard deviation.</summary>
    public required IReadOnlyList<Parameter> WithMoments { get; init; }

    /// <summary>Makes it from the values of <see cref="Own"/>.</summary>
    public required Func<IReadOnlyList<double>, Distribution> Create { get; init; }

    /// <summary>The values of <see cref="Own"/> in a distribution, or null if that is of another kind.</summary>
    public required Func<Distribution, double[]?> ValuesIn { get; init; }

    public static DistributionKind Find(string keyword) => All.Single(kind => kind.Keyword == keyword);

    /// <summary>
    /// Makes it from its moments and the values of <see cref="WithMoments"/>, or their defaults. With no scatter it is a constant.
    /// </summary>
    public Distribution FromMoments(double mean, double standardDeviation, IReadOnlyList<double>? others = null) => standardDeviation == 0
        ? new Constant(mean)
        : fromMoments(mean, standardDeviation, others ?? [.. WithMoments.Select(other => other.Default ?? double.NaN)]);

    private static DistributionKind OneSided<T>(
        string keyword, Func<IReadOnlyList<double>, T> create, Func<double, double, double, T> fromMoments)
        where T : OneSidedExtreme =>
        Of(keyword, ["scale", "shape", Location], create, d => [d.Scale, d.Shape, d.Location],
            [Location], (mean, sd, p) => fromMoments(mean, sd, p[0]));

    private static DistributionKind Of<T>(
        string keyword, Parameter[] own, Func<IReadOnlyList<double>, T> create, Func<T, double[]> values,
        Parameter[] withMoments, Func<double, double, IReadOnlyList<double>, T> fromMoments)
        where T : Distribution => new(keyword, fromMoments)
        {
            Own = own,
            WithMoments = withMoments,
            Create = create,
            ValuesIn = distribution => distribution is T known ? values(known) : null,
        };
}

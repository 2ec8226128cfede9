namespace Fiable.Fitting;

/// <summary>A kind of distribution that can be fitted.</summary>
public enum Family
{
    /// <summary>The normal distribution.</summary>
    Normal,

    /// <summary>The lognormal distribution.</summary>
    Lognormal,

    /// <summary>Type I of largest values.</summary>
    Gumbel,

    /// <summary>Type I of smallest values.</summary>
    GumbelMin,

    /// <summary>Type II of largest values.</summary>
    Frechet,

    /// <summary>Type II of smallest values. Its upper end is estimated unless all values lie below 0.</summary>
    FrechetMin,

    /// <summary>Type III of smallest values.</summary>
    Weibull,

    /// <summary>Type III of largest values. Its upper end is estimated unless all values lie below 0.</summary>
    WeibullMax,

    /// <summary>The generalised extreme value distribution.</summary>
    Gev,

    /// <summary>The generalised Pareto distribution, for values above a threshold.</summary>
    GeneralizedPareto,

    /// <summary>The exponential distribution.</summary>
    Exponential,

    /// <summary>The gamma distribution.</summary>
    Gamma,

    /// <summary>The uniform distribution.</summary>
    Uniform,

    /// <summary>The triangular distribution.</summary>
    Triangular,

    /// <summary>The beta distribution, between known ends.</summary>
    Beta,

    /// <summary>Bins of equal width, from the smallest value to the largest.</summary>
    Histogram,

    /// <summary>The observed values themselves.</summary>
    Discrete,
}

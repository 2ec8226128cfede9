using Fiable.Fitting.Estimation;
using static System.FormattableString;

namespace Fiable.Fitting;

/// <summary>Several families fitted to one sample, best first by Akaike's information criterion.</summary>
public sealed class Ranking
{
    private const int ShortRecord = 20, FarExtrapolation = 3;

    // If all fail, the last one's reason is given, so the least demanding stands last.
    private static readonly Family[] AnySign = [Family.Gev, Family.Gumbel, Family.GumbelMin, Family.Normal];

    private Ranking(IReadOnlyList<Fit> fits, IReadOnlyList<(Family, string)> skipped) => (Fits, Skipped) = (fits, skipped);

    /// <summary>The fits, best first. There is at least one.</summary>
    public IReadOnlyList<Fit> Fits { get; }

    /// <summary>The families that could not be fitted, and why.</summary>
    public IReadOnlyList<(Family Family, string Reason)> Skipped { get; }

    /// <summary>Fits families and ranks them.</summary>
    /// <param name="sample">The data.</param>
    /// <param name="families">By default, the usual ones for measurements, or for values above a threshold.</param>
    /// <param name="options">Each option applies to the families that it suits.</param>
    /// <exception cref="ArgumentException">The options or the values suit no family.</exception>
    /// <exception cref="AnalysisException">No family can be fitted.</exception>
    public static Ranking Of(Sample sample, IEnumerable<Family>? families = null, FitOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(sample);
        options ??= new();
        List<Family> tried = [.. (families ?? Plausible(sample, options)).Distinct()];
        if (tried.Count > 1 && tried.Contains(Family.Discrete))
        {
            throw new ArgumentException("A discrete distribution has no density, so it cannot be ranked with others.", nameof(families));
        }

        var (fits, skipped) = (new List<Fit>(), new List<(Family, string)>());
        foreach (var family in tried)
        {
            try
            {
                fits.Add(Fit.Of(sample, family, tried.Count == 1 ? options : Suited(options, family)));
            }
            catch (Exception error) when (error is AnalysisException or ArgumentException && (fits.Count > 0 || family != tried[^1]))
            {
                skipped.Add((family, error.Message.Split(" (Parameter '")[0]));
            }
        }

        return fits.Count == 0 ? throw new ArgumentException("Name at least one family.", nameof(families))
            : new([.. fits.OrderBy(fit => fit.Aic)], skipped);
    }

    /// <summary>What makes the best fit doubtful, and its use for return periods up to <paramref name="longestPeriod"/>.</summary>
    public IReadOnlyList<string> Warnings(double longestPeriod = 0)
    {
        var (best, sample) = (Fits[0], Fits[0].Sample);
        var mostTies = sample.Steps().Max(step => step.Ties);
        var smallestP = new[] { best.KolmogorovSmirnov?.PValue, best.AndersonDarling?.PValue }.Min();
        return [.. Cautions(best, longestPeriod), .. new[]
        {
            smallestP < 0.025
                ? Invariant($"The data do not follow the {(Fits.Count > 1 ? "best" : "fitted")} distribution (p = {smallestP:G2}).") : null,
            smallestP is not null && mostTies > Math.Max(3, Math.Sqrt(sample.Count) / 2)
                ? Invariant($"Up to {mostTies} values are equal. Rounding makes the p-values too small.") : null,
        }.OfType<string>()];
    }

    /// <summary>The warnings that need no bootstrap.</summary>
    internal static IEnumerable<string> Cautions(Fit fit, double longestPeriod) => fit.Sample.Warnings.Concat(fit.Warnings).Concat(new[]
    {
        fit.Sample.Exact.Length < ShortRecord
            ? $"The record is short, with {fit.Sample.Exact.Length} exact values: the tails are very uncertain." : null,
        longestPeriod > FarExtrapolation * fit.Sample.Years
            ? Invariant($"A period of {longestPeriod:0.##} is {longestPeriod / fit.Sample.Years:0.#} times the length of the record. ")
                + "So far out, the level rests on the choice of distribution, which no interval allows for."
            : null,
    }.OfType<string>());

    private static Family[] Plausible(Sample sample, FitOptions options) =>
        sample.Threshold is not null ? [Family.GeneralizedPareto, Family.Exponential]
        : sample.Exact.LastOrDefault() < (options.Location ?? 0) ? [Family.FrechetMin, Family.WeibullMax, .. AnySign]
        : [Family.Lognormal, Family.Gamma, Family.Exponential, Family.Weibull, Family.Frechet, .. AnySign];

    private static FitOptions Suited(FitOptions options, Family family) => options with
    {
        Location = Laws.Of(family) is { Side: not 0 } ? options.Location : null,
        Ends = family == Family.Beta ? options.Ends : null,
        Bins = family == Family.Histogram ? options.Bins : null,
    };
}

using Fiable.Numerics;

namespace Fiable;

/// <summary>The reliability classes of EN 1990, annex B.</summary>
public enum ReliabilityClass
{
    /// <summary>Low consequences, such as farm buildings.</summary>
    RC1 = 1,

    /// <summary>Medium consequences, such as homes and offices.</summary>
    RC2,

    /// <summary>High consequences, such as grandstands.</summary>
    RC3,
}

/// <summary>The largest acceptable failure probability.</summary>
public sealed record Target
{
    private Target(double pf, double? years)
    {
        Pf = pf is > 0 and < 1 ? pf : throw new ArgumentException("A target probability lies between 0 and 1.", nameof(pf));
        Years = years is { } period ? Period(period) : null;
    }

    /// <summary>The probability, above 0 and below 1.</summary>
    public double Pf { get; }

    /// <summary>The reliability index −Φ⁻¹(pf).</summary>
    public double Beta => -StandardNormal.Quantile(Pf);

    /// <summary>The reference period that the probability covers, in years; null if it is not stated.</summary>
    public double? Years { get; }

    /// <summary>A target given as a probability, for a reference period of so many <paramref name="years"/> if that is known.</summary>
    public static Target FromPf(double pf, double? years = null) => new(pf, years);

    /// <summary>
    /// A target given as a reliability index, for a reference period of so many <paramref name="years"/> if that is known.
    /// </summary>
    public static Target FromBeta(double beta, double? years = null) =>
        StandardNormal.Survival(beta) is var pf and > 0 and < 1 ? new(pf, years)
        : throw new ArgumentException("A target reliability index lies from -8 to 37.", nameof(beta));

    /// <summary>
    /// The least reliability for ultimate limit states in EN 1990: from its table B2 for 1 and for 50 years, and for any other period
    /// converted from the value for one year.
    /// </summary>
    public static Target FromClass(ReliabilityClass reliabilityClass, double years)
    {
        var (oneYear, fiftyYears) = reliabilityClass switch
        {
            ReliabilityClass.RC1 => (4.2, 3.3),
            ReliabilityClass.RC2 => (4.7, 3.8),
            ReliabilityClass.RC3 => (5.2, 4.3),
            _ => throw new ArgumentOutOfRangeException(nameof(reliabilityClass), "The reliability classes are RC1, RC2 and RC3."),
        };
        return years == 50 ? FromBeta(fiftyYears, years) : FromBeta(oneYear, 1).Over(years);
    }

    /// <summary>The same reliability over another reference period, taking failures in different years as independent.</summary>
    /// <exception cref="InvalidOperationException">This target has no reference period.</exception>
    public Target Over(double years) =>
        Years is not { } own ? throw new InvalidOperationException("This target has no reference period to convert from.")
        : years == own ? this
        : new(-Precise.Expm1(Precise.Log1p(-Pf) * Period(years) / own), years);

    /// <summary>Whether a result meets the target; null while its interval straddles it.</summary>
    public bool? IsMetBy(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var (low, high) = result.Interval ?? result.Bounds ?? new Interval(result.Pf, result.Pf);
        return high <= Pf ? true : low > Pf ? false : null;
    }

    private static double Period(double years) =>
        years > 0 && double.IsFinite(years) ? years
            : throw new ArgumentException("A reference period is a number of years above 0.", nameof(years));
}

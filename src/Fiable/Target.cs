using Fiable.Numerics;

namespace Fiable;

/// <summary>The largest acceptable failure probability.</summary>
public sealed record Target
{
    private Target(double pf) => Pf = pf is > 0 and < 1 ? pf : throw new ArgumentException("A target probability lies between 0 and 1.", nameof(pf));

    /// <summary>The probability, above 0 and below 1.</summary>
    public double Pf { get; }

    /// <summary>The reliability index −Φ⁻¹(pf).</summary>
    public double Beta => -StandardNormal.Quantile(Pf);

    /// <summary>A target given as a probability.</summary>
    public static Target FromPf(double pf) => new(pf);

    /// <summary>A target given as a reliability index.</summary>
    public static Target FromBeta(double beta) => new(StandardNormal.Survival(beta));

    /// <summary>Whether a result meets the target; null while its interval straddles it.</summary>
    public bool? IsMetBy(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var (low, high) = result.Interval ?? result.Bounds ?? new Interval(result.Pf, result.Pf);
        return high <= Pf ? true : low > Pf ? false : null;
    }
}

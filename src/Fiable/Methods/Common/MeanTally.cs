using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Independent, unbiased estimates of pf, such as weighted samples, lines or whole runs, and what their scatter says of their mean.
/// </summary>
internal sealed class MeanTally : ITally<MeanTally>
{
    /// <summary>The fewest estimates above zero from which an error can be told.</summary>
    private const int FewestHits = 30;

    /// <summary>Estimates with no scatter still carry the tolerances of roots and tables.</summary>
    private const double LeastCov = 1e-4;

    private readonly double unit;
    private readonly double[] powers = new double[4];

    /// <summary>
    /// An empty tally of estimates in multiples of <paramref name="unit"/>: a rough pf, so that their powers do not underflow.
    /// </summary>
    public MeanTally(Problem problem, double unit)
        : this(new FailureProfile(problem), unit)
    {
    }

    private MeanTally(FailureProfile profile, double unit) => (Profile, this.unit) = (profile, unit);

    public FailureProfile Profile { get; }

    public long Count { get; private set; }

    public long Hits { get; private set; }

    public double Pf => Math.Clamp(unit * Mean, 0, 1);

    public double Cov => Mean > 0 && Count > 1 ? Math.Sqrt(Variance / (Count - 1)) / Mean : double.PositiveInfinity;

    private double Mean => powers[0] / Count;

    private double Variance => Math.Max(0, (powers[1] / Count) - (Mean * Mean));

    /// <summary>The relative variance of the variance: about one over the number of estimates on which the error rests.</summary>
    private double Unsteadiness =>
        (powers[3] - (4 * Mean * powers[2]) + (6 * Mean * Mean * powers[1]) - (3 * Count * Math.Pow(Mean, 4)))
        / Math.Pow(Count * Variance, 2);

    public static MeanTally Read(BinaryReader reader)
    {
        var tally =
            new MeanTally(FailureProfile.Read(reader), reader.ReadDouble()) { Count = reader.ReadInt64(), Hits = reader.ReadInt64() };
        for (var i = 0; i < tally.powers.Length; i++)
        {
            tally.powers[i] = reader.ReadDouble();
        }

        return tally;
    }

    public void Write(BinaryWriter writer)
    {
        Profile.Write(writer);
        writer.Write(unit);
        writer.Write(Count);
        writer.Write(Hits);
        Array.ForEach(powers, writer.Write);
    }

    public void Add(MeanTally later)
    {
        (Count, Hits) = (Count + later.Count, Hits + later.Hits);
        VectorMath.AddScaled(later.powers, 1, powers);
        Profile.Add(later.Profile);
    }

    /// <summary>Takes in estimates, in multiples of the unit.</summary>
    public void Observe(ReadOnlySpan<double> estimates)
    {
        Span<double> squares = stackalloc double[estimates.Length];
        Columns.Product(estimates, estimates, squares);
        Count += estimates.Length;
        Hits += estimates.Length - VectorMath.CountFailures(estimates);
        powers[0] += VectorMath.Sum(estimates);
        powers[1] += VectorMath.Sum(squares);
        powers[2] += VectorMath.Dot(squares, estimates);
        powers[3] += VectorMath.Dot(squares, squares);
    }

    /// <summary>Whether the error is down to the target, and either rests on many estimates or has room to be wrong.</summary>
    public bool Meets(double targetCov) => Hits >= FewestHits && Cov <= targetCov && (Cov <= targetCov / 2 || Unsteadiness <= 0.1);

    /// <summary>The result, with an interval that is symmetric in ln pf, as the estimates are skewed upwards.</summary>
    public Result ToResult(Analysis analysis, string method, bool converged)
    {
        var result = new Result(method, converged ? Status.Converged : Status.Incomplete, Pf);
        if (!double.IsFinite(Cov) || Hits < 2)
        {
            analysis.Warn("Too few samples failed to say how far pf may be from the estimate.");
            return Profile.Describe(analysis.Problem, result with { Interval = new Interval(0, 1) });
        }

        // Student's quantile, by its series in the degrees of freedom.
        var freedom = Hits - 1.0;
        var quantile = StandardNormal.Z95 + (2.372 / freedom) + (2.823 / (freedom * freedom)) + (5.6 / Math.Pow(freedom, 3));
        var factor = Math.Exp(Math.Max(Cov, LeastCov) * quantile);
        return Profile.Describe(
            analysis.Problem, result with { Cov = Cov, Interval = new Interval(Pf / factor, Math.Min(1, Pf * factor)) });
    }
}

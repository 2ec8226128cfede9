using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>The probability of collapse: that of the known margins, plus what an independent check found beside them.</summary>
/// <param name="Sampler">What drew the samples.</param>
/// <param name="Margins">The samples of the margins alone.</param>
/// <param name="Check">The samples of the structure itself.</param>
internal sealed record CollapseEstimate(CollapseSampler Sampler, CollapseTally Margins, CollapseTally Check)
{
    /// <summary>The probability that some known margin fails.</summary>
    public double Known => Sampler.CountsSurvival ? 1 - Rare : Rare;

    public double KnownError => Sampler.Unit * Margins.Known.Error(Margins.Samples);

    public double Missed => Sampler.Unit * Check.Missed.Sum / Check.Samples;

    public double MissedError => Sampler.Unit * Check.Missed.Error(Check.Samples);

    public double Pf => Math.Clamp(Known + Missed, 0, 1);

    public double Error => double.Hypot(KnownError, MissedError);

    /// <summary>
    /// The probability of a mechanism that the check would have met 19 times in 20: three samples' worth of the region where it must lie.
    /// </summary>
    public double Unseen => Math.Min(
        Sampler.CountsSurvival ? Rare : 1,
        Sampler.Uncovered(Check.Samples)
            + (Check.Unproved.Sum > 0 ? 3 * Sampler.Unit * Check.Unproved.Squares / Check.Unproved.Sum / Check.Samples : Pf));

    /// <summary>The probability that the safe field passes yield.</summary>
    public double Unproved => Sampler.Unit * Check.Unproved.Sum / Check.Samples;

    public double UnprovedError => Sampler.Unit * Check.Unproved.Error(Check.Samples);

    /// <summary>The sampling error at 95 % on either side, and above it what the check could not have seen.</summary>
    public Interval Interval
    {
        get
        {
            // Where hardly a sample survives, the scatter of the weights says little.
            var few = Sampler.CountsSurvival ? 8 * Sampler.Unit / Margins.Samples : 0;
            return new(Math.Max(0, Pf - (StandardNormal.Z95 * Error) - few), Math.Min(1, Pf + (StandardNormal.Z95 * Error) + Unseen));
        }
    }

    private double Rare => Sampler.Unit * Margins.Known.Sum / Margins.Samples;
}

using Fiable.Distributions;

namespace Fiable.Design;

/// <summary>A load that takes a fresh, independent value in each of so many equal pulses of the reference period.</summary>
public sealed class LoadProcess
{
    /// <summary>A load with the distribution that it has during one pulse.</summary>
    /// <param name="distribution">The load during a pulse in which it is present.</param>
    /// <param name="pulses">The pulses in the reference period, 1 or more; 1 for a permanent load.</param>
    /// <param name="presence">The share of the pulses in which it is present, above 0 and up to 1. In the others it is 0.</param>
    /// <param name="factor">The effect of one unit of the load, of either sign.</param>
    public LoadProcess(Distribution distribution, double pulses = 1, double presence = 1, double factor = 1)
    {
        Distribution = distribution ?? throw new ArgumentNullException(nameof(distribution));
        Pulses = pulses is >= 1 and <= 1e12 ? pulses
            : throw Require.Refusal($"A load has from 1 to 1e12 pulses, not {pulses:G6}.", nameof(pulses));
        Presence = presence is > 0 and <= 1 ? presence
            : throw Require.Refusal($"The presence of a load is a share above 0 and up to 1, not {presence:G6}.", nameof(presence));
        Factor = Require.Finite(factor, "factor");
    }

    /// <summary>The load during a pulse in which it is present.</summary>
    public Distribution Distribution { get; }

    /// <summary>The pulses in the reference period.</summary>
    public double Pulses { get; }

    /// <summary>The share of the pulses in which it is present.</summary>
    public double Presence { get; }

    /// <summary>The effect of one unit of the load.</summary>
    public double Factor { get; }

    /// <summary>The distribution of its effect at an arbitrary instant.</summary>
    internal Distribution Effect()
    {
        if (Factor == 0 || (Factor, Presence) is (1, 1))
        {
            return Factor == 0 ? new Constant(0) : Distribution;
        }

        double[] ends = [Factor * Distribution.Minimum, Factor * Distribution.Maximum, .. Presence < 1 ? new[] { 0.0 } : []];
        return Tabulated.Of(LevelAt, Tabulated.Seeds.Select(u => Factor * Distribution.FromNormal(u)).Concat(ends), ends.Min(), ends.Max());
    }

    private Level LevelAt(double effect)
    {
        // A negative factor turns the distribution round, and with it the side on which a single value counts.
        var level = Factor > 0 ? Distribution.LevelAt(effect / Factor) : Distribution.LevelAt(Math.BitDecrement(effect / Factor)).Mirrored;
        var (below, above) = (Presence * Math.Exp(level.LogBelow), Presence * Math.Exp(level.LogAbove));
        return effect >= 0 ? Level.FromTails(below + (1 - Presence), above) : Level.FromTails(below, above + (1 - Presence));
    }
}

using Fiable.Distributions;
using Fiable.Numerics;
using Fiable.Systems;

namespace Fiable.Lifetime;

/// <summary>The time to failure of a component, or of a system of components with independent lives. Time starts at 0.</summary>
public sealed class Life
{
    private readonly Distribution[] components;
    private readonly Lazy<double> mean;

    private Life(StructureFunction structure, Distribution[] components)
    {
        (Structure, this.components) = (structure, components);
        Array.ForEach(components, component => ArgumentNullException.ThrowIfNull(component, nameof(components)));
        mean = new(() => components is [{ Minimum: >= 0 } only] ? only.Mean : MeanLife.Of(this, components));
    }

    /// <summary>The mean time to failure, the area under the reliability function. It may be infinite.</summary>
    public double MeanTimeToFailure => mean.Value;

    internal StructureFunction Structure { get; }

    /// <summary>The lives of <see cref="StructureFunction.Components"/>.</summary>
    internal IReadOnlyList<Distribution> Components => components;

    /// <summary>The life of one component. Any chance of a negative time counts as failure at time 0.</summary>
    public static Life Of(Distribution distribution) => Series(distribution);

    /// <summary>The life of any system, such as one given by its cut sets.</summary>
    /// <param name="structure">Which failures fail the system.</param>
    /// <param name="lifeOf">The life of the component with a name.</param>
    public static Life Of(StructureFunction structure, Func<string, Distribution> lifeOf)
    {
        ArgumentNullException.ThrowIfNull(structure);
        ArgumentNullException.ThrowIfNull(lifeOf);
        return new(structure, [.. structure.Components.Select(lifeOf)]);
    }

    /// <summary>A system that needs all its components: the weakest link.</summary>
    public static Life Series(params IReadOnlyList<Distribution> components) => KOutOfN(components?.Count ?? 0, components!);

    /// <summary>A system that needs any one of its components, all of which work from the start.</summary>
    public static Life Parallel(params IReadOnlyList<Distribution> components) => KOutOfN(1, components);

    /// <summary>A system that works while at least <paramref name="needed"/> of its components work.</summary>
    public static Life KOutOfN(int needed, params IReadOnlyList<Distribution> components)
    {
        ArgumentNullException.ThrowIfNull(components);
        return needed < 1 || needed > components.Count
            ? throw new ArgumentException(
                $"A system needs from 1 to all {components.Count} of its components, not {needed}.", nameof(needed))
            : new(StructureFunction.AtLeast(components.Count - needed + 1, [.. components.Select((_, index) => $"{index + 1}")]),
                [.. components]);
    }

    /// <summary>The chance of still working at <paramref name="time"/>.</summary>
    public double Reliability(double time) => Structure.Probabilities(StatesAt(time)).Survives;

    /// <summary>The chance of having failed by <paramref name="time"/>, accurate where it is small.</summary>
    public double FailureProbability(double time) => Structure.Probabilities(StatesAt(time)).Fails;

    /// <summary>The rate at which survivors fail at <paramref name="time"/>. NaN where none survive, or where a life is discrete.</summary>
    public double Hazard(double time)
    {
        var states = StatesAt(time);
        var (fails, survives) = Structure.Probabilities(states);
        if (components.Any(component => component.IsDiscrete) || (components.Length > 1 && survives == 0))
        {
            return double.NaN;
        }

        if (components is [var only])
        {
            return time < only.Maximum ? Math.Exp(only.LogDensity(time) - only.LevelAt(time).LogAbove) : double.NaN;
        }

        // A component's failure counts with the chance that it decides the system's, taken from the outcome that has its digits.
        var density = 0.0;
        for (var index = 0; index < states.Length; index++)
        {
            var state = states[index];
            states[index] = (1, 0);
            var without = Structure.Probabilities(states);
            states[index] = (0, 1);
            var with = Structure.Probabilities(states);
            states[index] = state;
            var decides = fails < 0.5 ? without.Fails - with.Fails : with.Survives - without.Survives;
            density += decides > 0 ? decides * components[index].Density(time) : 0;
        }

        return density / survives;
    }

    /// <summary>The share of those working at <paramref name="from"/> that fail by <paramref name="to"/>, per unit of time.</summary>
    public double FailureRate(double from, double to)
    {
        RequireSpan(from, to);
        var (before, after) = (LogReliability(from), LogReliability(to));
        return -Precise.Expm1(after - before) / (to - from);
    }

    /// <summary>The mean time from one failure to the next, where each is followed by a repair to as good as new.</summary>
    public double MeanTimeBetweenFailures(double meanRepairTime = 0) => MeanTimeToFailure + RequireTime(meanRepairTime);

    /// <summary>The time by which a share has failed: 0.1 gives the B10 life, and 0.5 the median.</summary>
    public double TimeToFail(double share) => TimeAt(Require.Probability(share), 1 - share);

    internal static double RequireTime(double time) =>
        time >= 0 && double.IsFinite(time) ? time : throw Require.Refusal($"A time must be 0 or more, but is {time:G6}.", nameof(time));

    internal static void RequireSpan(double from, double to)
    {
        if (RequireTime(from) >= RequireTime(to))
        {
            throw Require.Refusal($"An interval must end after it starts, not run from {from:G6} to {to:G6}.", nameof(to));
        }
    }

    /// <summary>The first time with these chances, of which the smaller is used.</summary>
    internal double TimeAt(double fails, double survives)
    {
        if (components is [var only])
        {
            return Math.Max(0, only.ValueAt(Level.FromTails(fails, survives)));
        }

        // Positive numbers are ordered as their bits are, so halving the bits ends in 63 steps at any scale.
        var (before, after) = (-1L, BitConverter.DoubleToInt64Bits(double.PositiveInfinity));
        while (after - before > 1)
        {
            var middle = before + ((after - before) / 2);
            var found = Structure.Probabilities(StatesAt(BitConverter.Int64BitsToDouble(middle)));
            (before, after) = (fails < 0.5 ? found.Fails >= fails : found.Survives <= survives) ? (before, middle) : (middle, after);
        }

        return BitConverter.Int64BitsToDouble(after);
    }

    private double LogReliability(double time) => components is [var only] ? only.LevelAt(time).LogAbove
        : Structure.Probabilities(StatesAt(time)) is var (fails, survives) && fails < 0.5 ? Precise.Log1p(-fails) : Math.Log(survives);

    private (double Fails, double Survives)[] StatesAt(double time)
    {
        RequireTime(time);
        return [.. components.Select(component => component.LevelAt(time))
            .Select(level => (Math.Exp(level.LogBelow), Math.Exp(level.LogAbove)))];
    }
}

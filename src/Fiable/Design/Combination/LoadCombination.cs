using Fiable.Distributions;

namespace Fiable.Design;

/// <summary>
/// The distribution of the summed effect of independent loads. It is integrated, not sampled, so its far tail is as good as its middle.
/// </summary>
public static class LoadCombination
{
    private const int MostLoads = 20;

    /// <summary>The sum at an arbitrary instant, as of loads given by their duration curves. Pulses play no part.</summary>
    public static Distribution Sum(params IReadOnlyList<LoadProcess> loads) =>
        Checked(loads).Select(load => load.Effect()).Aggregate(Convolution.Of);

    /// <summary>
    /// The largest sum in the reference period by Turkstra's rule: one load at its largest with the others at an arbitrary instant,
    /// taking at each level the load that makes it likeliest. It is never above <see cref="FerryBorges"/>.
    /// </summary>
    public static Distribution Turkstra(params IReadOnlyList<LoadProcess> loads)
    {
        var effects = Checked(loads).Select(load => load.Effect()).ToList();
        var leaders = Enumerable.Range(0, loads.Count).Where(i => loads[i].Pulses > 1).DefaultIfEmpty(0);
        var cases = leaders.Select(
            leader => effects.Select((effect, i) => i == leader ? effect.MaximumOf(loads[i].Pulses) : effect).Aggregate(Convolution.Of));
        return Envelope([.. cases]);
    }

    /// <summary>
    /// The largest sum in the reference period of Ferry Borges-Castanheta processes. It is exact where each load's number of pulses is a
    /// whole multiple of the next smaller one, and lies smoothly between such cases otherwise.
    /// </summary>
    public static Distribution FerryBorges(params IReadOnlyList<LoadProcess> loads)
    {
        var ordered = Checked(loads).OrderByDescending(load => load.Pulses).ToList();
        var sum = ordered[0].Effect();
        for (var i = 1; i < ordered.Count; i++)
        {
            sum = Convolution.Of(ordered[i].Effect(), sum.MaximumOf(ordered[i - 1].Pulses / ordered[i].Pulses));
        }

        return Envelope([sum.MaximumOf(ordered[^1].Pulses)]);
    }

    private static Distribution Envelope(List<Distribution> cases) => cases is [Tabulated only] ? only : Tabulated.Of(
        x => cases.Select(each => each.LevelAt(x)).MinBy(level => level.Normal),
        Tabulated.Seeds.Select(u => cases.Max(each => each.FromNormal(u))),
        cases.Max(each => each.Minimum),
        cases.Max(each => each.Maximum));

    private static IReadOnlyList<LoadProcess> Checked(IReadOnlyList<LoadProcess> loads) =>
        (loads ?? throw new ArgumentNullException(nameof(loads))).Count is > 0 and <= MostLoads ? loads
        : throw new ArgumentException($"A combination has from 1 to {MostLoads} loads.", nameof(loads));
}

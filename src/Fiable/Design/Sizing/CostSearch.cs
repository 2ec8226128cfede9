using Fiable.Numerics;
using MathNet.Numerics;
using static System.FormattableString;

namespace Fiable.Design;

/// <summary>
/// Finds the least expected cost. Rough runs split every gap that could hide a lower cost. Around the best, a parabola through three
/// accurate betas stands in for the runs, because their noise would hide so flat a minimum.
/// </summary>
internal sealed class CostSearch(Trials trials, Func<double, Costs> costsAt)
{
    /// <summary>The change of beta across a gap that needs no more splitting.</summary>
    private const double Fine = 0.4;

    /// <summary>The change of beta from the middle of the parabola to its ends.</summary>
    private const double HalfSpan = 0.15;

    private const int MostSplits = 60;

    private Trial Best => trials.Valid.MinBy(Total) ?? throw trials.NothingValid();

    public SizingResult Run()
    {
        var start = trials.Space.Scan().Select(Rough).ToList()[0];
        var walks = trials.Space.Ways().Select(way => new Walk(start, way, Rough)).ToList();
        while (walks.Where(walk => !walk.IsOver && !IsHopeless(walk)).MinBy(walk => walk.Steps) is { } next)
        {
            next.Advance(2);
        }

        for (var split = 0; split < MostSplits && MostPromisingGap() is var (from, to); split++)
        {
            Rough(SearchSpace.Between(from.Value, to.Value, 0.5));
        }

        var (value, interval) = Polish();
        var (final, valid) = (trials.At(value, trials.Cov), trials.Valid);
        List<string> warnings = [];
        if (final.Result is not { } result)
        {
            throw new AnalysisException(
                Invariant($"The expected cost is least near {value:G6}, but there is no result there: {final.Error}"));
        }

        if (result.Pf > 0.5 || value == valid[0].Value || value == valid[^1].Value)
        {
            var cause = result.Pf > 0.5 ? "Building next to nothing and letting it fail costs least"
                : "The expected cost is least at the end of the values tried";
            warnings.Add(trials.Space.Range is not null ? $"{cause}, so the range decides the value."
                : throw new AnalysisException(Invariant($"{cause}, at {value:G6}. Check both costs, or give a range.")));
        }

        return new(final)
        {
            Interval = result.Interval is null ? null : interval,
            ExpectedCost = Total(final),
            Trials = trials.All,
            Warnings = warnings,
        };
    }

    // A risk below a thousandth of the least cost so far cannot change which value is best.
    private Trial Rough(double value) =>
        trials.At(value, trials.RoughCov, trials.Valid.Count == 0 ? 1e-7 : 1e-4 * Math.Abs(Total(Best)) / costsAt(Best.Value).Failure);

    private double Total(Trial trial) => costsAt(trial.Value).Expected(trial.Result!.Pf);

    private double Risk(Trial trial) => costsAt(trial.Value).Failure * trial.Result!.Pf;

    /// <summary>Whether one part of the cost is rising, and alone is already more than the best total.</summary>
    private bool IsHopeless(Walk walk)
    {
        if (walk is not { Behind: { Result: not null } behind, Front: var front })
        {
            return false;
        }

        var initial = costsAt(front.Value).Initial;
        return (initial > costsAt(behind.Value).Initial && initial > Total(Best))
            || (Risk(front) >= Risk(behind) && Risk(front) + Math.Min(initial, 0) > Total(Best));
    }

    private (Trial, Trial)? MostPromisingGap()
    {
        var (valid, least) = (trials.Valid, Total(Best));
        var refused = trials.All.Except(valid).ToList();
        return valid.Zip(valid.Skip(1))
            .Where(gap => Math.Abs(gap.First.Beta - gap.Second.Beta) > Fine + (3 * (gap.First.Noise + gap.Second.Noise)))
            .Where(gap => gap.Second.Value - gap.First.Value > 1e-4 * Math.Abs(gap.First.Value) && Floor(gap) < least)
            .Where(gap => !refused.Exists(trial => trial.Value > gap.First.Value && trial.Value < gap.Second.Value))
            .OrderBy(Floor).Select(gap => ((Trial, Trial)?)gap).FirstOrDefault();

        double Floor((Trial First, Trial Second) gap) =>
            Math.Min(costsAt(gap.First.Value).Initial, costsAt(gap.Second.Value).Initial) + Math.Min(Risk(gap.First), Risk(gap.Second));
    }

    private (double Value, Interval Interval) Polish()
    {
        var (valid, best) = (trials.Valid, Best);
        var (index, first, last) = (valid.IndexOf(best), valid[0].Value, valid[^1].Value);
        var (before, after) = (valid[Math.Max(index - 1, 0)], valid[Math.Min(index + 1, valid.Count - 1)]);
        var (value, interval) = (best.Value, new Interval(before.Value, after.Value));
        var half = (after.Value - before.Value) * Math.Min(HalfSpan / Math.Abs(after.Beta - before.Beta), 0.5);
        for (var round = 0; round < 5 && half > 0 && best.Result!.Pf <= 0.5; round++)
        {
            var middle = Math.Clamp(value, Math.Min(first + half, last - half), last - half);
            double[] places = [Math.Max(middle - half, first), middle, Math.Min(middle + half, last)];
            var nodes = Array.ConvertAll(places, place => trials.At(place, trials.Cov));
            var change = Math.Abs(nodes[2].Beta - nodes[0].Beta) / 2;
            if (!(change < 2 * HalfSpan) || !double.IsFinite(nodes[1].Beta))
            {
                half /= 2;
                continue;
            }

            var window = new Interval(Math.Max(middle - (2 * half), first), Math.Min(middle + (2 * half), last));
            value = Lowest(nodes, [0, 0, 0], window);
            var reach = StandardNormal.Z95 * Error(nodes, window, value);
            interval = new(Math.Max(value - reach, first), Math.Min(value + reach, last));
            if (Math.Abs(value - middle) <= half / 2 || value == first || value == last)
            {
                break;
            }
        }

        return (value, interval);
    }

    // Runs with the same random numbers err alike to an unknown degree, so the worse of "independent" and "all alike" is taken.
    private double Error(Trial[] nodes, Interval window, double value)
    {
        double[] shifts =
            [.. nodes.Select((_, moved) => Lowest(nodes, [.. nodes.Select((node, i) => i == moved ? node.Noise : 0)], window) - value)];
        return Math.Max(Math.Sqrt(shifts.Sum(shift => shift * shift)), Math.Abs(shifts.Sum()));
    }

    /// <summary>
    /// The least expected cost with beta a parabola through the nodes, on ever finer grids so that costs may come in steps.
    /// </summary>
    private double Lowest(Trial[] nodes, double[] shifts, Interval window)
    {
        const int Steps = 8;
        var beta = Interpolate.Polynomial(nodes.Select(node => node.Value), nodes.Select((node, i) => node.Beta + shifts[i]));
        var lowest = window.Low;
        for (var zoom = 0; zoom < 6; zoom++)
        {
            var (low, high) = window;
            lowest = Enumerable.Range(0, Steps + 1).Select(step => step == Steps ? high : low + ((high - low) * step / Steps))
                .MinBy(value => costsAt(value).Expected(StandardNormal.Survival(beta.Interpolate(value))));
            window = new(Math.Max(low, lowest - ((high - low) / Steps)), Math.Min(high, lowest + ((high - low) / Steps)));
        }

        return lowest;
    }
}

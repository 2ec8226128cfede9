using Fiable.Formulas;
using Fiable.Methods;
using Fiable.Numerics;

namespace Fiable.Structures.Plastic;

/// <summary>
/// Finds likely mechanisms by taking turns: the collapse at a point gives a margin, whose design point is the next point.
/// </summary>
internal sealed class MechanismSearch(Workshop workshop)
{
    private const double Accuracy = 1e-9;

    private readonly MarginTerms terms = workshop.Terms;

    public ModeSet Modes { get; } = new();

    /// <summary>The number of collapse loads that it has worked out.</summary>
    public long Solutions { get; private set; }

    /// <summary>Searches from these points and the median, from each load at its extremes, and next to the likeliest mechanisms.</summary>
    public void Explore(IEnumerable<double[]> leads)
    {
        Follow([new(new double[workshop.Dimension]), .. leads.Take(Afford(1, 16, 200)).Select(lead => new Start(lead))]);
        Follow(LoadExtremes(Modes.Likeliest is { } point ? Math.Min(Math.Abs(point.Beta) + 2.5, Coordinates.Reach) : 6));
        Follow(Neighbours());
    }

    /// <summary>Searches from points at which the structure was seen to collapse, and tells whether that gave new modes.</summary>
    public bool FollowCollapses(IEnumerable<double[]> points)
    {
        var before = Modes.All.Count;
        Follow([.. points.Take(Afford(2, 24, 200)).Select(point => new Start(point) { MostTurns = 2 })]);
        return Modes.All.Count > before;
    }

    private int Afford(double seconds, int least, int most) =>
        (int)Math.Clamp(seconds / ((terms.IsExact ? 2 : 6) * workshop.SolveCost), least, most);

    // In batches, so that later starts can stop at what earlier ones found.
    private void Follow(List<Start> starts)
    {
        foreach (var batch in starts.Chunk(16))
        {
            foreach (var (modes, solutions) in workshop.Map(batch, 2 * workshop.SolveCost, Follow))
            {
                modes.ForEach(Modes.Add);
                Solutions += solutions;
            }
        }
    }

    private (List<Mode>, int Solutions) Follow(Probe probe, Start start)
    {
        var (found, solutions) = (new List<Mode>(), 0);
        for (var u = start.U; solutions < start.MostTurns && !workshop.Analysis.OutOfTime && probe.MoveTo(u); u = found[^1].Point!.U)
        {
            var isFirst = solutions++ == 0;
            if (isFirst && start.Slot >= 0)
            {
                probe.Values.Slots[start.Slot] *= start.Factor;
            }

            var state = probe.Solver.Solve(start.IsAnywhere && isFirst ? double.NaN : 1.001);
            if (state.Flows.Count == 0 || (!isFirst && Math.Abs(state.LoadFactor - 1) < 1e-7 + probe.Solver.Accuracy))
            {
                break;
            }

            var mode = Mode.Of(workshop, state, probe.Values);
            if (Modes.Knows(mode.Key) && !(isFirst && start.Slot < 0) && !found.Exists(own => own.Key == mode.Key))
            {
                break;
            }

            found.Add(mode with { Point = probe.DesignPointOf(mode.Margin, u, Accuracy) });

            // Where a load jumps, the factor at a design point is not 1, and more turns would only lead back to that point.
            if (found[^1].Point is not { } point || (found is [.., var last, _] && last.Key == mode.Key && last.Beta < point.Beta + 1e-5))
            {
                break;
            }

            if (!terms.IsExact)
            {
                // A tangent margin only shows the way to a design point of the structure itself.
                var surface = new CollapseSurface(workshop, probe, Math.Min(point.Beta, Modes.Likeliest?.Beta ?? 0) < 0);
                return (surface.ModeFrom(point.U) is { } reached ? [reached] : Modes.Knows(mode.Key) ? [] : found,
                    solutions + surface.Solutions);
            }
        }

        return (found, solutions);
    }

    /// <summary>Each variable behind the loads far up and far down, then several at once: loads that reverse, or act alone.</summary>
    private List<Start> LoadExtremes(double radius)
    {
        var (up, down) = (TermSlopes.Along(workshop, _ => radius), TermSlopes.Along(workshop, _ => -radius));
        var reach = new double[workshop.Dimension];
        for (var term = 1; term < terms.LoadCount; term++)
        {
            var size = up[term].Length() + down[term].Length();
            for (var i = 0; i < reach.Length && size > 0; i++)
            {
                reach[i] += (Math.Abs(up[term][i]) + Math.Abs(down[term][i])) / size;
            }
        }

        // Rounding alone gives a long load formula a slope along every axis.
        List<int> axes = [.. Enumerable.Range(0, reach.Length).Where(i => reach[i] > 1e-9).OrderByDescending(i => reach[i])];
        var directions = new List<double[]>();
        foreach (var axis in axes.Take(Afford(0.1, 3, 50)))
        {
            directions.Add(new double[reach.Length]);
            directions[^1][axis] = 1;
        }

        var random = new RandomStream(0, 0, 1);
        for (var more = axes.Count > 1 ? Afford(0.03, 1, Math.Min(2 * axes.Count, 12)) : 0; more > 0; more--)
        {
            var direction = new double[reach.Length];
            axes.ForEach(axis => direction[axis] = random.NextNormal());
            directions.Add(direction.Times(1 / direction.Length()));
        }

        return [.. directions.SelectMany(direction => new Start[] { new(direction.Times(radius)), new(direction.Times(-radius)) })
            .Select(start => start with { IsAnywhere = true })];
    }

    /// <summary>The likeliest design points, with a member that yields there made stronger, or another made weaker.</summary>
    private List<Start> Neighbours()
    {
        var slotOf = new Dictionary<Formula, int>(terms.Inputs.Formulas.Zip(terms.Inputs.Slots, KeyValuePair.Create));
        var starts = new List<Start>();
        foreach (var mode in Modes.All.Where(mode => mode.Point is not null).Take(4))
        {
            var changes = Enumerable.Range(terms.LoadCount, terms.Count - terms.LoadCount).SelectMany(term =>
            {
                var (member, capacity, end) = terms.CapacityOf(term);
                return new[] { member.Strength.Factor(capacity, end ?? 0), member.Strength.Nominal(capacity, 0) }.Where(slotOf.ContainsKey)
                    .Take(1)
                    .Select(formula => new Start(mode.Point!.U) { Slot = slotOf[formula], Factor = mode.Margin[term] > 0 ? 3 : 0.3 });
            });
            starts.AddRange(changes.OrderByDescending(start => start.Factor).DistinctBy(start => start.Slot));
        }

        return [.. starts.Take(Afford(0.04, 8, 200))];
    }

    private sealed record Start(double[] U)
    {
        /// <summary>A slot that is multiplied by <see cref="Factor"/> for the first turn, or −1.</summary>
        public int Slot { get; init; } = -1;

        public double Factor { get; init; }

        /// <summary>Whether the load factor there may be far from 1.</summary>
        public bool IsAnywhere { get; init; } = Array.TrueForAll(U, value => value == 0);

        public int MostTurns { get; init; } = 12;
    }
}

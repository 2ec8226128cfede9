using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>Improves a mixture until it covers, at a fair price, failures that were found by any means.</summary>
/// <param name="analysis">The run.</param>
/// <param name="size">The failures to keep from a pilot sample, which has twice as many points.</param>
internal sealed class MixtureTuner(Analysis analysis, int size)
{
    /// <summary>The most components of a start that get shares of their own. More are tuned as one.</summary>
    private const int MostFree = 128;

    /// <summary>In fewer dimensions than this, clusters follow any shape well enough.</summary>
    private const int FewestForHistograms = 8;

    /// <summary>Rough seconds that a round spends on each coordinate of each point.</summary>
    private const double SecondsACoordinate = 2e-7;

    /// <summary>Weights are capped, so a mixture made for a far smaller pf than this would seem to cover what it does not.</summary>
    private const double MostUnits = 1e20;

    /// <summary>The clusters to fit in each round, and whether to fit them to the failures that are covered worst.</summary>
    private static readonly (int Clusters, bool ToWorst)[] Rounds =
        [(0, false), (1, false), (4, false), (4, true), (12, false), (8, true), (32, false), (16, true)];

    private double Target => analysis.Options.TargetCov;

    /// <summary>Tries a mixture on a pilot sample, which is returned too.</summary>
    public (Proposal Proposal, FailureSample? Pilot) Try(Mixture mixture, IReadOnlyList<FailureSample> witnesses)
    {
        var pilot = MixtureSampler.Pilot(analysis, mixture, (int)Math.Min(2 * size, analysis.EvaluationsLeft / 10), size);
        List<FailureSample> all = [.. witnesses, .. Listed(pilot)];
        var fullest = all.Count > 0 ? FailureSample.Fullest(all).Pf : mixture.Unit;
        if (fullest > MostUnits * mixture.Unit)
        {
            return Try(new Mixture(mixture.Components.Zip(mixture.Shares), fullest), witnesses);
        }

        var proposal = Proposal.Judge(mixture, pilot is { Cov: < 0.1 } ? pilot.Pf : fullest, all, Target);
        return (all.Count > 0 ? proposal : proposal with { Samples = double.PositiveInfinity }, pilot);
    }

    /// <summary>Whether further tuning, after so many rounds, would cost more than it could save.</summary>
    public bool IsGood(Proposal proposal, int round)
    {
        var patience = Math.Pow(1.6, round);
        var roundSeconds = Math.Max(0.01, 2.0 * size * analysis.Problem.Dimension * SecondsACoordinate);
        return Math.Max(proposal.Samples, proposal.Fewest) <= patience * Math.Max(6.0 * size, 1.5 / (Target * Target))
            || proposal.Seconds(analysis.Problem) <= patience * roundSeconds;
    }

    /// <summary>The best mixture reached from <paramref name="start"/>, which is one of <see cref="DesignMixture"/>.</summary>
    public Proposal Tune(Mixture start, IReadOnlyList<FailureSample> witnesses)
    {
        var (best, first) = Try(start, witnesses);
        witnesses = [.. witnesses, .. Listed(first)];
        var (pilots, fitted, idle) = (new List<FailureSample>(), new List<Component>(), 0);
        for (var round = 0; round < Rounds.Length && witnesses.Count > 0 && idle < 3 && !IsGood(best, round)
            && !analysis.OutOfBudget; round++)
        {
            var pool = Pool.Of([.. witnesses, .. pilots], best.Mixture, 2 * size, analysis.NextStream());
            var parts = Fit(round, pool, best.Pf);
            fitted.AddRange(parts.Select(part => part.Component));
            var mixture = Blend(start, [.. parts, .. Share(start, fitted, pool, best.Pf)], best.Pf);
            fitted.RemoveAll(component => !mixture.Components.Contains(component));
            var (tried, pilot) = Try(mixture, [.. witnesses, .. pilots]);

            // The new pilot may have met failures that the best mixture so far would miss.
            pilots = [.. pilots.TakeLast(1), .. Listed(pilot)];
            best = Proposal.Judge(best.Mixture, tried.Pf, [.. witnesses, .. pilots], Target);
            var gain = best.Seconds(analysis.Problem) / tried.Seconds(analysis.Problem);
            (best, idle) = (gain > 1 ? tried : best, gain > 1.3 || round == 0 ? 0 : idle + 1);
        }

        return best;
    }

    /// <summary>A round's new components. Those that cannot fit the pool's noise get a share whatever the pool says of them.</summary>
    private List<(Component Component, double Share)> Fit(int round, Pool pool, double pf)
    {
        var (parts, dimension) = (new List<(Component, double)>(), analysis.Problem.Dimension);
        if (Rounds[round] is ( > 0 and var most, var toWorst))
        {
            var clusters = new Clusters(pool.U, toWorst ? pool.Worst : pool.Weights, pool.Worth);
            foreach (var (close, broad, share) in clusters.Fit(most, pf, analysis.NextStream()))
            {
                parts.AddRange((close, 0), (broad, 0.1 * share));
            }
        }

        if (round <= 3 && dimension >= FewestForHistograms)
        {
            var (close, common) = Histograms.Fit(pool);
            parts.AddRange((close, 0), (common, round < 2 ? 0.3 : 0));
        }

        if (round == 0 && dimension >= FewestForHistograms && analysis.EvaluationsLeft > 100L * dimension
            && AdditiveTilt.Through(analysis.Evaluator, pool.Mean()) is { } tilted)
        {
            parts.Add((tilted, 1));
        }

        return parts;
    }

    private static FailureSample[] Listed(FailureSample? sample) => sample is null ? [] : [sample];

    /// <summary>
    /// The parts with a fifth of the start, or with its defensive components alone if it is large and they hardly use it.
    /// </summary>
    private static Mixture Blend(Mixture start, List<(Component Component, double Share)> parts, double pf)
    {
        var around = start.Components.SkipLast(DesignMixture.Defensive).ToHashSet();
        var isIdle = around.Count > 16 && parts.Where(part => around.Contains(part.Component)).Sum(part => part.Share) < 0.1;
        var kept = start.Components.Select((component, k) => (Component: component, Share: 0.2 * start.Shares[k]));
        return new Mixture(
            parts.Concat(kept).Where(part => !isIdle || !around.Contains(part.Component))
                .GroupBy(part => part.Component, (component, same) => (component, same.Sum(part => part.Share))),
            pf);
    }

    /// <summary>The shares that make the estimator's variance least, a convex problem, by multiplicative updates.</summary>
    private static IEnumerable<(Component, double)> Share(Mixture start, List<Component> fitted, Pool pool, double pf)
    {
        var asOne = start.Components.Count > MostFree;
        List<Component> free = [.. start.Components.TakeLast(asOne ? DesignMixture.Defensive : MostFree), .. fitted];
        double[] scratch = new double[pool.Weights.Length], density = new double[scratch.Length];
        var ratios = free.ConvertAll(_ => new double[scratch.Length]);
        foreach (var (k, component) in free.Index())
        {
            component.Ratio(pool.U, Math.Log(pf), ratios[k], scratch);
        }

        if (asOne)
        {
            start.Weigh(pool.U, scratch);
            ratios.Add(Array.ConvertAll(scratch, weight => pf / start.Unit / weight));
        }

        double[] shares = [.. ratios.Select(_ => 1.0 / ratios.Count)];
        for (var sweep = 0; sweep < 20; sweep++)
        {
            // The floor keeps points that nothing covers from deciding everything.
            Array.Fill(density, 1e-5);
            for (var k = 0; k < shares.Length; k++)
            {
                VectorMath.AddScaled(ratios[k], shares[k], density);
            }

            Columns.Quotient(pool.Weights, density, scratch);
            Columns.Quotient(scratch, density, scratch);
            shares = [.. shares.Select((share, k) => (share * Math.Sqrt(ratios[k].Dot(scratch))) + 1e-100)];
            shares = shares.Times(1 / shares.Sum());
        }

        return free.Select((component, k) => (component, shares[k])).Where(part => part.Item2 > 0.02 / shares.Length)
            .Concat(asOne ? start.Components.Select((component, k) => (component, shares[^1] * start.Shares[k])) : []);
    }
}

using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>A mixture, the pf that it has shown so far, and the samples that it needs for the target error.</summary>
/// <param name="Mixture">The density.</param>
/// <param name="Pf">The rough pf.</param>
/// <param name="Samples">The samples needed, by the scatter of the weights.</param>
/// <param name="Fewest">The samples below which some known part of the failure domain would probably go unseen.</param>
internal sealed record Proposal(Mixture Mixture, double Pf, double Samples, double Fewest)
{
    public double Seconds(Problem problem) => Math.Max(Samples, Fewest) * (Effort.PointCost(problem) + Mixture.Cost);

    /// <summary>Completes "Sampled …", for a mixture that was tuned from <paramref name="start"/> around so many design points.</summary>
    public string Describe(Mixture start, int points) => (Mixture.Components.Except(start.Components).Any(), points) switch
    {
        (false, > 0) => $"around {Wording.Count(points, "design point")}",
        (_, > 0) => $"around {Wording.Count(points, "design point")} and from densities fitted to the failures found",
        _ => "from densities fitted to the failures found",
    };
}

/// <summary>Improves a mixture until it covers, at a fair price, failures that were found by any means.</summary>
internal sealed class MixtureTuner(Analysis analysis, int size)
{
    /// <summary>The most ratios of components at points that are kept in memory.</summary>
    private const int MostRatios = 4_000_000;

    /// <summary>The clusters to fit in each round, and whether to fit them to the failures that are covered worst.</summary>
    private static readonly (int Clusters, bool ToWorst)[] Rounds = [(0, false), (1, false), (4, false), (4, true), (12, false), (8, true), (32, false), (16, true)];

    private double Target => analysis.Options.TargetCov;

    /// <summary>What a mixture needs to cover these failures, if pf is as given.</summary>
    public Proposal Judge(Mixture mixture, double pf, IEnumerable<FailureSample> witnesses)
    {
        var (moment, heaviest) = (1.0, 0.0);
        foreach (var witness in witnesses)
        {
            var weights = new double[witness.Count];
            mixture.Weigh(witness.U, weights);
            Array.Sort(weights);

            // A part of pf well below the target error may go unseen. The mean weight of the rest is the estimator's second moment.
            var part = Math.Min(1, witness.Pf / pf);
            var seen = witness.Count - (int)Math.Min(witness.Count, witness.Count * Target / 4 / part);
            if (seen > 0)
            {
                moment = Math.Max(moment, part * VectorMath.Sum(weights.AsSpan(0, seen)) / witness.Count * mixture.Unit / pf);
                heaviest = Math.Max(heaviest, weights[seen - 1] * mixture.Unit / pf);
            }
        }

        // With the fewest samples, the heaviest weight that matters moves the estimate by a quarter of the target error.
        return new Proposal(mixture, pf, Math.Max(moment - 1, 0.3) / (Target * Target), 4 * heaviest / Target);
    }

    /// <summary>Tries a mixture on a pilot sample, which is returned too.</summary>
    public (Proposal Proposal, FailureSample? Pilot) Try(Mixture mixture, IReadOnlyList<FailureSample> witnesses)
    {
        var pilot = MixtureSampler.Pilot(analysis, mixture, (int)Math.Min(2 * size, analysis.EvaluationsLeft / 10), size);
        var pf = pilot is { Cov: < 0.3 } ? pilot.Pf : witnesses.Select(witness => witness.Pf).Append(pilot?.Pf ?? 0).Max();
        var proposal = Judge(mixture, pf > 0 ? pf : mixture.Unit, pilot is null ? witnesses : [.. witnesses, pilot]);
        return (pf > 0 ? proposal : proposal with { Samples = double.PositiveInfinity }, pilot);
    }

    /// <summary>Whether further tuning, after so many rounds, would cost more than it could save.</summary>
    public bool IsGood(Proposal proposal, int round = 0)
    {
        var samples = Math.Max(proposal.Samples, proposal.Fewest);
        return samples <= Math.Max(6.0 * size, 1.5 / (Target * Target)) * Math.Pow(1.6, round) || proposal.Seconds(analysis.Problem) <= 0.01 * Math.Pow(1.6, round);
    }

    /// <summary>The best mixture reached from <paramref name="start"/>, which always keeps a part.</summary>
    public Proposal Tune(Mixture start, IReadOnlyList<FailureSample> witnesses)
    {
        var (best, pilot) = Try(start, witnesses);
        var (pilots, fitted) = (new List<FailureSample>(), new List<Component>());
        for (var round = 0; round < Rounds.Length && !IsGood(best, round) && !analysis.OutOfBudget; round++)
        {
            pilots = [.. pilots.Concat(pilot is null ? [] : [pilot]).TakeLast(2)];
            if (witnesses.Count + pilots.Count == 0)
            {
                break;
            }

            var (u, weights, worth) = Pool([.. witnesses, .. pilots]);
            var broad = new List<(Component, double)>();
            if (Rounds[round].Clusters > 0)
            {
                var aimed = Rounds[round].ToWorst ? TowardsWorst(best.Mixture, u, weights) : weights;
                foreach (var cluster in new Clusters(u, aimed, worth).Fit(Rounds[round].Clusters, best.Pf, analysis.NextStream()))
                {
                    fitted.AddRange(cluster.Close, cluster.Broad);
                    broad.Add((cluster.Broad, 0.1 * cluster.Share));
                }
            }

            var shared = Share(start, fitted, u, weights, best.Pf);
            var kept = start.Components.Select((component, k) => (component, 0.2 * start.Shares[k]));
            var mixture = new Mixture(shared.Concat(kept).Concat(broad).GroupBy(part => part.Item1, (c, parts) => (c, parts.Sum(part => part.Item2))), best.Pf);
            fitted.RemoveAll(component => !mixture.Components.Contains(component));
            (var tried, pilot) = Try(mixture, [.. witnesses, .. pilots]);

            // The new pilot may have met failures that the best mixture so far would miss.
            best = Judge(best.Mixture, tried.Pf, [.. witnesses, .. pilots, .. pilot is null ? [] : new[] { pilot }]);
            best = tried.Seconds(analysis.Problem) < best.Seconds(analysis.Problem) ? tried : best;
        }

        return best;
    }

    /// <summary>All the points, weighted so that a sample counts less if it is small or stands for little of pf.</summary>
    private static (Block U, double[] Weights, double Worth) Pool(IReadOnlyList<FailureSample> samples)
    {
        var pf = samples.Max(sample => sample.Pf / (1 + (2 * sample.Cov)));
        double[] says = [.. samples.Select(sample => Math.Min(1, sample.Pf / pf) * Math.Sqrt(sample.Worth))];
        says = says.Times(1 / says.Sum());
        return (
            FailureSample.Join([.. samples.Select(sample => sample.U)]),
            [.. samples.SelectMany((sample, i) => Enumerable.Repeat(says[i] / sample.Count, sample.Count))],
            samples.Sum(sample => sample.Worth));
    }

    private static double[] TowardsWorst(Mixture mixture, Block u, double[] weights)
    {
        var aimed = new double[weights.Length];
        mixture.Weigh(u, aimed);
        Columns.Clamp(aimed, 0, Math.Max(1e4, aimed.Min()));
        Columns.Product(aimed, weights, aimed);
        return aimed.Times(1 / VectorMath.Sum(aimed));
    }

    /// <summary>The shares that make the estimator's variance least, a convex problem, by multiplicative updates.</summary>
    private static IEnumerable<(Component, double)> Share(Mixture start, List<Component> fitted, Block u, double[] weights, double pf)
    {
        // A start of very many components is tuned as one.
        var asOne = (long)start.Components.Count * weights.Length > MostRatios;
        List<Component> free = [.. asOne ? [] : start.Components, .. fitted];
        var scratch = new double[weights.Length];
        var ratios = free.ConvertAll(_ => new double[weights.Length]);
        foreach (var (k, component) in free.Index())
        {
            component.Ratio(u, Math.Log(pf), ratios[k], scratch);
        }

        if (asOne)
        {
            start.Weigh(u, scratch);
            ratios.Add(Array.ConvertAll(scratch, weight => pf / start.Unit / weight));
        }

        double[] shares = [.. ratios.Select(_ => 1.0 / ratios.Count)], density = new double[weights.Length];
        for (var sweep = 0; sweep < 20; sweep++)
        {
            // The floor keeps points that nothing covers from deciding everything.
            Array.Fill(density, 1e-5);
            for (var k = 0; k < shares.Length; k++)
            {
                VectorMath.AddScaled(ratios[k], shares[k], density);
            }

            Columns.Quotient(weights, density, scratch);
            Columns.Quotient(scratch, density, scratch);
            shares = [.. shares.Select((share, k) => (share * Math.Sqrt(ratios[k].Dot(scratch))) + 1e-200)];
            shares = shares.Times(1 / shares.Sum());
        }

        return free.Select((component, k) => (component, shares[k])).Where(part => part.Item2 > 0.02 / shares.Length)
            .Concat(asOne ? start.Components.Select((component, k) => (component, shares[^1] * start.Shares[k])) : []);
    }
}

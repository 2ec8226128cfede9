using Fiable.Numerics;

namespace Fiable.Methods;

/// <summary>A mixture, the pf that it has shown so far, and the samples that it needs for the target error.</summary>
/// <param name="Mixture">The density.</param>
/// <param name="Pf">The rough pf.</param>
/// <param name="Samples">The samples needed, by the scatter of the weights.</param>
/// <param name="Fewest">The samples below which some known part of the failure domain would probably go unseen.</param>
internal sealed record Proposal(Mixture Mixture, double Pf, double Samples, double Fewest)
{
    /// <summary>What <paramref name="mixture"/> needs to cover these failures to the target error, if pf is as given.</summary>
    public static Proposal Judge(Mixture mixture, double pf, IEnumerable<FailureSample> witnesses, double target)
    {
        var (moment, heaviest) = (1.0, 0.0);
        foreach (var witness in witnesses)
        {
            var weights = new double[witness.Count];
            mixture.Weigh(witness.U, weights);
            Array.Sort(weights);

            // A part of pf well below the target error may go unseen. The mean weight of the rest is the estimator's second moment.
            var part = Math.Min(1, witness.Pf / pf);
            var seen = witness.Count - (int)Math.Min(witness.Count, witness.Count * target / 4 / part);
            if (seen > 0)
            {
                moment = Math.Max(moment, part * VectorMath.Sum(weights.AsSpan(0, seen)) / witness.Count * mixture.Unit / pf);
                heaviest = Math.Max(heaviest, weights[seen - 1] * mixture.Unit / pf);
            }
        }

        // With the fewest samples, the heaviest weight that matters moves the estimate by a quarter of the target error.
        return new Proposal(mixture, pf, Math.Max(moment - 1, 0.3) / (target * target), 4 * heaviest / target);
    }

    public double Seconds(Problem problem) => Math.Max(Samples, Fewest) * (Effort.PointCost(problem) + Mixture.Cost);

    /// <summary>Completes "Sampled …", for a mixture that was tuned from <paramref name="start"/> around so many design points.</summary>
    public string Describe(Mixture start, int points)
    {
        var around = Mixture.Components.Intersect(start.Components).Count() > DesignMixture.Defensive
            ? $"around {Wording.Count(points, "design point")}" : null;
        var fitted = around is null
            || Mixture.Components.Except(start.Components).Any() ? "from densities fitted to the failures found" : null;
        return Wording.List(new[] { around, fitted }.OfType<string>());
    }
}

using Fiable.Sampling;

namespace Fiable.Methods;

/// <summary>
/// Adaptive importance sampling: a mixture starts around the design points, and is fitted to pilot samples until it is efficient.
/// It can miss a failure region that neither the search nor the pilots meet.
/// </summary>
public sealed record ImportanceSampling : Method
{
    /// <inheritdoc/>
    public override string Name => "importance";

    /// <summary>Points to start around, by variable name, instead of searching. A variable that is left out is at its median.</summary>
    public IReadOnlyList<IReadOnlyDictionary<string, double>> DesignPoints
    {
        get;
        init => field = [.. (value ?? throw new ArgumentNullException(nameof(DesignPoints))).Select(point => point.ToDictionary())];
    } = [];

    internal override Result Run(Analysis analysis)
    {
        var problem = analysis.Problem;
        if (Certainty.Of(analysis, Name) is { } certain)
        {
            return certain;
        }

        var system = LimitStatePoints.Find(analysis);
        var points = DesignPoints.Count > 0 ? [.. DesignPoints.Select(point => Standardise(problem, point))] : system.Search().Points;
        var size = Survey.SizeFor(analysis);

        // Design points say nothing of where the failures lie if the origin is among them.
        var found = points is [{ Beta: > 0 }, ..] ? [] : Survey.Make(analysis, size, originFails: points.Count > 0, guess: 1e-6).Samples;
        if (points.Count + found.Count == 0)
        {
            throw Wording.NoStart(analysis, "Importance sampling found no failure to sample around");
        }

        var start = DesignMixture.Around(analysis, points, found.Max(sample => (double?)sample.Pf));
        var proposal = new MixtureTuner(analysis, size).Tune(start, found);
        var tally = MixtureSampler.Run(analysis, proposal.Mixture, proposal.Fewest);
        var result = tally.ToResult(analysis, Name, tally.Meets(analysis.Options.TargetCov) && tally.Count >= proposal.Fewest) with
        {
            Explanation = $"Sampled {proposal.Describe(start, points.Count)}.",
        };
        return SecondOpinion.OnSampled(analysis, system.Complete(Findings.Locate(analysis, result, DesignPoints.Count > 0 ? [] : points)));
    }

    private static DesignPoint Standardise(Problem problem, IReadOnlyDictionary<string, double> point)
    {
        if (point.Keys.FirstOrDefault(name => !problem.VariableNames.Contains(name)) is { } unknown)
        {
            throw new ArgumentException(
                $"A design point names '{unknown}', which is not a variable.{Formulas.Spelling.Hint(unknown, problem.VariableNames)}");
        }

        var medians = problem.Transform.ToPhysical(new double[problem.Dimension]);
        var u = problem.Transform.ToStandard([.. problem.VariableNames.Select((name, i) => point.GetValueOrDefault(name, medians[i]))]);
        return !u.All(double.IsFinite) ? throw new ArgumentException("A design point lies outside the values that its variables can take.")
            : (DesignPoint.At(u) ?? new DesignPoint(u, 0, u)) with { IsCorner = true };
    }
}

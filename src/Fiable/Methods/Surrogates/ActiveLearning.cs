using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods.Surrogates;

/// <summary>Why the learning stopped.</summary>
internal enum Ending
{
    Converged,
    OutOfBudget,
    NoFailure,
    Stalled,
}

/// <summary>One run of Kriging: evaluate, fit, sample the surrogate, and evaluate where it is in doubt, until its band is narrow.</summary>
internal sealed class ActiveLearning
{
    /// <summary>The work of a fit grows with the cube of the points.</summary>
    public const int MostPoints = 400;

    /// <summary>How far past the farthest evaluated point one round may go.</summary>
    private const double Outreach = 3;

    /// <summary>The points spent on a surrogate that shows no failure, before giving up.</summary>
    private const int SearchPoints = 60;

    /// <summary>The points over which the band must narrow by a tenth, once there are half of <see cref="MostPoints"/>.</summary>
    private const int StallPoints = 60;

    private readonly Analysis analysis;
    private readonly Kriging method;
    private readonly RandomStream random;
    private readonly List<(int Points, double Doubt)> progress = [];
    private int fruitless;
    private int checkedPoints;

    public ActiveLearning(Analysis analysis, Kriging method)
    {
        (this.analysis, this.method) = (analysis, method);
        random = analysis.NextStream();
        Seen = new Observations(analysis, random);
        Surrogate = new Surrogate(analysis.Problem);
    }

    public Observations Seen { get; }

    public Surrogate Surrogate { get; }

    private int Dimension => analysis.Problem.Dimension;

    /// <returns>How it ended, and the last sample of the surrogate; null if that shows no failure.</returns>
    public (Ending Ending, Pool? Pool) Run()
    {
        Seen.Add(FirstPoints(), _ => false);
        while (true)
        {
            Surrogate.Learn(Seen);
            var cloud = Descend(-Surrogate.Band, chains: 100);
            var pool = cloud.Arrived ? Sample([cloud.Points], cov: 0.05, blocks: 1) : null;

            // A narrow band must hold in a second, larger sample, so that luck cannot end the run.
            var narrow = pool?.Doubt <= method.Tolerance && (pool = FinalSample(cloud, rough: true)).Doubt <= method.Tolerance;
            analysis.Report(pool?.Pf ?? 0, (pool?.Doubt ?? double.PositiveInfinity) / StandardNormal.Z95);
            progress.Add((Seen.Points.Count, pool?.Doubt ?? double.PositiveInfinity));
            checkedPoints = narrow ? checkedPoints : pool?.Doubt <= 2 * method.Tolerance ? checkedPoints : 0;
            fruitless += pool?.Pf > 0 ? 0 : method.Batch;
            var ending = narrow && checkedPoints >= Math.Clamp(2 * Dimension, 8, 16) ? Ending.Converged
                : analysis.OutOfBudget ? Ending.OutOfBudget
                : fruitless > SearchPoints + (4 * Dimension) && !(pool?.Pf > 0) ? Ending.NoFailure
                : Seen.Points.Count >= MostPoints || HasStalled() ? Ending.Stalled
                : TryAdd(narrow ? CheckPoints(pool!) : NextPoints(cloud, pool)) ? (Ending?)null
                : Ending.OutOfBudget;
            if (ending is { } end)
            {
                return (end, cloud.Arrived ? FinalSample(cloud, rough: false) : null);
            }
        }
    }

    private bool HasStalled() => Seen.Points.Count >= MostPoints / 2 && progress.ToLookup(round => round.Points > Seen.Points.Count - StallPoints) is var recent
        && recent[false].Any() && recent[true].Min(round => round.Doubt) >= 0.9 * recent[false].Min(round => round.Doubt);

    private bool TryAdd(List<double[]> batch)
    {
        try
        {
            Seen.Add(batch, Surrogate.ExpectsNoValue);
            return true;
        }
        catch (OperationCanceledException)
        {
            // The surrogate as it stands still gives an estimate.
            return false;
        }
    }

    /// <summary>The origin and two shells, the outer one about as far out as a failure with beta = 3.5.</summary>
    private List<double[]> FirstPoints()
    {
        var (count, radius) = (Math.Min(Math.Max(12, (2 * Dimension) + 4), MostPoints / 2), Math.Sqrt(Dimension + 12));
        List<double[]> points = [new double[Dimension]];
        points.AddRange(Spacing.FarthestFrom(points, Spacing.Sphere(Dimension, radius, random), 2 * count / 3));
        points.AddRange(Spacing.FarthestFrom(points, Spacing.Sphere(Dimension, 0.55 * radius, random), count - points.Count));
        return points;
    }

    private List<double[]> NextPoints(Cloud cloud, Pool? pool)
    {
        var points = pool is { Doubtful.Count: > 0 } ? PointChoice.Choose(Surrogate, pool.Doubtful, method.Batch, random)
            : Spacing.FarthestFrom(Seen.Points, cloud.Points, (method.Batch + 1) / 2);
        var radius = Math.Min(cloud.Points.Average(point => point.Length()) + (pool is null ? Outreach * random.NextUniform() : 0), Horizon());
        return [.. points, .. Spacing.FarthestFrom([.. Seen.Points, .. points], Spacing.Sphere(Dimension, radius, random), method.Batch - points.Count)];
    }

    /// <summary>Points where the surrogate is sure of safety, far from any evaluated, and a little past where a failure would matter.</summary>
    private List<double[]> CheckPoints(Pool pool)
    {
        var beta = Math.Max(0, -StandardNormal.Quantile(pool.Pf));
        var candidates = Spacing.Sphere(Dimension, Math.Sqrt((beta * beta) + 5 + Dimension), random);
        var values = Surrogate.At(candidates).System(0);
        double[][] safe = [.. candidates.Where((_, i) => values[i] > 0)];
        checkedPoints += method.Batch;
        return Spacing.FarthestFrom(Seen.Points, safe.Length >= method.Batch ? safe : candidates, method.Batch);
    }

    private double Horizon() => Math.Min(Seen.Points.Max(point => point.Length()) + Outreach, Coordinates.Reach - Outreach);

    private Cloud Descend(double shift, int chains) => Cloud.Descend(points => Surrogate.At(points).System(shift), Dimension, chains, Horizon(), random);

    private Pool FinalSample(Cloud doubtful, bool rough)
    {
        var expected = Descend(0, chains: rough ? 100 : 300);
        return Sample(expected.Arrived ? [doubtful.Points, expected.Points] : [doubtful.Points], rough ? 0.025 : method.Tolerance / 10, rough ? 8 : 100);
    }

    private Pool Sample(IReadOnlyList<double[][]> clouds, double cov, int blocks)
    {
        var lower = Surrogate.At(Seen.Points).System(-Surrogate.Band);
        List<double[]> failed = [.. Seen.Points.Where((_, i) => lower[i] <= 0).OrderBy(point => point.Length())];
        List<double[]> leads = [.. failed.Take(1), .. failed.Count > 1 ? Spacing.FarthestFrom(failed[..1], failed, 11) : []];
        var pool = new Pool(Surrogate, new Proposal(clouds, leads, random), random);
        do
        {
            pool.Grow();
        }
        while (--blocks > 0 && pool.Cov > cov && !analysis.Cancellation.IsCancellationRequested);
        return pool;
    }
}

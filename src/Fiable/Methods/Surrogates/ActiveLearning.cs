using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Methods.Surrogates;

/// <summary>Why the learning stopped.</summary>
internal enum Ending
{
    Converged,
    OutOfBudget,
    Stalled,
}

/// <summary>One run of Kriging: evaluate, fit, sample the surrogate, and evaluate where it is in doubt, until its band is narrow.</summary>
internal sealed class ActiveLearning
{
    /// <summary>The work of a fit grows with the cube of the points.</summary>
    private const int MostPoints = 400;

    /// <summary>How far past the farthest evaluated point one round may go.</summary>
    private const double Outreach = 3;

    /// <summary>The points spent on a surrogate that shows no failure, before giving up.</summary>
    private const int SearchPoints = 60;

    /// <summary>The points over which the band must narrow by a tenth, once there are half of <see cref="MostPoints"/>.</summary>
    private const int StallPoints = 60;

    /// <summary>A change in ln pf that shows the checks to have found something, so that they start again.</summary>
    private const double Upset = 0.15;

    private const int EasedFrom = 50;

    private readonly Analysis analysis;
    private readonly int batch;
    private readonly RandomStream random;
    private readonly List<(int Points, double Doubt)> progress = [];
    private int fruitless;
    private int checkedPoints;
    private double checkedPf;

    public ActiveLearning(Analysis analysis, int batch)
    {
        (this.analysis, this.batch) = (analysis, batch);
        random = analysis.NextStream();
        Seen = new Observations(analysis, random);
        Surrogate = new Surrogate(analysis.Problem, random);
    }

    public Observations Seen { get; }

    public Surrogate Surrogate { get; }

    /// <summary>
    /// The surrogate's own uncertainty that is accepted, as a fraction of pf. It starts at the target error, and eases to ten times
    /// that, or 10 % if that is less, as the points mount up: the last digits would cost more evaluations than all the others.
    /// </summary>
    public double Tolerance => analysis.Options.TargetCov is var cov && Seen.Points.Count < EasedFrom ? StandardNormal.Z95 * cov
        : Math.Max(StandardNormal.Z95 * cov, Math.Min(10 * cov, 0.1));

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
            pool = pool?.Doubt <= Tolerance ? FullSample(cloud, rough: true) : pool;
            var doubt = pool?.Doubt ?? double.PositiveInfinity;
            analysis.Report(pool?.Pf ?? 0, doubt / StandardNormal.Z95);
            progress.Add((Seen.Points.Count, doubt));
            if (doubt <= Tolerance && Math.Abs(Math.Log(pool!.Pf / checkedPf)) > Upset)
            {
                (checkedPoints, checkedPf) = (0, pool.Pf);
            }

            fruitless = pool?.Pf > 0 ? 0 : fruitless + batch;
            var ending = EndingAt(doubt);
            if (ending is not null || !TryAdd(doubt <= Tolerance ? CheckPoints(pool!) : NextPoints(cloud, pool)))
            {
                return (ending ?? Ending.OutOfBudget, cloud.Arrived ? FullSample(cloud, rough: false) : null);
            }
        }
    }

    private Ending? EndingAt(double doubt) =>
        doubt <= Tolerance && checkedPoints >= Math.Clamp(2 * Dimension, 8, 16) ? Ending.Converged
        : analysis.OutOfBudget ? Ending.OutOfBudget
        : fruitless > SearchPoints + (4 * Dimension) || Seen.Points.Count >= MostPoints ? Ending.Stalled
        : doubt > Tolerance && HasStalled() ? Ending.Stalled
        : null;

    private bool HasStalled()
    {
        var byRecency = progress.ToLookup(round => round.Points > Seen.Points.Count - StallPoints, round => round.Doubt);
        return Seen.Points.Count >= MostPoints / 2 && byRecency[false].Any() && byRecency[true].Min() >= 0.9 * byRecency[false].Min();
    }

    private bool TryAdd(List<double[]> points)
    {
        try
        {
            Seen.Add(points, Surrogate.ExpectsNoValue);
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
        var points = pool?.Doubts?.Choose(batch) ?? Spacing.FarthestFrom(Seen.Points, cloud.Points, (batch + 1) / 2);
        var radius =
            Math.Min(cloud.Points.Average(point => point.Length()) + (pool is null ? Outreach * random.NextUniform() : 0), Horizon());
        var elsewhere = Spacing.Sphere(Dimension, radius, random);
        return [.. points, .. Spacing.FarthestFrom([.. Seen.Points, .. points], elsewhere, batch - points.Count)];
    }

    /// <summary>
    /// Points where the surrogate is sure of safety, far from any evaluated, and a little past where a failure would matter.
    /// </summary>
    private List<double[]> CheckPoints(Pool pool)
    {
        var beta = Math.Max(0, -StandardNormal.Quantile(pool.Pf));
        var candidates = Spacing.Sphere(Dimension, Math.Sqrt((beta * beta) + 5 + Dimension), random);
        var values = Surrogate.At(candidates).System(0);
        double[][] safe = [.. candidates.Where((_, i) => values[i] > 0)];
        checkedPoints += batch;
        return Spacing.FarthestFrom(Seen.Points, safe.Length >= batch ? safe : candidates, batch);
    }

    private double Horizon() => Math.Min(Seen.Points.Max(point => point.Length()) + Outreach, Coordinates.Reach - Outreach);

    private Cloud Descend(double shift, int chains) =>
        Cloud.Descend(points => Surrogate.At(points).System(shift), Dimension, chains, Horizon(), random);

    private Pool FullSample(Cloud doubtful, bool rough)
    {
        var expected = Descend(0, chains: rough ? 100 : 300);
        var (cov, blocks) = rough ? (0.025, 8) : (analysis.Options.TargetCov / 2, 100);
        return Sample(expected.Arrived ? [doubtful.Points, expected.Points] : [doubtful.Points], cov, blocks);
    }

    private Pool Sample(IReadOnlyList<double[][]> clouds, double cov, int blocks)
    {
        var lower = Surrogate.At(Seen.Points).System(-Surrogate.Band);
        List<double[]> failed = [.. Seen.Points.Where((_, i) => lower[i] <= 0).OrderBy(point => point.Length())];
        List<double[]> leads = [.. failed.Take(1), .. failed.Count > 1 ? Spacing.FarthestFrom(failed[..1], failed, 11) : []];
        var pool = new Pool(Surrogate, new Proposal(clouds, leads, random), random);
        pool.Fill(cov, blocks, analysis.Cancellation);
        return pool;
    }
}

using Fiable.Methods;
using Fiable.Numerics;
using Fiable.Sampling;

namespace Fiable.Design;

/// <summary>
/// Estimates the share of the failures at one time that had survived every earlier time. Failures are sampled around the design points,
/// and each then lives through its past, with the same lasting variables and fresh renewed ones. Nothing is assumed of the limit state.
/// </summary>
internal sealed class EarlierSurvival : IDisposable
{
    /// <summary>Declared seconds for all the steps together.</summary>
    private const double Work = 120;

    /// <summary>Each thread keeps an evaluator for every step, so their number is bounded for the sake of memory.</summary>
    private const int MostThreads = 16;

    private const int MostPoints = 64;

    private readonly bool[] renewed;
    private readonly SolveOptions options;
    private readonly CancellationToken cancellation;
    private readonly Evaluator?[,] evaluators;
    private readonly int capacity;
    private readonly double cost;

    public EarlierSurvival(
        IReadOnlyList<Problem> problems, IReadOnlyList<string> renewed, SolveOptions options, CancellationToken cancellation)
    {
        (Problems, this.renewed, this.options, this.cancellation) =
            (problems, RenewedDimensions.Of(problems, renewed), options, cancellation);
        (capacity, cost) = (problems.Min(Evaluator.CapacityFor), problems.Max(problem => problem.Cost));
        evaluators = !problems.Any(problem => problem.IsCostly) ? new Evaluator?[Math.Min(options.Threads, MostThreads), problems.Count]
            : throw new AnalysisException(
                "The limit state is too costly for a cumulative probability. A sweep over time gives the probability at each instant.");
    }

    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>The share and its standard error.</summary>
    /// <param name="step">The index of the time.</param>
    /// <param name="instant">The run at that time.</param>
    /// <param name="before">The probability of having failed before it.</param>
    public (double Value, double Error) Estimate(int step, Result instant, double before)
    {
        if (before == 0 || instant.Pf == 0)
        {
            return (1, 0);
        }

        var mixture = MixtureFor(Problems[step], instant);
        var (isCheap, total) = (cost < 1e-6, default(Tally));
        var blocks = (long)Math.Max(8, Work / Problems.Count / (capacity * (cost + 2e-8) * (1 + (step / 2.0))));
        new BlockRunner<Tally>(0, blocks, evaluators.GetLength(0), (thread, block) => Sample(step, mixture, thread, block), Accept).Run();

        // With no failure to follow, the safe reading is that none had failed before.
        return total.Failed > 0 ? (total.Share, total.Error) : (1, 0.5);

        // With each step's variance within its part of the growth of the total's square, the total meets the target at every time.
        bool Accept(Tally tally)
        {
            total = total.Plus(tally);
            var first = instant.Pf * Math.Max(total.Share, 1e-3);
            var allowed = (isCheap ? 0.5 : 1) * options.TargetCov * Math.Sqrt(first) * Math.Sqrt((2 * before) + first);
            return !(total.EffectiveCount >= (isCheap ? 2000 : 100) && instant.Pf * total.Error <= allowed);
        }
    }

    public void Dispose()
    {
        foreach (var evaluator in evaluators)
        {
            evaluator?.Dispose();
        }
    }

    // Narrow and wide normal densities around the design points and the origin. The wide ones matter: where the boundary curves,
    // failures far from a design point have had another past.
    private static Mixture MixtureFor(Problem problem, Result result)
    {
        IEnumerable<double[]> found = result.StandardPoints.Count > 0 || result.DesignPoint is not { } point ? result.StandardPoints
            : [problem.Transform.ToStandard([.. problem.VariableNames.Select(name => point[name])])];
        var points = found.Where(u => result.Pf < 0.1 && u.All(double.IsFinite)).Take(MostPoints).ToList();
        var pfs = points.ConvertAll(u => StandardNormal.Survival(Math.Min(Math.Sqrt(VectorMath.Dot(u, u)), 37)));
        double[] wide = [.. Enumerable.Repeat(Math.Sqrt(1 + (6.0 / Math.Max(problem.Dimension, 2))), problem.Dimension)];
        List<(Component, double)> parts =
            [(new AlignedGaussian(new double[problem.Dimension]), 0.1), (Mixture.Wide(problem.Dimension, result.Pf), 0.1)];
        foreach (var (u, pf) in points.Zip(pfs))
        {
            parts.AddRange((new AlignedGaussian(u), 0.5 * pf / pfs.Sum()), (new AlignedGaussian(u, wide), 0.3 * pf / pfs.Sum()));
        }

        return new(parts, result.Pf);
    }

    private Tally Sample(int step, Mixture mixture, int thread, long block)
    {
        cancellation.ThrowIfCancellationRequested();
        var (random, now) = (new RandomStream(options.Seed, -1 - step, block), EvaluatorOf(thread, step));
        var (rows, weights) = (new int[capacity], new double[capacity]);
        mixture.Sample(now, random, weights);
        var (failed, failedSquares) = (VectorMath.Sum(weights), VectorMath.Dot(weights, weights));
        var alive = KeepPositive(weights, rows, weights);
        for (var earlier = step - 1; earlier >= 0 && alive > 0; earlier--)
        {
            var then = EvaluatorOf(thread, earlier);
            for (var dimension = 0; dimension < renewed.Length; dimension++)
            {
                if (renewed[dimension])
                {
                    random.FillNormal(then.U.Column(dimension, alive));
                }
                else
                {
                    Gather(now.U.Column(dimension, capacity), rows.AsSpan(0, alive), then.U.Column(dimension, alive));
                }
            }

            (now, alive) = (then, KeepPositive(then.Evaluate(alive), rows, weights));
        }

        var survivors = weights.AsSpan(0, alive);
        return new(failed, failedSquares, VectorMath.Sum(survivors), VectorMath.Dot(survivors, survivors));
    }

    /// <summary>Lists the rows whose value is above zero, moves their weights to the front, and counts them.</summary>
    private static int KeepPositive(ReadOnlySpan<double> values, int[] rows, double[] weights)
    {
        var kept = 0;
        for (var row = 0; row < values.Length; row++)
        {
            var stays = values[row] > 0;
            (rows[kept], weights[kept]) = (row, weights[row]);
            kept += stays ? 1 : 0;
        }

        return kept;
    }

    private static void Gather(ReadOnlySpan<double> source, ReadOnlySpan<int> rows, Span<double> kept)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            kept[i] = source[rows[i]];
        }
    }

    private Evaluator EvaluatorOf(int thread, int step)
    {
        var evaluator = evaluators[thread, step] ??= new Evaluator(Problems[step], cancellation);
        evaluator.Reset();
        return evaluator;
    }

    /// <summary>The weights, and their squares, of the failures and of those among them that had survived.</summary>
    private readonly record struct Tally(double Failed, double FailedSquares, double Survived, double SurvivedSquares)
    {
        public double Share => Survived / Failed;

        public double EffectiveCount => Failed * Failed / FailedSquares;

        /// <summary>The error of a ratio, with one sample's worth added so that a share of 0 or 1 does not pass for certain.</summary>
        public double Error => double.Hypot(
            Math.Sqrt((SurvivedSquares * Math.Pow(1 - Share, 2)) + (Math.Max(FailedSquares - SurvivedSquares, 0) * Share * Share)) / Failed,
            1 / EffectiveCount);

        public Tally Plus(Tally other) =>
            new(Failed + other.Failed, FailedSquares + other.FailedSquares, Survived + other.Survived,
                SurvivedSquares + other.SurvivedSquares);
    }
}

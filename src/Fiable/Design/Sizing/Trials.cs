using static System.FormattableString;

namespace Fiable.Design;

/// <summary>The runs of one search, each made at the accuracy asked for and started from the nearest before it.</summary>
internal sealed class Trials(
    Func<double, Problem> problemAt, SearchSpace space, Method? method, SolveOptions? options, CancellationToken cancellation)
{
    /// <summary>Declared seconds that one run may take to sharpen a value. Halving its error is allowed whatever that takes.</summary>
    private const double SharpeningWork = 20;

    private readonly Func<double, Problem> problemAt = problemAt ?? throw new ArgumentNullException(nameof(problemAt));
    private readonly SolveOptions options = options ?? new SolveOptions();
    private readonly SortedList<double, (Trial Trial, double Cov)> done = [];
    private Problem? latest;

    public SearchSpace Space => space;

    /// <summary>The target error that the user asked for.</summary>
    public double Cov => options.TargetCov;

    /// <summary>The target error of runs that only show the way.</summary>
    public double RoughCov => Math.Max(Cov, 0.05);

    /// <summary>The latest run at each value, by rising value.</summary>
    public List<Trial> All => [.. done.Values.Select(entry => entry.Trial)];

    public List<Trial> Valid => All.FindAll(trial => trial.Result is not null);

    /// <param name="value">The value of the constant.</param>
    /// <param name="cov">The target error.</param>
    /// <param name="negligiblePf">A probability that need not be told from 0, which saves crude sampling from chasing it.</param>
    public Trial At(double value, double cov, double negligiblePf = 0)
    {
        if (done.TryGetValue(value, out var known) && known.Cov <= cov)
        {
            return known.Trial;
        }

        var trial = Run(value, cov, negligiblePf);
        cancellation.ThrowIfCancellationRequested();
        done[value] = (trial, trial.Result?.Status == Status.Incomplete && negligiblePf > 0 ? Math.BitIncrement(cov) : cov);
        return trial;
    }

    /// <summary>
    /// The target error that shrinks that of <paramref name="trial"/> by <paramref name="factor"/>, as far as the work is affordable.
    /// </summary>
    public double Sharpened(Trial trial, double factor)
    {
        var result = trial.Result!;
        var affordable = result.Status != Status.Converged || latest!.IsCostly ? 1
            : Math.Max(2, Math.Sqrt(SharpeningWork / (Math.Max(result.Evaluations, 1) * Math.Max(latest.Cost, 5e-8))));
        affordable = Math.Min(affordable, Math.Sqrt((options.MaxEvaluations ?? long.MaxValue) / (2.0 * result.Evaluations)));
        return Math.Min(Math.Min(factor, affordable), 10) is var granted and > 1.2 ? Math.Min(Cov, result.Cov ?? Cov) / granted : Cov;
    }

    /// <summary>The error for a search in which no run gave a result.</summary>
    public AnalysisException NothingValid() =>
        new(Invariant($"No value gives a result. At {space.Start:G6}: {done[space.Start].Trial.Error}"));

    private Trial Run(double value, double cov, double negligiblePf)
    {
        Problem problem;
        try
        {
            problem = problemAt(value);
        }
        catch (ArgumentException error)
        {
            return new Trial([value], null, error.Message);
        }

        latest = problem;
        var enough = Math.Max(5 / negligiblePf, 1e6);
        var limit = problem.IsCostly || enough >= (options.MaxEvaluations ?? 2e9) ? options.MaxEvaluations : (long)enough;
        var nearest = Valid.MinBy(trial => Math.Abs(trial.Value - value));
        return Trial.Run([value], problem, nearest, method, options with { TargetCov = cov, MaxEvaluations = limit }, cancellation);
    }
}

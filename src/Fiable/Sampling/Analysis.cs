using System.Diagnostics;
using System.Globalization;
using Fiable.Numerics;

namespace Fiable.Sampling;

/// <summary>
/// One run of a method on a problem: its budget, warnings, threads and random streams. A method calls it from one thread,
/// in an order fixed by the problem and the seed, never by the clock or the thread count.
/// </summary>
internal sealed class Analysis : IDisposable
{
    private readonly Ledger ledger;
    private readonly bool counted;
    private readonly Evaluator?[] workers;
    private Evaluator? own;
    private EvaluationLog log;

    public Analysis(Problem problem, SolveOptions options, CancellationToken cancellation = default)
        : this(problem, options, new Ledger(problem, options, cancellation), counted: true)
    {
    }

    private Analysis(Problem problem, SolveOptions options, Ledger ledger, bool counted)
    {
        Problem = problem;
        Options = options;
        this.ledger = ledger;
        this.counted = counted;
        workers = new Evaluator?[options.Threads];
        ledger.Analyses.Add(this);
    }

    public Problem Problem { get; }

    public SolveOptions Options { get; }

    public CancellationToken Cancellation => ledger.Cancellation;

    /// <summary>The evaluator for work on the calling thread.</summary>
    public Evaluator Evaluator => own ??= new Evaluator(Problem, Cancellation);

    /// <summary>The evaluations of the whole run.</summary>
    public long Evaluations => ledger.Extra + ledger.Analyses.Sum(analysis => analysis.counted ? analysis.Log.Count : 0);

    public long EvaluationsLeft => Math.Max(0, ledger.MaxEvaluations - Evaluations);

    /// <summary>Whether the evaluations or the time are used up, or the run is cancelled. The method then gives what it has, as incomplete.</summary>
    public bool OutOfBudget => OutOfTime || EvaluationsLeft == 0;

    /// <summary>Whether the time is used up or the run is cancelled. Safe to ask from any thread.</summary>
    public bool OutOfTime => Cancellation.IsCancellationRequested || Stopwatch.GetElapsedTime(ledger.Start) > ledger.MaxTime;

    private EvaluationLog Log => log.Then(own?.Log ?? default);

    /// <summary>A part of this run, on another problem or with another target error, sharing its budget and warnings.</summary>
    /// <param name="problem">Usually a <see cref="Problem.Sibling"/>.</param>
    /// <param name="targetCov">Its target error, if not this one's.</param>
    /// <param name="counted">False for a cheap stand-in, such as a surrogate, whose evaluations do not count.</param>
    public Analysis For(Problem problem, double? targetCov = null, bool counted = true) =>
        new(problem, Options with { TargetCov = targetCov ?? Options.TargetCov }, ledger, counted && this.counted);

    /// <summary>Drops the default limits, where the user asked for an exact amount of work. Limits that the user set stay.</summary>
    public void LiftDefaultLimits() => (ledger.MaxEvaluations, ledger.MaxTime) = (Options.MaxEvaluations ?? long.MaxValue, Options.MaxTime ?? TimeSpan.MaxValue);

    /// <summary>Counts evaluations made without an <see cref="Evaluator"/>.</summary>
    public void Count(long evaluations) => ledger.Extra += evaluations;

    public void Warn(string warning) => ledger.Warnings.Add(warning);

    /// <summary>Passes the running estimate to the user, and keeps a few for the history.</summary>
    public void Report(double pf, double cov)
    {
        var estimate = new Estimate(Evaluations, pf, cov);
        if (ledger.History.Count == 0 || estimate.Evaluations > 1.1 * ledger.History[^1].Evaluations)
        {
            ledger.History.Add(estimate);
        }

        Options.Progress?.Report(estimate);
    }

    /// <summary>A fresh stream for work on the calling thread.</summary>
    public RandomStream NextStream() => new(Options.Seed, ledger.Stage++, 0);

    /// <summary>Does <paramref name="count"/> independent jobs on all threads, whatever the budget.</summary>
    public T[] Map<T>(int count, Func<Work, T> job)
    {
        var results = new List<T>(count);
        RunStage(count, job, result =>
        {
            results.Add(result);
            return true;
        });
        return [.. results];
    }

    /// <summary>Adds up blocks of sampling, in order, until that is enough, the blocks end or the budget does. At least one block runs.</summary>
    /// <param name="block">Samples one block, about a millisecond of work or more. It changes nothing outside its tally.</param>
    /// <param name="isEnough">Sees the total after each block. A resumed run skips calls, so the result must follow from the total alone.</param>
    /// <param name="maxBlocks">The most blocks.</param>
    public T Sample<T>(Func<Work, T> block, Func<T, bool> isEnough, long maxBlocks = long.MaxValue)
        where T : class, ITally<T>
    {
        T? total = null;
        try
        {
            RunStage(Math.Max(1, maxBlocks), block, tally =>
            {
                total?.Add(tally);
                total ??= tally;
                return !isEnough(total) && !OutOfBudget;
            });
        }
        catch (OperationCanceledException) when (total is not null)
        {
            // The finished blocks still give an estimate.
        }

        return total!;
    }

    /// <summary>Completes a method's result with what the run knows.</summary>
    public Result Finish(Result result)
    {
        var undefined = ledger.Analyses.Where(analysis => analysis.counted && analysis.Log.Undefined > 0).ToList();
        if (undefined.Count > 0)
        {
            Warn(undefined[0].DescribeUndefined(undefined.Sum(analysis => analysis.Log.Undefined)));
        }

        if (result.Status == Status.Incomplete && OutOfBudget)
        {
            Warn(Cancellation.IsCancellationRequested ? "Interrupted before the target error was reached."
                : $"Stopped at the limit on {(OutOfTime ? "time" : "evaluations")} before the target error was reached.");
        }

        return result with
        {
            Evaluations = Evaluations,
            Seed = Options.Seed,
            Warnings = [.. result.Warnings.Concat(ledger.Warnings).Distinct()],
            History = result.History.Count > 0 ? result.History : [.. ledger.History],
        };
    }

    /// <summary>Frees the evaluators of this part; for the whole run, of every part.</summary>
    public void Dispose()
    {
        foreach (var analysis in ledger.Analyses[0] == this ? ledger.Analyses : [this])
        {
            analysis.log = analysis.Log;
            foreach (var evaluator in analysis.workers.Append(analysis.own))
            {
                evaluator?.Dispose();
            }

            analysis.own = null;
            Array.Clear(analysis.workers);
        }
    }

    private void RunStage<T>(long blocks, Func<Work, T> job, Func<T, bool> accept)
    {
        var stage = ledger.Stage++;
        new BlockRunner<(T Value, EvaluationLog Log)>(0, blocks, Options.Threads, Run, Accept).Run();

        (T, EvaluationLog) Run(int thread, long index)
        {
            var evaluator = workers[thread] ??= new Evaluator(Problem, Cancellation);
            evaluator.Reset();
            return (job(new Work(index, thread, evaluator, new RandomStream(Options.Seed, stage, index))), evaluator.Log);
        }

        bool Accept((T Value, EvaluationLog Log) done)
        {
            log = log.Then(done.Log);
            return accept(done.Value);
        }
    }

    private string DescribeUndefined(long count)
    {
        var state = Problem.LimitStates[Log.UndefinedLimitState];
        var meaning = Formulas.Formula.SourcesIn(state.Formula).Select(source => source.UndefinedMeaning).FirstOrDefault(text => text is not null);
        var point = Problem.Transform.Random.Take(12)
            .Select(i => string.Create(CultureInfo.InvariantCulture, $"{Problem.VariableNames[i]} = {Log.UndefinedPoint![i]:G6}"));
        return $"The limit state '{state.Name}' had no value at {count} of {Evaluations} points{(meaning is null ? "" : $", because {meaning}")}. "
            + $"They count as failures. One is {string.Join(", ", point)}{(Problem.Transform.Random.Count > 12 ? ", …" : ".")}";
    }

    /// <summary>What all the parts of a run share.</summary>
    private sealed class Ledger(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        public long Start { get; } = Stopwatch.GetTimestamp();

        public CancellationToken Cancellation => cancellation;

        public long MaxEvaluations { get; set; } = options.MaxEvaluations ?? (problem.IsCostly ? 2000 : 2_000_000_000);

        public TimeSpan MaxTime { get; set; } = options.MaxTime ?? (problem.IsCostly ? TimeSpan.MaxValue : TimeSpan.FromMinutes(5));

        public long Stage { get; set; }

        public long Extra { get; set; }

        public List<Analysis> Analyses { get; } = [];

        public List<string> Warnings { get; } = [];

        public List<Estimate> History { get; } = [];
    }
}

/// <summary>One block of work: its number, the thread's number (for scratch space only), a reset evaluator, and its own random numbers.</summary>
internal readonly record struct Work(long Index, int Thread, Evaluator Evaluator, RandomStream Random);

using System.Globalization;
using Fiable.Numerics;

namespace Fiable.Sampling;

/// <summary>
/// One run of a method on a problem: its budget, warnings, threads and random streams. A method calls it from one thread,
/// in an order fixed by the problem and the seed, never by the clock or the thread count.
/// </summary>
internal sealed class Analysis : IDisposable
{
    private const int MostNamed = 12;

    private readonly Workforce workforce;

    public Analysis(Problem problem, SolveOptions options, CancellationToken cancellation = default)
        : this(problem, options, new Ledger(problem, options, new Venue(), cancellation))
    {
    }

    /// <summary>A run, or a part of one, that keeps its accounts in <paramref name="ledger"/>.</summary>
    public Analysis(Problem problem, SolveOptions options, Ledger ledger, bool counted = true)
    {
        Options = options with { Threads = ledger.Threads };
        Ledger = ledger;
        workforce = new Workforce(problem, ledger, counted);
        ledger.Parts.Add(workforce);
    }

    public Problem Problem => workforce.Problem;

    public SolveOptions Options { get; }

    public CancellationToken Cancellation => Ledger.Cancellation;

    /// <summary>The evaluator for work on the calling thread.</summary>
    public Evaluator Evaluator => workforce.Own;

    /// <summary>The evaluations of the whole run.</summary>
    public long Evaluations => Ledger.Evaluations;

    public long EvaluationsLeft => Ledger.EvaluationsLeft;

    /// <summary>Whether the evaluations or the time are used up, or the run is cancelled. The method then gives what it has.</summary>
    public bool OutOfBudget => Ledger.OutOfBudget;

    /// <summary>Whether the time is used up or the run is cancelled. Safe to ask from any thread.</summary>
    public bool OutOfTime => Ledger.OutOfTime;

    private Ledger Ledger { get; }

    private bool IsSilent { get; init; }

    /// <summary>A part of this run, on another problem or with another target error, sharing its budget and warnings.</summary>
    /// <param name="problem">Usually a <see cref="Problem.Sibling"/>.</param>
    /// <param name="targetCov">Its target error, if not this one's.</param>
    /// <param name="counted">False for a cheap stand-in, such as a surrogate, whose evaluations do not count.</param>
    public Analysis For(Problem problem, double? targetCov = null, bool counted = true) =>
        new(problem, Options with { TargetCov = targetCov ?? Options.TargetCov }, Ledger, counted && workforce.Counted)
        {
            IsSilent = IsSilent,
        };

    /// <summary>A part of this run, as from <see cref="For"/>, whose warnings and estimates do not reach the user.</summary>
    public Analysis Aside(Problem problem) => new(problem, Options, Ledger, workforce.Counted) { IsSilent = true };

    /// <summary>Drops the default limits, where the user asked for an exact amount of work. Limits that the user set stay.</summary>
    public void LiftDefaultLimits() =>
        (Ledger.MaxEvaluations, Ledger.MaxTime) = (Options.MaxEvaluations ?? long.MaxValue, Options.MaxTime ?? TimeSpan.MaxValue);

    /// <summary>Counts evaluations made without an <see cref="Evaluator"/>.</summary>
    public void Count(long evaluations) => Ledger.Settled += evaluations;

    public void Warn(string warning) => Ledger.Warnings.AddRange(IsSilent ? [] : [warning]);

    /// <summary>Passes the running estimate to the user, and keeps a few for the history.</summary>
    public void Report(double pf, double cov)
    {
        if (!IsSilent)
        {
            var estimate = new Estimate(Evaluations, pf, cov);
            Ledger.Remember(estimate);
            Options.Progress?.Report(estimate);
        }
    }

    /// <summary>A fresh stream for work on the calling thread.</summary>
    public RandomStream NextStream() => new(Options.Seed, Ledger.NextStage(), 0);

    /// <summary>
    /// Does <paramref name="count"/> independent jobs on all threads, whatever the budget. A resumed run does them again.
    /// </summary>
    public T[] Map<T>(int count, Func<Work, T> job)
    {
        var results = new List<T>(count);
        workforce.Run(Ledger.NextStage(), 0, count, job, (result, log) =>
        {
            workforce.Record(log, sampled: false);
            results.Add(result);
            return true;
        });
        return [.. results];
    }

    /// <summary>Adds up blocks of sampling, in order, until that is enough, the blocks end or the budget does. At least one runs.</summary>
    /// <param name="block">Samples one block, about a millisecond of work or more. It changes nothing outside its tally.</param>
    /// <param name="isEnough">Sees the total after each block. A resumed run skips calls, so it must go by the total alone.</param>
    /// <param name="maxBlocks">The most blocks.</param>
    public T Sample<T>(Func<Work, T> block, Func<T, bool> isEnough, long maxBlocks = long.MaxValue)
        where T : class, ITally<T> => new SampleStage<T>(workforce, Ledger, block, isEnough, Math.Max(1, maxBlocks)).Run();

    /// <summary>Completes a method's result with what the run knows.</summary>
    public Result Finish(Result result)
    {
        var undefined = Ledger.Parts.FindAll(part => part.Counted && part.Log.Undefined > 0);
        var count = undefined.Sum(part => part.Log.Undefined);
        if (count > 0)
        {
            Warn(DescribeUndefined(undefined[0].Problem, undefined[0].Log, count) + result.Detail<UndefinedShare>()?.Sentence);
        }

        if (result.Status == Status.Incomplete && OutOfBudget)
        {
            var cause = Cancellation.IsCancellationRequested ? "Interrupted"
                : $"Stopped at the limit on {(OutOfTime ? "time" : "evaluations")}";
            Warn($"{cause} before {(result.Cov <= Options.TargetCov ? "the work was done" : "the target error was reached")}.");
        }

        return result with
        {
            Evaluations = Evaluations,
            UndefinedPoints = count,
            Seed = Options.Seed,
            Warnings = [.. result.Warnings.Concat(Ledger.Warnings).Distinct()],
            History = result.History.Count > 0 ? result.History : [.. Ledger.History],
        };
    }

    /// <summary>Frees the evaluators of this part; for the whole run, of every part.</summary>
    public void Dispose() => (Ledger.Parts[0] == workforce ? Ledger : (IDisposable)workforce).Dispose();

    private string DescribeUndefined(Problem problem, EvaluationLog log, long count)
    {
        var (state, random) = (problem.LimitStates[log.UndefinedLimitState], problem.Transform.Random);
        var meaning = Formulas.Formula.SourcesIn(state.Formula).Select(source => source.UndefinedMeaning).OfType<string>().FirstOrDefault();
        var point = random.Take(MostNamed)
            .Select(i => string.Create(CultureInfo.InvariantCulture, $"{problem.VariableNames[i]} = {log.UndefinedPoint![i]:G6}"));
        var because = meaning is null ? "" : $", because {meaning}";
        return $"The limit state '{state.Name}' had no value at {count} of {Evaluations} points{because}. "
            + $"They count as failures. One is {string.Join(", ", point)}{(random.Count > MostNamed ? ", …" : ".")}";
    }
}

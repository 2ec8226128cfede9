using System.Globalization;
using System.Text.RegularExpressions;
using Fiable.Formulas;
using Fiable.Sampling.Calls;

namespace Fiable.IO.Solvers;

/// <summary>An external solver as a source of responses. Its inputs are its placeholders.</summary>
/// <param name="solver">The solver.</param>
/// <param name="files">What goes into its work folder.</param>
/// <param name="placeholders">Its inputs.</param>
/// <param name="permit">Throws if the solver may not run now.</param>
internal sealed class SolverSource(ExternalSolver solver, SolverFiles files, IReadOnlyList<Placeholder> placeholders, Action permit)
    : ExternalSource
{
    /// <summary>A signal that ends a whole job may reach the solver a moment before it reaches this process.</summary>
    private static readonly TimeSpan SignalLag = TimeSpan.FromSeconds(1);

    private readonly Regex? errorPattern = solver.ErrorPattern is { } pattern ? SolverOutput.Compile(pattern) : null;
    private readonly Lock gate = new();
    private string? failedFolder;

    public override IReadOnlyList<string> OutputNames { get; } = [.. solver.Outputs.Keys];

    public override double Noise => placeholders.Where(input => input.Formula.Constant is null).Select(input => input.Format.Rounding)
        .Append(5 * Math.Pow(10, -solver.Digits)).Max();

    public SolverFiles Files => files;

    /// <summary>Each output as a formula.</summary>
    public IReadOnlyDictionary<string, Formula> Responses()
    {
        var call = Formula.Call(this, placeholders.Select(input => input.Formula));
        return new OrderedDictionary<string, Formula>(OutputNames.Select(name => KeyValuePair.Create(name, call.Response(name))));
    }

    /// <summary>Throws if the solver may not run now.</summary>
    public void CheckPermission() => permit();

    public override double RoundingOf(int input, double value) => placeholders[input].Format.RoundingOf(value);

    public override CallOutcome Call(double[] inputs, CancellationToken cancellation) => Call(inputs, null, FailedFolder, cancellation);

    /// <summary>
    /// Makes one call in a new folder under <paramref name="parent"/>. That of a failed call moves to <paramref name="failed"/>.
    /// </summary>
    public CallOutcome Call(double[] inputs, string? parent, Func<string> failed, CancellationToken cancellation)
    {
        permit();
        List<string> texts = [.. placeholders.Zip(inputs, (input, value) => input.Format.Write(value))];
        if (placeholders.Select((input, i) => Unwritable(input, inputs[i], texts[i])).OfType<string>().FirstOrDefault() is { } fault)
        {
            return CallOutcome.Failed(fault);
        }

        try
        {
            for (var attempt = 0; ; attempt++)
            {
                using var work = new WorkFolder(parent);
                var outcome = Attempt(work, texts, cancellation);
                if (outcome.Outputs is not null || attempt == solver.Retries)
                {
                    return outcome.Outputs is not null ? outcome
                        : CallOutcome.Failed($"{outcome.Failure}{SolverMessage.In(work)} Its folder is kept: {work.KeepIn(failed())}");
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"The solver's work folder cannot be written: {error.Message}", error);
        }
    }

    private static string? Unwritable(Placeholder input, double value, string text) =>
        !double.IsFinite(value) ? $"The input {{{{{input.Text}}}}} has no finite value."
        : input.Format.Width > 0 && text.Length > input.Format.Width ? $"The value {text} is too wide for {{{{{input.Text}}}}}."
        : null;

    private string FailedFolder()
    {
        lock (gate)
        {
            return failedFolder ??= WorkFolder.Create(null, "failed-");
        }
    }

    private CallOutcome Attempt(WorkFolder work, List<string> inputs, CancellationToken cancellation)
    {
        var start = files.Prepare(work, inputs);
        int? status;
        using (var output = File.Create(work.Place(WorkFolder.StandardOutput)))
        using (var errors = File.Create(work.Place(WorkFolder.StandardError)))
        {
            status = ChildProcess.Run(start, output, errors, solver.Timeout, cancellation);
        }

        if (status is 130 or 137 or 143 && cancellation.WaitHandle.WaitOne(SignalLag))
        {
            throw new OperationCanceledException(cancellation);
        }

        work.CheckRoom();
        return status switch
        {
            null =>
                CallOutcome.Failed(string.Create(CultureInfo.InvariantCulture, $"It timed out after {solver.Timeout?.TotalSeconds:G6} s.")),
            not 0 => CallOutcome.Failed($"It ended with exit status {status}."),
            _ => Read(work),
        };
    }

    private CallOutcome Read(WorkFolder work)
    {
        var texts = new Dictionary<string, string>();
        try
        {
            return errorPattern is not null && WorkFolder.Printed.Select(Text).Any(errorPattern.IsMatch)
                ? CallOutcome.Failed("What it printed matches the error pattern.")
                : new CallOutcome([.. solver.Outputs.Select(output => output.Value.Find(output.Key, Text(output.Value.File)))]);
        }
        catch (CallFailedException failure)
        {
            return CallOutcome.Failed(failure.Message);
        }
        catch (RegexMatchTimeoutException error)
        {
            throw new AnalysisException($"The pattern '{error.Pattern}' took over a minute on the solver's output. Write a simpler one.");
        }

        string Text(string name) => texts.TryGetValue(name, out var text) ? text : texts[name] = work.ReadText(name);
    }
}

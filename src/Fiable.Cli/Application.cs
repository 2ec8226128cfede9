using System.CommandLine;
using Fiable.Cli.Commands;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.IO.Files;

namespace Fiable.Cli;

/// <summary>Runs the command that the arguments name, and turns every way of ending into a message and an exit status.</summary>
internal static class Application
{
    private const int NoResult = 1, BadInput = 2, Interrupted = 130;

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var parsed = CreateRoot(terminal, arguments.Count > 0 ? arguments[0] : null)
            .Parse(arguments.Count == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0)
            {
                throw new UsageException(Help.Explain(parsed));
            }

            var status = parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
            terminal.Output.Flush();
            return terminal.Interrupt.IsCancellationRequested ? Interrupted : status;
        }
        catch (Exception error)
        {
            var (status, lines) = Describe(error);
            lines.ForEach(terminal.Tell);
            return terminal.Interrupt.IsCancellationRequested ? Interrupted : status;
        }
    }

    /// <summary>The tool with all its commands, or, as that starts faster, with just the one of this name if there is one.</summary>
    internal static Command CreateRoot(Terminal terminal, string? only = null)
    {
        var commands = new Dictionary<string, Func<Terminal, Command>>
        {
            ["run"] = RunCommand.Create,
            ["check"] = CheckCommand.Create,
            ["analyze"] = AnalyzeCommand.Create,
            ["sweep"] = SweepCommand.Create,
            ["design"] = DesignCommand.Create,
            ["service-life"] = ServiceLifeCommand.Create,
            ["distribution"] = DistributionCommand.Create,
            ["fit"] = FitCommand.Create,
            ["lifetime"] = LifetimeCommand.Create,
            ["new"] = NewCommand.Create,
            ["schema"] = SchemaCommand.Create,
            ["worker"] = WorkerCommand.Create,
        };
        return Help.Root(commands.TryGetValue(only ?? "", out var named) ? [named(terminal)]
            : commands.Values.Select(create => create(terminal)));
    }

    private static (int Status, List<string> Lines) Describe(Exception error) => error switch
    {
        InputException input => (BadInput, [.. input.Faults.Select(fault => fault.ToString())]),
        UsageException => (BadInput, [$"fiable: {error.Message}"]),
        ArgumentException refusal and not ArgumentNullException => (BadInput, [$"fiable: {Messages.Of(refusal)}"]),
        AnalysisException or IOException => (NoResult, [.. $"fiable: {error.Message}".Split('\n')]),
        OperationCanceledException => (Interrupted, ["fiable: Interrupted before there was any result."]),
        OutOfMemoryException => (NoResult, ["fiable: There is not enough memory for this model."]),
        _ when Environment.GetEnvironmentVariable("FIABLE_DEBUG") is not null => (NoResult, [.. error.ToString().Split('\n')]),
        _ => (NoResult,
            [$"fiable: A fault in Fiable itself stopped the work: {error.Message} Set FIABLE_DEBUG=1 for the details to report."]),
    };
}

using System.CommandLine;
using Fiable.Cli.Printing;
using Fiable.IO.Models;
using Fiable.Methods;
using Fiable.Sampling;

namespace Fiable.Cli.Options;

/// <summary>The options that say where the work runs and where it is kept.</summary>
internal sealed class ExecutionOptions(Command command)
{
    public Result Solve(ParseResult parsed, Terminal terminal, Model model, Method method, SolveOptions options) =>
        command is null ? throw new NotImplementedException() : model.Problem.Solve(method, options, terminal.Interrupt);
}

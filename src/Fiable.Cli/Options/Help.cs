using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Fiable.Formulas;

namespace Fiable.Cli.Options;

/// <summary>A command whose help ends with examples.</summary>
internal sealed class ExplainedCommand(string name, string description, params IReadOnlyList<string> examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;
}

/// <summary>The help, and the words for a command line that does not parse.</summary>
internal static class Help
{
    public static Command Root(IEnumerable<Command> commands)
    {
        var root = new ExplainedCommand(
            "fiable",
            "How likely a structure is to fail, how sure that figure is, how it would fail, and what to change.",
            "fiable new tie.yaml",
            "fiable run tie.yaml --report tie.html",
            "fiable run --help");
        var help = new HelpOption();
        help.Action = new WithExamples((SynchronousCommandLineAction)help.Action!);
        root.Add(help);
        root.Add(new VersionOption());
        foreach (var command in commands)
        {
            root.Add(command);
        }

        return root;
    }

    public static string Explain(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var isRoot = command.Subcommands.Count > 0;
        var known = isRoot ? command.Subcommands.Where(sub => !sub.Hidden).Select(sub => sub.Name)
            : command.Options.Select(option => option.Name);
        var cause = parsed.UnmatchedTokens is [var stray, ..]
            ? $"'{stray}' is not {(isRoot ? "a command" : "an option here")}."
            + (Spelling.Nearest(stray, known) is { } nearest ? $" Did you mean '{nearest}'?" : "")
            : string.Join(" ", parsed.Errors.Select(error => error.Message));
        return $"{cause} See 'fiable {(isRoot ? "" : command.Name + " ")}--help'.";
    }

    private sealed class WithExamples(SynchronousCommandLineAction plain) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var status = plain.Invoke(parseResult);
            if (parseResult.CommandResult.Command is ExplainedCommand { Examples.Count: > 0 } command)
            {
                parseResult.InvocationConfiguration.Output.WriteLine($"Examples:\n  {string.Join("\n  ", command.Examples)}");
            }

            return status;
        }
    }
}

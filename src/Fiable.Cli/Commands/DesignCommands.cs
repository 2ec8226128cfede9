using System.CommandLine;
using Fiable.Cli.Printing;

namespace Fiable.Cli.Commands;

internal static class DesignCommands
{
    public static IEnumerable<Command> Create(Terminal terminal) => [];
}

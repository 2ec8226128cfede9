using System.CommandLine;
using Fiable.Cli.Printing;

namespace Fiable.Cli.Commands;

internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal) => new("analyze");
}

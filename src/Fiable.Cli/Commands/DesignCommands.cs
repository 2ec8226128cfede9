using System.CommandLine;
using Fiable.Cli.Printing;

namespace Fiable.Cli.Commands;

/// <summary>The commands that build on runs.</summary>
internal static class DesignCommands
{
    public static IEnumerable<Command> Create(Terminal terminal) =>
    [
        SweepCommand.Create(terminal), DesignCommand.Create(terminal), ServiceLifeCommand.Create(terminal),
        DistributionCommand.Create(terminal),
    ];
}

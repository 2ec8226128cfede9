using System.CommandLine;
using Fiable.Cli.Printing;

namespace Fiable.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create(Terminal terminal) => new("schema");
}

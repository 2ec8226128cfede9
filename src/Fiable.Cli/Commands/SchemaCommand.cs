using System.CommandLine;
using Fiable.Cli.Options;
using Fiable.Cli.Printing;
using Fiable.IO.Json;

namespace Fiable.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "schema", "Prints the JSON Schema of model files, with which an editor completes and checks keys.",
            "fiable schema > fiable.schema.json")
        {
            new Option<bool>("--json") { Description = "Changes nothing: the schema is JSON already." },
        };
        command.SetAction(_ => terminal.Output.WriteLine(ModelSchema.Create()));
        return command;
    }
}

using System.CommandLine;
using Fiable.Cli.Printing;

namespace Fiable.Cli.Options;

/// <summary>The option that prints a command's table as CSV.</summary>
internal sealed class CsvOptions
{
    private readonly Option<bool> csv = new("--csv") { Description = "Prints the table as CSV. Warnings go to standard error." };

    public CsvOptions(Command command)
    {
        command.Add(csv);
        command.Validators.Add(result =>
        {
            if (result.GetValue(csv) && result.GetValue<bool>("--json"))
            {
                result.AddError("Give --csv or --json, not both.");
            }
        });
    }

    /// <summary>Prints the lines if CSV is asked for, and says whether it was.</summary>
    public bool TryPrint(ParseResult parsed, Terminal terminal, IEnumerable<string> lines, IEnumerable<string> warnings)
    {
        if (parsed.GetValue(csv))
        {
            lines.ToList().ForEach(terminal.Output.WriteLine);
            warnings.ToList().ForEach(warning => terminal.Tell($"Warning: {warning}"));
        }

        return parsed.GetValue(csv);
    }
}

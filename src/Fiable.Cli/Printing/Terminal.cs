using Fiable.IO.Text;

namespace Fiable.Cli.Printing;

/// <summary>Where a command writes, and how it learns of an interrupt.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, CancellationToken Interrupt)
{
    public bool HasColour { get; init; }

    public bool ShowsProgress { get; init; }

    /// <summary>Writes one line to standard error, as plain text whatever it holds.</summary>
    public void Tell(string line) => Error.WriteLine(UserText.Printable(line));
}

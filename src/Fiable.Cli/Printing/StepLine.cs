using System.Diagnostics;
using Fiable.IO.Text;

namespace Fiable.Cli.Printing;

/// <summary>One line on a terminal that says which of many runs is under way, shown once work has gone on for a while.</summary>
internal sealed class StepLine(Terminal terminal) : IDisposable
{
    private readonly long start = Stopwatch.GetTimestamp();
    private bool isShown;

    public void Show(string step)
    {
        if (terminal.ShowsProgress && Stopwatch.GetElapsedTime(start).TotalSeconds > 0.7)
        {
            isShown = true;
            terminal.Error.Write($"\r{UserText.Printable(step)}\e[K");
        }
    }

    public void Clear()
    {
        terminal.Error.Write(isShown ? "\r\e[K" : "");
        isShown = false;
    }

    public void Dispose() => Clear();
}

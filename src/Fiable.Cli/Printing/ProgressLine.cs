using System.Diagnostics;
using Fiable.IO.Text;

namespace Fiable.Cli.Printing;

/// <summary>One line on a terminal with the running estimate and the time left, shown once work has gone on for a while.</summary>
internal sealed class ProgressLine(Terminal terminal, double targetCov, long? samples) : IProgress<Estimate>, IDisposable
{
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(0.7);
    private static readonly TimeSpan Refresh = TimeSpan.FromSeconds(0.2);

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private TimeSpan due = Quiet;

    public void Report(Estimate value)
    {
        if (!terminal.ShowsProgress)
        {
            return;
        }

        lock (gate)
        {
            if (Stopwatch.GetElapsedTime(start) is var elapsed && elapsed >= due)
            {
                due = elapsed + Refresh;
                terminal.Error.Write($"\r{Describe(value, elapsed)}\e[K");
            }
        }
    }

    public void Dispose() => terminal.Error.Write(due > Quiet ? "\r\e[K" : "");

    internal string Describe(Estimate estimate, TimeSpan elapsed)
    {
        // The error falls with the square root of the work.
        var seconds = elapsed.TotalSeconds * ((samples / (double)estimate.Evaluations ?? Math.Pow(estimate.Cov / targetCov, 2)) - 1);
        var left = !double.IsFinite(seconds) || seconds <= 0 ? ""
            : seconds < 100 ? $", about {Digits.Fixed(Math.Ceiling(seconds), 0)} s left"
            : seconds < 6000 ? $", about {Digits.Fixed(seconds / 60, 0)} min left"
            : $", about {Digits.Of(seconds / 3600, 2)} h left";
        var state = double.IsFinite(estimate.Cov)
            ? $"pf {Digits.Probability(estimate.Pf, estimate.Cov)}, cov {Digits.Percent(estimate.Cov)}" : "no failure yet";
        return $"{state}, {Digits.Count(estimate.Evaluations)} evaluations{left}";
    }
}

using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Fiable.IO.Solvers;

/// <summary>Runs a program with no shell and no input, and can end it with all that it has started.</summary>
internal static class ChildProcess
{
    private const int KillSignal = 9;

    /// <summary>How long a program's children may keep its output open after it has ended.</summary>
    private static readonly TimeSpan Lingering = TimeSpan.FromSeconds(10);

    // A session of its own makes a process group, which also holds the children whose parent has gone.
    private static readonly string? SessionStarter = OperatingSystem.IsLinux() ? Find("setsid") : null;

    // A script just written cannot be run while another child, half started, still holds it open.
    private static readonly Lock Starting = new();

    /// <summary>The program of this name on the PATH; null if there is none.</summary>
    public static string? Find(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .SelectMany(folder => OperatingSystem.IsWindows() ? new[] { name + ".exe", name } : [name], Path.Combine)
        .Where(IsProgram).Select(Path.GetFullPath).FirstOrDefault();

    public static bool IsProgram(string path) => File.Exists(path) && (OperatingSystem.IsWindows()
        || (File.GetUnixFileMode(path) & (UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute)) != 0);

    /// <summary>What <see cref="Run"/> starts, from the full path of a program.</summary>
    public static ProcessStartInfo Describe(string program, IEnumerable<string> arguments) =>
        new(SessionStarter ?? program, SessionStarter is null ? arguments : arguments.Prepend(program))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    /// <summary>The exit status; null if the time ran out.</summary>
    public static int? Run(ProcessStartInfo start, Stream output, Stream errors, TimeSpan? timeout, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using var process = Start(start);
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        waiting.CancelAfter(timeout?.TotalMilliseconds < int.MaxValue ? timeout.Value : Timeout.InfiniteTimeSpan);
        process.StandardInput.Close();
        var copying = Task.WhenAll(Copy(process.StandardOutput, output), Copy(process.StandardError, errors));
        var exit = process.WaitForExitAsync(waiting.Token);
        Task.WaitAny([exit], CancellationToken.None);
        if (exit.IsCanceled || Task.WaitAny([copying], Lingering) < 0)
        {
            End(process);
        }

        cancellation.ThrowIfCancellationRequested();
        if (Task.WaitAny([copying], Lingering) == 0)
        {
            copying.GetAwaiter().GetResult();
        }

        return exit.IsCanceled ? null : process.ExitCode;
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            lock (Starting)
            {
                return Process.Start(start)!;
            }
        }
        catch (Win32Exception error)
        {
            throw new AnalysisException(error.Message, error);
        }
    }

    // The pipe is emptied whatever happens to the copy, or the program would wait on it for ever.
    private static async Task Copy(StreamReader pipe, Stream target)
    {
        using (pipe)
        {
            var buffer = new byte[1 << 14];
            try
            {
                while (await pipe.BaseStream.ReadAsync(buffer).ConfigureAwait(false) is var count and > 0
                    && target.Position <= WorkFolder.MaxBytes)
                {
                    await target.WriteAsync(buffer.AsMemory(0, count)).ConfigureAwait(false);
                }
            }
            finally
            {
                await pipe.BaseStream.CopyToAsync(Stream.Null).ConfigureAwait(false);
            }
        }
    }

    private static void End(Process process)
    {
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is AggregateException or Win32Exception or InvalidOperationException)
        {
            // Some had just ended by themselves.
        }

        if (SessionStarter is not null)
        {
            _ = Signal(-process.Id, KillSignal);
        }

        process.WaitForExit(Lingering);
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int process, int signal);
}

using System.Diagnostics;

namespace Fiable.Cli.Tests;

/// <summary>A process that a test starts, and that does not outlive it.</summary>
internal sealed class Child : IDisposable
{
    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> error;

    public Child(IReadOnlyList<string> command, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1)) { RedirectStandardOutput = true, RedirectStandardError = true };
        Array.ForEach(environment, setting => start.Environment[setting.Name] = setting.Value);
        process = Process.Start(start)!;
        (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    /// <summary>Waits for something that the process will bring about.</summary>
    public void Until(Func<bool> condition, string what) => Eventually.Until(
        () => condition()
            || (process.HasExited ? throw new InvalidOperationException($"It ended before {what}: {error.Result}") : false), what);

    public (int Status, string Output, string Error) Wait()
    {
        Eventually.Until(() => process.HasExited, "the process has ended");
        return (process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Waits for the process to succeed, and gives its output.</summary>
    public string Output()
    {
        var (status, printed, errors) = Wait();
        Assert.True(status == 0, errors);
        return printed;
    }

    /// <summary>Asks the process to stop, as a job's end or a shutdown does.</summary>
    public void Terminate()
    {
        using var signal = new Child(["sh", "-c", $"kill -TERM {process.Id}"]);
        signal.Output();
    }

    /// <summary>Kills the process with no warning, and then its children.</summary>
    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }
}

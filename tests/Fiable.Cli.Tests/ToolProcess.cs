using System.Diagnostics;

namespace Fiable.Cli.Tests;

/// <summary>Runs the built tool as a process of its own.</summary>
internal static class ToolProcess
{
    /// <summary>Ends a run that hangs. It is far above any honest run, and measures nothing.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(120);

    /// <param name="environment">Settings such as <c>NAME=VALUE</c>, parted by spaces.</param>
    /// <param name="arguments">The command line.</param>
    public static (int Status, string Output, string Error) Run(string environment, params string[] arguments)
    {
        var start = new ProcessStartInfo(
            "dotnet", [Tool.Dll, .. arguments])
        { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var setting in environment.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            start.Environment[setting.Split('=')[0]] = setting.Split('=')[1];
        }

        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"fiable {string.Join(' ', arguments)} did not end.");
        }

        return (process.ExitCode, output.Result, error.Result);
    }
}

using System.Runtime.InteropServices;
using System.Text;
using Fiable.Cli;
using Fiable.Cli.Printing;

using var interrupt = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, StopGently);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, StopGently);
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = Encoding.UTF8;
}

var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var output = new StreamWriter(Console.OpenStandardOutput(), encoding) { NewLine = "\n" };
var error = new StreamWriter(Console.OpenStandardError(), encoding) { NewLine = "\n", AutoFlush = true };
var capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
return Application.Run(args, new Terminal(output, error, interrupt.Token)
{
    HasColour = capable && !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
    ShowsProgress = capable && !Console.IsErrorRedirected,
});

// The first signal lets the work end with what it has; a second one ends the process.
void StopGently(PosixSignalContext signal)
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}

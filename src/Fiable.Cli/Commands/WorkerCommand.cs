using System.CommandLine;
using Fiable.Cli.Printing;
using Fiable.IO.Slurm;

namespace Fiable.Cli.Commands;

internal static class WorkerCommand
{
    public static Command Create(Terminal terminal)
    {
        var job = new Argument<string>("job") { Description = "The folder of the submission." };
        var task = new Argument<int>("task") { Description = "The number of the task." };
        var allowSolver = new Option<bool>("--allow-solver") { Description = "Lets the model run its external solver." };
        var command = new Command("worker", "Does one task of a run with --slurm. Slurm starts it.") { job, task, allowSolver };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            // Slurm sets this only where --cpus-per-task was given; otherwise a task has one processor.
            var threads = int.TryParse(Environment.GetEnvironmentVariable("SLURM_CPUS_PER_TASK"), out var given) ? Math.Max(1, given) : 1;
            Worker.Run(parsed.GetRequiredValue(job), parsed.GetValue(task), parsed.GetValue(allowSolver), threads, terminal.Interrupt);
        });
        return command;
    }
}

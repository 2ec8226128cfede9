using System.CommandLine;
using System.CommandLine.Parsing;
using System.Reflection;
using System.Runtime.InteropServices;
using Fiable.Cli.Printing;
using Fiable.IO;
using Fiable.IO.Models;
using Fiable.IO.Slurm;

namespace Fiable.Cli.Options;

/// <summary>The options that say where the work runs and where it is kept.</summary>
internal sealed class ExecutionOptions
{
    private readonly Option<string?> checkpoint = new("--checkpoint")
    {
        Description = "Keeps finished work in this file, and goes on from it if it exists.",
        HelpName = "file",
    };

    private readonly Option<bool> slurm = new("--slurm") { Description = "Spreads the work over a Slurm cluster." };
    private readonly Option<string[]> sbatch = new("--sbatch")
    {
        Description = "Options for sbatch, as in --sbatch '--partition=main --time=30'. Repeatable.",
        HelpName = "options",
    };

    private readonly Option<long?> tasks = Flags.WholeNumber("--slurm-tasks", "The most tasks in the queue at once. Default 100.");
    private readonly Option<double?> taskTime =
        Flags.Number("--slurm-task-time", "The most seconds of work planned for a task. Default 60.");
    private readonly Option<string?> folder = new("--slurm-folder")
    {
        Description = "A folder that the nodes share. Default: the current one.",
        HelpName = "folder",
    };

    public ExecutionOptions(Command command) => Array.ForEach<Option>([checkpoint, slurm, sbatch, tasks, taskTime, folder], command.Add);

    /// <summary>The command that starts this very build, whether it is installed or run through dotnet.</summary>
    internal static string[] ThisTool
    {
        get
        {
            var (tool, process) = (typeof(ExecutionOptions).Assembly, Environment.ProcessPath!);
            return Assembly.GetEntryAssembly() == tool && Path.GetFileNameWithoutExtension(process) != "dotnet" ? [process]
                : [Path.GetFullPath("../../../dotnet", RuntimeEnvironment.GetRuntimeDirectory()), tool.Location];
        }
    }

    public Result Solve(ParseResult parsed, Terminal terminal, Model model, Method method, SolveOptions options)
    {
        var execution = new Execution
        {
            Checkpoint = parsed.GetValue(checkpoint) is var path && path != "" ? path
                : throw new UsageException("--checkpoint needs a file."),
            Cluster = Cluster(parsed),
            Log = line =>
            {
                terminal.Error.Write(terminal.ShowsProgress ? "\r\e[K" : "");
                terminal.Tell(line);
            },
        };
        return execution.Solve(model, method, options, terminal.Interrupt);
    }

    private SlurmCluster? Cluster(ParseResult parsed)
    {
        if (!parsed.GetValue(slurm))
        {
            var stray = Array.Find<Option>([sbatch, tasks, taskTime, folder], option => parsed.GetResult(option) is { Implicit: false });
            return stray is null ? null : throw new UsageException($"{stray.Name} needs --slurm.");
        }

        var defaults = new SlurmCluster();
        return new SlurmCluster
        {
            SbatchOptions = [.. (parsed.GetValue(sbatch) ?? []).SelectMany(CommandLineParser.SplitCommandLine)],
            Tasks = (int)Math.Clamp(parsed.GetValue(tasks) ?? defaults.Tasks, 0, int.MaxValue),
            TaskTime = parsed.GetValue(taskTime) is { } seconds ? TimeSpan.FromSeconds(Math.Clamp(seconds, 0, 1e10)) : defaults.TaskTime,
            Folder = parsed.GetValue(folder) ?? defaults.Folder,
            Tool = ThisTool,
        };
    }
}

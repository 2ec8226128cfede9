using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Fiable.IO.Solvers;

namespace Fiable.IO.Slurm;

/// <summary>Runs one of Slurm's commands. It gives the exit status, or null if the command hung, and what was printed.</summary>
internal delegate (int? Status, string Output, string Errors) SlurmCommand(string name, IReadOnlyList<string> arguments);

/// <summary>The jobs of one run, which all have its name and which no other run's have.</summary>
internal sealed partial class SlurmQueue
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>The states from which a task does not come back. In any other, such as suspended or requeued, it still may.</summary>
    private static readonly string[] Ended =
        ["BOOT_FAIL", "CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED", "REVOKED", "TIMEOUT"];

    private readonly string name;
    private readonly IReadOnlyList<string> options;
    private readonly SlurmCommand command;
    private readonly int arrayLimit;

    /// <exception cref="AnalysisException">No cluster answers.</exception>
    public SlurmQueue(string name, IReadOnlyList<string> options, SlurmCommand command)
    {
        (this.name, this.options, this.command) = (name, options, command);

        // Indices stay below MaxArraySize, where 0 turns arrays off; max_array_tasks may lower the count further.
        arrayLimit = ArrayLimits().Matches(Demand("scontrol", ["show", "config"]))
            .Select(limit => int.Parse(limit.Groups[1].Value, CultureInfo.InvariantCulture)).DefaultIfEmpty(1001).Min();
    }

    private string[] Own => [$"--name={name}", $"--user={Environment.UserName}"];

    /// <summary>Runs the installed command. An interrupt does not stop it, so that no job is ever submitted unknown.</summary>
    public static (int? Status, string Output, string Errors) Installed(string name, IReadOnlyList<string> arguments)
    {
        var start = ChildProcess.Describe(
            ChildProcess.Find(name)
                ?? throw new AnalysisException($"Slurm's '{name}' is not on the PATH. Run this on a login node of the cluster."),
            arguments);

        // A user's filters would hide this run's jobs, or ask questions that nobody answers.
        foreach (var setting in start.Environment.Keys.Where(key => UsersFilter().IsMatch(key)).ToList())
        {
            start.Environment.Remove(setting);
        }

        using MemoryStream output = new(), errors = new();
        var status = ChildProcess.Run(start, output, errors, Patience, CancellationToken.None);
        return (status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()));
    }

    /// <summary>Submits tasks in as many arrays as the cluster needs, and gives the arrays' job ids.</summary>
    /// <param name="folder">Holds their script and takes their logs.</param>
    /// <param name="tasks">Their number.</param>
    /// <param name="worker">The command of a task. It gets the task's number as a last argument.</param>
    public List<string> Submit(string folder, int tasks, IReadOnlyList<string> worker)
    {
        // The command reaches the script as arguments, so no path needs quoting.
        var script = Path.Combine(folder, "task.sh");
        File.WriteAllText(
            script, $"#!/bin/sh\nfirst=$1\nshift\nexec \"$@\" $((first + {(arrayLimit > 0 ? "SLURM_ARRAY_TASK_ID" : "0")}))\n");

        // Slurm expands % signs in the whole path of a log.
        var log = Path.Combine(folder.Replace("%", "%%"), "%j.log");
        List<string> jobs = [];
        for (var first = 0; first < tasks; first += Math.Max(1, arrayLimit))
        {
            string[] array = arrayLimit > 0 ? [$"--array=0-{Math.Min(arrayLimit, tasks - first) - 1}"] : [];
            var answer = Demand("sbatch", [
                "--requeue", "--parsable", $"--job-name={name}", $"--chdir={folder}", $"--output={log}", "--open-mode=append", .. array,
                .. options, script, $"{first}", .. worker]);
            jobs.Add(JobId().Match(answer) is { Success: true } id ? id.Groups[1].Value
                : throw new AnalysisException($"sbatch named no job. It said: {SolverMessage.Gist(answer)}"));
        }

        return jobs;
    }

    /// <summary>Whether any of these jobs has a task that has not ended; true too while the controller does not answer.</summary>
    public bool HasAny(IReadOnlyList<string> jobs) =>
        command("squeue", ["--noheader", "--all", "--states=all", "--format=%F %T", .. Own]) is not (0, var listed, _)
        || listed.Split('\n').Any(line => line.Trim().Split(' ') is [var job, var state] && jobs.Contains(job) && !Ended.Contains(state));

    /// <summary>Cancels every job of the run, and tells whether Slurm agreed.</summary>
    public bool Cancel() => command("scancel", ["--quiet", .. Own]).Status == 0;

    /// <summary>The name of the jobs.</summary>
    public override string ToString() => name;

    [GeneratedRegex(@"\b(?:MaxArraySize|max_array_tasks)\s*=\s*([0-9]{1,9})")]
    private static partial Regex ArrayLimits();

    [GeneratedRegex(@"^([0-9]+)(;.*)?$", RegexOptions.Multiline)]
    private static partial Regex JobId();

    [GeneratedRegex("^(SQUEUE_|SCANCEL_|SBATCH_(WAIT|ARRAY_INX|ERROR|CLUSTERS)$)")]
    private static partial Regex UsersFilter();

    private string Demand(string program, IReadOnlyList<string> arguments) => command(program, arguments) switch
    {
        (0, var output, _) => output,
        (null, _, _) => throw new AnalysisException($"Slurm's {program} gave no answer."),
        var (_, output, errors) => throw new AnalysisException($"Slurm's {program} failed: {SolverMessage.Gist(errors + output)}"),
    };
}

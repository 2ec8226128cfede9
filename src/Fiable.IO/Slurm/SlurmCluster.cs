namespace Fiable.IO.Slurm;

/// <summary>
/// How a run is spread over a Slurm cluster. Its nodes must see the model, its files and <see cref="Folder"/>. Immutable.
/// </summary>
public sealed record SlurmCluster
{
    /// <summary>The options by which Fiable finds its jobs, their logs and their tasks again.</summary>
    private static readonly string[] Reserved =
    [
        "--array", "-a", "--job-name", "-J", "--chdir", "-D", "--output", "-o", "--error", "-e", "--clusters", "-M", "--wait", "-W",
        "--wrap", "--test-only",
    ];

    /// <summary>Arguments for sbatch, such as <c>--partition=main</c>.</summary>
    public IReadOnlyList<string> SbatchOptions { get; init => field = Checked([.. value]); } = [];

    /// <summary>The most tasks in the queue at once. Default 100.</summary>
    public int Tasks
    {
        get;
        init => field = value is > 0 and <= 100_000 ? value : throw new ArgumentException("The number of tasks lies from 1 to 100000.");
    } = 100;

    /// <summary>The most work that is planned for a task, unless one solver call takes longer. Default: a minute.</summary>
    public TimeSpan TaskTime
    {
        get;
        init => field = value > TimeSpan.Zero ? value : throw new ArgumentException("The time of a task must be above zero.");
    } = TimeSpan.FromMinutes(1);

    /// <summary>The shared folder in which the run makes a folder of its own. Default: the current one.</summary>
    public string Folder { get; init; } = ".";

    /// <summary>The command that starts the fiable tool on a node, of the same version as this library. Default: <c>fiable</c>.</summary>
    public IReadOnlyList<string> Tool
    {
        get;
        init => field = value.Count > 0 ? [.. value] : throw new ArgumentException("The command of the tool is empty.");
    } = ["fiable"];

    /// <summary>The seconds of work below which a task is not worth its start.</summary>
    internal double ShortestSeconds => TaskTime.TotalSeconds / 30;

    private static List<string> Checked(List<string> options) =>
        options is [var first, ..] && !first.StartsWith('-') ? throw new ArgumentException($"'{first}' is not an option of sbatch.")
        : options.Find(IsReserved) is { } taken
            ? throw new ArgumentException($"The sbatch option '{taken}' cannot be passed on: Fiable must be able to find its own jobs.")
        : options;

    private static bool IsReserved(string option) =>
        Reserved.Any(name => name.Length == 2 ? option.StartsWith(name, StringComparison.Ordinal) : option.Split('=')[0] == name);
}

using System.Globalization;
using Fiable.IO.Slurm;

namespace Fiable.IO.Tests.Slurm;

/// <summary>Answers Slurm's commands, and does each submitted task at once in the test process, the last one first.</summary>
internal sealed class FakeSlurm
{
    private int tasksSeen;

    public string Configuration { get; init; } = "MaxArraySize            = 1001\n";

    /// <summary>How often the task of this running number is done: 0 loses it.</summary>
    public Func<int, int> TimesRun { get; set; } = _ => 1;

    public List<(string Name, IReadOnlyList<string> Arguments)> Commands { get; } = [];

    public IEnumerable<IReadOnlyList<string>> Submissions =>
        Commands.Where(command => command.Name == "sbatch").Select(command => command.Arguments);

    public Execution In(string folder, SlurmCluster? cluster = null) => new()
    {
        Cluster = (cluster ?? new SlurmCluster { Tasks = 4, TaskTime = TimeSpan.FromMilliseconds(1) }) with { Folder = folder },
        SlurmCommand = Answer,
    };

    private (int? Status, string Output, string Errors) Answer(string name, IReadOnlyList<string> arguments)
    {
        Commands.Add((name, arguments));
        if (name != "sbatch")
        {
            return (0, name == "scontrol" ? Configuration : "", "");
        }

        if (arguments.Contains("--partition=none"))
        {
            return (1, "", "sbatch: error: invalid partition specified: none\n");
        }

        var first = int.Parse(arguments.SkipWhile(argument => !argument.EndsWith("task.sh", StringComparison.Ordinal))
            .ElementAt(1), CultureInfo.InvariantCulture);
        var last = arguments.FirstOrDefault(argument => argument.StartsWith("--array=0-", StringComparison.Ordinal))?[10..] ?? "0";
        for (var task = int.Parse(last, CultureInfo.InvariantCulture); task >= 0; task--)
        {
            for (var times = TimesRun(tasksSeen++); times > 0; times--)
            {
                Worker.Run(arguments[^1], first + task, arguments.Contains("--allow-solver"), 1, CancellationToken.None);
            }
        }

        return (0, $"{Commands.Count};cluster\n", "");
    }
}

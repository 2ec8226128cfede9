using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Fiable.IO.Files;
using Fiable.Sampling;

namespace Fiable.IO.Slurm;

/// <summary>All that a task needs to rebuild its run, and the tasks of one submission. Only the version that wrote it reads it.</summary>
internal sealed record Request(
    string Version,
    string Folder,
    string ModelPath,
    string ModelText,
    Dictionary<string, double> Constants,
    Dictionary<string, string> Identity,
    string Method,
    long Seed,
    double TargetCov,
    long? MaxEvaluations)
{
    private static readonly JsonSerializerOptions Format = new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    // Not a digest of the assemblies: the tool and the library of one version are built apart. A stage's signature guards the digits.
    public static string ThisVersion { get; } =
        typeof(Request).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The totals of the sampling stages so far, which spare a task their replay.</summary>
    public IReadOnlyList<StageState> Stages { get; init; } = [];

    public IReadOnlyList<TaskOrder> Tasks { get; init; } = [];

    /// <summary>Writes a request or a report, whole or not at all.</summary>
    public static void Write<T>(string path, T value) => OutputFile.Write(path, JsonSerializer.Serialize(value, Format));

    public static T Read<T>(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(InputFile.ReadBytes(path, Array.MaxLength), Format) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new InputException(path, "This is not a file of a cluster run of this Fiable.");
        }
    }
}

/// <summary>The work of one task: solver calls, or else a range of blocks.</summary>
internal sealed record TaskOrder(IReadOnlyList<CallOrder> Calls, BlockRange? Blocks = null)
{
    public IEnumerable<string> ResultNames() => Blocks is null ? Calls.Select(call => call.Name) : [Blocks.Name];
}

/// <summary>One solver call, and the name of its report.</summary>
internal sealed record CallOrder(string Name, double[] Inputs);

/// <summary>What one solver call gave, and how long it took.</summary>
internal sealed record CallReport(double[]? Outputs, string? Failure, double Seconds);

/// <summary>The blocks of a stage from <paramref name="First"/> up to, but not including, <paramref name="End"/>.</summary>
internal sealed record BlockRange(long Stage, string Signature, long First, long End)
{
    /// <summary>The name of the file of their tallies.</summary>
    [JsonIgnore]
    public string Name => $"{Stage}-{Signature}-{First}-{End}.blocks";

    /// <summary>The range that a file's name states; null for another file.</summary>
    public static BlockRange? Named(string name) => name.Split('-', '.') is [var stage, var signature, var first, var end, "blocks"]
        && long.TryParse(stage, out var number) && long.TryParse(first, out var from) && long.TryParse(end, out var to)
        ? new(number, signature, from, to) : null;
}

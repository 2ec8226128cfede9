using Fiable.IO.Solvers;

namespace Fiable.IO.Slurm;

/// <summary>
/// The folder that a run shares with its tasks. A result is named after its work and appears whole, so a task that runs twice,
/// even at once, only writes the same file twice.
/// </summary>
internal sealed class RunFolder(string path)
{
    public string Path => path;

    public string Lock => Inside("lock");

    public string Checkpoint => Inside("checkpoint");

    public string Results => Inside("results");

    /// <summary>Holds a folder for each submission, with its request and its logs.</summary>
    public string Jobs => Inside("jobs");

    /// <summary>Holds the folders of solver calls under way.</summary>
    public string Work => Inside("work");

    /// <summary>Holds the folders of failed solver calls.</summary>
    public string Failed => Inside("failed");

    public static string RequestIn(string job) => System.IO.Path.Combine(job, "request.json");

    public string Result(string name) => System.IO.Path.Combine(Results, name);

    /// <summary>The names of the results. A network file system shows a new file sooner in a listing than to a look-up.</summary>
    public HashSet<string> ResultNames() => [.. new DirectoryInfo(Results).EnumerateFiles().Select(file => file.Name)];

    /// <summary>Deletes all but the folders of failed calls.</summary>
    public void Clear()
    {
        Array.ForEach([Results, Jobs, Work], WorkFolder.Remove);
        Array.ForEach([Checkpoint, Lock], File.Delete);
        if (!Directory.Exists(Failed))
        {
            WorkFolder.Remove(path);
        }
    }

    private string Inside(string name) => System.IO.Path.Combine(path, name);
}

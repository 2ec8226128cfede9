namespace Fiable.Testing;

/// <summary>
/// A model whose solver is a shell script, which knows the standard normal variable as $x and notes each call that it ends.
/// </summary>
internal sealed class ScriptedModel : IDisposable
{
    /// <param name="script">Commands that run before the script prints <c>y = $x</c>. The margin is 1 − y, so pf is Φ(−1).</param>
    /// <param name="more">Further lines of the solver's section.</param>
    public ScriptedModel(string script = "", string more = "")
    {
        Needs.Program("sh");
        Folder.Write("calls", "");
        Folder.Write("run.template", $"x={{{{x}}}}\nhome='{Folder.Path}'\n{script}\necho \"y = $x\"\necho \"$x\" >> \"$home/calls\"\n");
        Path = Folder.Write("model.yaml", $$"""
            fiable: 1
            constants: {limit: 1}
            variables:
              x: {distribution: normal, mean: 0, sd: 1}
            limit_states: {g: limit - y}
            solver:
              command: [sh, run.sh]
              templates: {run.sh: run.template}
              outputs:
                y: {pattern: 'y = (\S+)'}
              {{more}}
            """);
    }

    public TemporaryFolder Folder { get; } = new();

    public string Path { get; }

    /// <summary>The value of x in each call that has run to its end.</summary>
    public string[] Calls => File.ReadAllLines(Folder.PathOf("calls"));

    /// <summary>Deletes the folder of failed calls that a message names, and gives the files that the named call had left.</summary>
    public static string[] TakeKeptFolder(string message)
    {
        var kept = message.Split("Its folder is kept: ")[1].Split('\n')[0];
        string[] files = [.. new DirectoryInfo(kept).EnumerateFiles().Select(file => file.Name).Order()];
        Directory.Delete(System.IO.Path.GetDirectoryName(kept)!, recursive: true);
        return files;
    }

    public void Dispose() => Folder.Dispose();
}

using Fiable.IO.Files;

namespace Fiable.IO.Solvers;

/// <summary>The fresh folder of one solver call. It is deleted afterwards, unless it is kept.</summary>
internal sealed class WorkFolder : IDisposable
{
    public const string StandardOutput = "stdout", StandardError = "stderr";

    /// <summary>The largest file that is read or captured.</summary>
    public const int MaxBytes = 256 << 20;

    private const int ProbeBytes = 64 << 10;

    /// <param name="parent">The folder to make it in; null for the system's temporary one.</param>
    public WorkFolder(string? parent) => Path = Create(parent, "point-");

    /// <summary>The files that hold what the solver printed, the likelier to hold an error first.</summary>
    public static IReadOnlyList<string> Printed { get; } = [StandardError, StandardOutput];

    public string Path { get; }

    /// <summary>Makes a folder with a new name.</summary>
    public static string Create(string? parent, string prefix) => parent is null
        ? Directory.CreateTempSubdirectory($"fiable-{prefix}").FullName
        : Directory.CreateDirectory(System.IO.Path.Combine(parent, prefix + Guid.NewGuid().ToString("N")[..12])).FullName;

    /// <summary>Deletes a folder as far as it can. What is left over does no harm.</summary>
    public static void Remove(string path)
    {
        try
        {
            Directory.Delete(path, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is gone already, or a straggling process still writes in it.
        }
    }

    /// <summary>A name in its plain form, if it stays inside a work folder; else null.</summary>
    public static string? AsInside(string name) =>
        name.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).Where(step => step != ".").ToList() is { Count: > 0 } steps
        && name[0] is not ('/' or '\\') && !steps.Contains("..") && !name.AsSpan().ContainsAny(':', '\0') ? string.Join('/', steps) : null;

    /// <exception cref="ArgumentException">The name leads out of the work folder.</exception>
    public static string Inside(string name) => AsInside(name)
        ?? throw new ArgumentException($"'{name}' is not a file inside the solver's work folder. Give a relative name with no '..'.");

    /// <summary>The path of a file to write, whose folder then exists.</summary>
    public string Place(string name)
    {
        var path = System.IO.Path.Combine(Path, name);
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
        return path;
    }

    /// <exception cref="CallFailedException">The solver left no such file in the folder.</exception>
    public string ReadText(string name)
    {
        var path = Path;
        foreach (var step in name.Split('/'))
        {
            path = System.IO.Path.Combine(path, step);
            if (new FileInfo(path).LinkTarget is { } target && AsInside(target) is null)
            {
                throw new CallFailedException($"'{name}' is a link that may lead out of the work folder.");
            }
        }

        // Only a file with content is opened: a named pipe has none, and opening it would wait for ever.
        var file = new FileInfo(path);
        file = file.LinkTarget is null ? file : new FileInfo(System.IO.Path.Combine(file.DirectoryName!, file.LinkTarget));
        try
        {
            return !file.Exists || file.LinkTarget is not null ? throw new CallFailedException($"It wrote no file '{name}'.")
                : file.Length == 0 ? "" : InputFile.ReadText(file.FullName, MaxBytes).Replace("\r\n", "\n");
        }
        catch (InputException error)
        {
            throw new CallFailedException($"'{name}': {error.Faults[0].Message}");
        }
    }

    /// <summary>Proves that the disk has room. On a full one a solver fails, or worse, leaves a number cut short.</summary>
    public void CheckRoom() => File.WriteAllBytes(Place(".fiable-probe"), new byte[ProbeBytes]);

    /// <summary>Moves the folder into <paramref name="parent"/>, and gives its new path.</summary>
    public string KeepIn(string parent)
    {
        var kept = System.IO.Path.Combine(Directory.CreateDirectory(parent).FullName, System.IO.Path.GetFileName(Path));
        File.Delete(Place(".fiable-probe"));
        Directory.Move(Path, kept);
        return kept;
    }

    public void Dispose()
    {
        if (Directory.Exists(Path))
        {
            Remove(Path);
        }
    }
}

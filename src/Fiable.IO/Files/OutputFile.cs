using System.Text;

namespace Fiable.IO.Files;

/// <summary>A file written whole or not at all. Opening it before a long run proves that it can be written.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string path;
    private readonly string target;
    private readonly string temporary;
    private readonly FileStream stream;

    /// <exception cref="InputException">The path cannot be written.</exception>
    public OutputFile(string path)
    {
        this.path = path;
        try
        {
            var file = new FileInfo(path);
            target = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true) ?? file).FullName;
            // Renaming over a device such as /dev/null would replace the device itself.
            if (Directory.Exists(target) || target.StartsWith("/dev/", StringComparison.Ordinal)
                && !target.StartsWith("/dev/shm/", StringComparison.Ordinal))
            {
                throw new InputException(path, "This is a folder or a device: name an ordinary file to write.");
            }

            temporary = Path.Combine(Path.GetDirectoryName(target)!, $".fiable-{Path.GetRandomFileName()}.tmp");
            stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unwritable(error);
        }
    }

    public Stream Stream => stream;

    public static void Write(string path, string text)
    {
        using var file = new OutputFile(path);
        file.Commit(text);
    }

    /// <summary>Appends <paramref name="text"/> as UTF-8, and puts the finished file in place of any older one.</summary>
    public void Commit(string text = "")
    {
        try
        {
            stream.Write(Encoding.UTF8.GetBytes(text));
            stream.Flush(flushToDisk: true);
            stream.Dispose();
            File.Move(temporary, target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Unwritable(error);
        }
    }

    public void Dispose()
    {
        try
        {
            stream.Dispose();
        }
        catch (IOException)
        {
            // A full disk fails the last flush too; the file is discarded anyway.
        }

        File.Delete(temporary);
    }

    private InputException Unwritable(Exception error) => new(path, error switch
    {
        DirectoryNotFoundException => "The file cannot be written, because its folder does not exist.",
        UnauthorizedAccessException => "The file cannot be written: permission is denied.",
        _ => $"The file cannot be written: {error.Message}",
    });
}

using System.Diagnostics;
using Fiable.IO.Files;

namespace Fiable.IO.Checkpoints;

/// <summary>
/// A file of lines that one process holds, replaces atomically or adds to. It keeps blank room at its end, so that the line of
/// a call that has just ended still fits when the disk is full.
/// </summary>
internal sealed class Journal : IDisposable
{
    private const int Room = 64 << 10;

    private static readonly byte[] Blank = [.. Enumerable.Repeat((byte)' ', 2 * Room)];
    private static readonly TimeSpan SyncInterval = TimeSpan.FromSeconds(1);

    private readonly string path;
    private readonly Func<string, FileStream> open;
    private FileStream file;
    private long synced;
    private bool written;

    /// <param name="path">The file, which is created if it does not exist.</param>
    /// <param name="open">Opens it, in place of <see cref="Hold"/>.</param>
    /// <exception cref="InputException">The file cannot be had.</exception>
    public Journal(string path, Func<string, FileStream>? open = null)
    {
        (this.path, this.open) = (path, open ?? Hold);

        // This refuses folders and devices, and proves that a replacement can be written.
        new OutputFile(path).Dispose();
        file = this.open(path);
    }

    /// <summary>The length up to the end of the last whole line.</summary>
    public long Length { get; private set; }

    /// <summary>Opens a file so that no other run can until it is closed, or this process has ended.</summary>
    public static FileStream Hold(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, error is IOException && File.Exists(path) ? "Another run is using this. Wait for it to end."
                : $"The file cannot be written: {error.Message}");
        }
    }

    public byte[] ReadAll()
    {
        var bytes = file.CanSeek && file.Length < Array.MaxLength ? new byte[file.Length]
            : throw new InputException(path, "This is not a checkpoint.");
        file.Position = 0;
        file.ReadExactly(bytes);
        Length = bytes.AsSpan().LastIndexOf((byte)'\n') + 1;
        return bytes;
    }

    public void Replace(Action<Stream> write) => Guarded(() =>
    {
        using var replacement = new OutputFile(path);
        write(replacement.Stream);
        using var old = file;
        if (OperatingSystem.IsWindows())
        {
            old.Dispose();
        }

        written = false;
        replacement.Commit();
        file = open(path);
        Length = file.Length;
    });

    public void Append(byte[] line)
    {
        Guarded(() =>
        {
            (written, file.Position) = (true, Length);
            file.Write(line);
            Length += line.Length;
        });
        MakeRoom();
    }

    /// <summary>Makes sure of room for the next lines.</summary>
    public void MakeRoom() => Guarded(() =>
    {
        if (file.Length - Length < Room)
        {
            (written, file.Position) = (true, Length);
            file.Write(Blank);
        }

        // A killed process loses nothing that it has written; only a power cut does, and then little.
        if (Stopwatch.GetElapsedTime(synced) > SyncInterval)
        {
            file.Flush(flushToDisk: true);
            synced = Stopwatch.GetTimestamp();
        }
    });

    public void Dispose()
    {
        using var held = file;
        try
        {
            if (written)
            {
                file.SetLength(Length);
                file.Flush(flushToDisk: true);
            }
        }
        catch (IOException)
        {
            // The blank room then stays, and is passed over when the file is read.
        }
    }

    // .NET reports a file that has reached the limit on its size as an argument out of range.
    private void Guarded(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or InputException or ArgumentOutOfRangeException)
        {
            var cause = error is InputException input ? input.Faults[0].Message : error.Message;
            throw new IOException(
                $"The checkpoint {path} cannot be written. {cause}\nWhat it holds is safe: make room, and run the same command again.",
                error);
        }
    }
}

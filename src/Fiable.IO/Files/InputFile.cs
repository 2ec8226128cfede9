using System.Text;
using System.Text.Unicode;

namespace Fiable.IO.Files;

/// <summary>Reads users' files, in whichever encoding they were saved.</summary>
internal static class InputFile
{
    public static string ReadText(string path, long maxBytes) => Decode(ReadBytes(path, maxBytes));

    /// <exception cref="InputException">The file cannot be read, or is larger than <paramref name="maxBytes"/>.</exception>
    public static byte[] ReadBytes(string path, long maxBytes)
    {
        try
        {
            // A pipe or device has no length, so the limit is kept while reading.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            var length = file.CanSeek ? file.Length : 0;
            using var content = new MemoryStream(length > maxBytes ? 0 : (int)length);
            var buffer = new byte[1 << 16];
            while (Math.Max(length, content.Length) <= maxBytes && file.Read(buffer) is var count and > 0)
            {
                content.Write(buffer, 0, count);
            }

            return Math.Max(length, content.Length) <= maxBytes ? content.ToArray()
                : throw new InputException(path, $"The file is larger than the limit of {maxBytes >> 20} MB.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, Directory.Exists(path) ? "This is a folder, not a file."
                : error is FileNotFoundException or DirectoryNotFoundException or ArgumentException ? "There is no such file."
                : $"The file cannot be read: {error.Message}");
        }
    }

    /// <summary>
    /// Decodes by the byte-order mark; without one, as UTF-16 if it looks so, else UTF-8 if it is valid, else Windows-1252.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes) => (bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    }).GetString(bytes).TrimStart('\uFEFF');
}

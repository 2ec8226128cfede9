using System.Reflection;
using Fiable.IO.Files;

namespace Fiable.Cli.Commands;

/// <summary>The files of examples/, carried inside the tool.</summary>
internal static class BundledExamples
{
    private const string Prefix = "examples/", Extension = ".yaml";

    private static readonly Assembly Bundle = typeof(BundledExamples).Assembly;

    public static IEnumerable<string> Names =>
        Paths.Where(path => path.EndsWith(Extension, StringComparison.Ordinal)).Select(path => path[..^Extension.Length])
            .Order(StringComparer.Ordinal);

    private static IEnumerable<string> Paths => Bundle.GetManifestResourceNames().Select(name => name[Prefix.Length..].Replace('\\', '/'));

    public static string Model(string name) => InputFile.Decode(Read(name + Extension));

    /// <summary>The data files and templates that a model names outside its comments, by their paths relative to it.</summary>
    public static IEnumerable<string> FilesOf(string name)
    {
        var text = string.Join('\n', Model(name).Split('\n').Select(line => line.Split('#')[0]));
        return Paths.Where(path => !path.EndsWith(Extension, StringComparison.Ordinal) && text.Contains(path, StringComparison.Ordinal));
    }

    public static byte[] Read(string path)
    {
        using var stream = Bundle.GetManifestResourceStream(
            Bundle.GetManifestResourceNames().First(name => name.Replace('\\', '/') == Prefix + path))!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}

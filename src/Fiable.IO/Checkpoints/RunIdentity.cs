using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Fiable.IO.Models;
using Fiable.Sampling.Calls;

namespace Fiable.IO.Checkpoints;

/// <summary>All that the user gave which decides the digits of a run. Its parts are stored, so their form must never change.</summary>
internal sealed class RunIdentity
{
    private static readonly Dictionary<string, string> Words = new()
    {
        ["model"] = "another model",
        ["constants"] = "other values of the constants",
        ["data"] = "other data files",
        ["solver"] = "another template, or other files for the solver",
        ["seed"] = "another seed ({0})",
        ["method"] = "another method or number of samples: {0}",
        ["cov"] = "another target error ({0})",
        ["max_evaluations"] = "another limit on evaluations ({0})",
    };

    public RunIdentity(Model model, Method method, SolveOptions options)
    {
        Parts = new()
        {
            ["model"] = Digest(model.File.Text.Replace("\r\n", "\n")),
            ["constants"] = Digest(string.Join(',', model.Constants.Select(constant => $"{constant.Key}={Text(constant.Value, "G15")}"))),
            ["data"] =
                DigestOfFiles(model.File.NamedFiles.Where(File.Exists).Select(Path.GetFullPath).Distinct().Order(StringComparer.Ordinal)),
            ["solver"] = DigestOfFiles(model.Solver?.Source.Files.Sources ?? []),
            ["seed"] = Text(options.Seed),
            ["method"] = MethodRecord.Write(method),
            ["cov"] = Text(options.TargetCov),

            // A solver's calls hold under any limit, so a run that has reached its limit can be taken further.
            ["max_evaluations"] = !CallClient.IsNeededBy(model.Problem) && options.MaxEvaluations is { } limit ? Text(limit) : "default",
        };
    }

    public OrderedDictionary<string, string> Parts { get; }

    public static string Digest(string text) => Digest(Encoding.UTF8.GetBytes(text));

    public static string Digest(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 16);

    /// <summary>The first way in which another run differs, to complete "made with …"; null if it is this run.</summary>
    public string? DifferenceFrom(IReadOnlyDictionary<string, string> other) =>
        Parts.Where(part => other.GetValueOrDefault(part.Key) != part.Value)
            .Select(part => Words[part.Key].Replace("{0}", other.GetValueOrDefault(part.Key))).FirstOrDefault();

    /// <summary>A digest of the whole.</summary>
    public override string ToString() => Digest(string.Join('\n', Parts.Values));

    private static string Text(IFormattable value, string? format = null) => value.ToString(format, CultureInfo.InvariantCulture);

    private static string DigestOfFiles(IEnumerable<string> paths) => Digest([.. paths.SelectMany(path =>
    {
        using var file = File.OpenRead(path);
        return SHA256.HashData(file);
    })]);
}

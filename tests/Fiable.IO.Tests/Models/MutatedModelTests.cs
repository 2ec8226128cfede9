using System.Text.RegularExpressions;
using CsCheck;
using Fiable.IO.Files;
using Fiable.IO.Models;

namespace Fiable.IO.Tests.Models;

public partial class MutatedModelTests
{
    private static readonly string[] Scraps =
    [
        "", "", " ", "\t", "\n", ":", ": ", ",", "-", "- ", "[", "]", "{", "}", "(", ")", "'", "\"", "#",
        "&a ", "*a", "<<: ", "!", "|", "%", "?", "---\n", "\0", "\\",
        "\ud835", "0", "-1", "0.5", "1e300", "1e-300", "1e999", "0/0", "1/0", "null", "~", "[]", "{}",
        "[1]", "[[1]]", "{a: 1}", "true", "x", "99999999999",
    ];

    public static TheoryData<string> Examples { get; } =
        [.. Directory.GetFiles(Repository.PathOf("examples"), "*.yaml").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_damaged_example_is_read_or_refused_with_a_place(string name)
    {
        var path = Repository.PathOf($"examples/{name}");
        string[] tokens = [.. Tokens().Matches(Comments().Replace(File.ReadAllText(path), "")).Select(match => match.Value)];
        var place = Gen.Int[0, tokens.Length - 1];
        var edit = Gen.Select(place, Gen.OneOf(Gen.Int[0, Scraps.Length - 1].Select(i => Scraps[i]), place.Select(i => tokens[i])));
        var cases = int.Parse(Environment.GetEnvironmentVariable("FIABLE_MUTATIONS") ?? "80", null);
        edit.Array[1, 2].Select(edits => Apply(tokens, edits)).Seeded(cases, text =>
        {
            try
            {
                ModelFile.Parse(text, path).Build();
            }
            catch (InputException error)
            {
                Assert.NotEmpty(error.Faults);
                Assert.All(error.Faults, fault => Assert.DoesNotMatch(DotNetWords(), fault.Message));
                Assert.All(error.Faults,
                    fault => Assert.True(fault.Line > 0 || fault.File != path || fault.Message.Contains("empty"), fault.Message));
            }
        });
    }

    private static string Apply(string[] tokens, (int Index, string Text)[] edits)
    {
        string[] changed = [.. tokens];
        foreach (var (index, text) in edits)
        {
            changed[index] = text;
        }

        return string.Concat(changed);
    }

    [GeneratedRegex(@"[\w.]+(-[a-z]+)*|\s+|.")]
    private static partial Regex Tokens();

    [GeneratedRegex(@"(?<!\S)#.*")]
    private static partial Regex Comments();

    [GeneratedRegex(@"Parameter '|Value cannot be null|out of range|same key|Actual value|Specified argument|System\.")]
    private static partial Regex DotNetWords();
}

using System.Reflection;
using System.Text.RegularExpressions;
using Fiable.Cli.Tests.Compatibility;
using Fiable.IO.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Fiable.Cli.Tests;

/// <summary>Runs the samples of the README and the manual, in a folder that holds a copy of the examples.</summary>
/// <remarks>They change the working folder and the console, which belong to the whole process, so no other test runs beside them.</remarks>
[CollectionDefinition(nameof(ManualTests), DisableParallelization = true)]
[Collection(nameof(ManualTests))]
public sealed partial class ManualTests : IDisposable
{
    private static readonly Lazy<MetadataReference[]> References = new(() =>
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Regex.IsMatch(Path.GetFileName(path), @"^(System\..*|Fiable(\.IO|\.Structures)?\.dll)$"))
            .Select(path => MetadataReference.CreateFromFile(path))]);

    private readonly TemporaryFolder folder = new();
    private readonly string home = Environment.CurrentDirectory;
    private readonly TextWriter console = Console.Out;

    public ManualTests()
    {
        foreach (var file in Directory.GetFiles(Repository.PathOf("examples"), "*", SearchOption.AllDirectories))
        {
            var copy = folder.PathOf(Path.GetRelativePath(Repository.Root, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.WriteAllBytes(copy, File.ReadAllBytes(file));
        }

        Environment.CurrentDirectory = folder.Path;
    }

    public static TheoryData<string> Pages { get; } = [.. PageNames];

    private static IEnumerable<string> PageNames =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Append("README.md");

    public void Dispose()
    {
        Environment.CurrentDirectory = home;
        Console.SetOut(console);
        folder.Dispose();
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_sample_of_a_page_works_and_every_link_leads_somewhere(string page)
    {
        var text = File.ReadAllText(Repository.PathOf(page));
        foreach (Match block in CodeBlock().Matches(text))
        {
            var (language, code) = (block.Groups[1].Value, block.Groups[2].Value);
            if (language == "yaml" && WholeModel().Match(code) is { Success: true } model)
            {
                // A first line "# NAME.yaml" saves the model for the commands that follow.
                ModelFile.Load(folder.Write(model.Groups[1].Success ? model.Groups[1].Value : "examples/sample.yaml", code)).Build();
            }
            else if (language == "sh")
            {
                Assert.All(code.Replace("\\\n", " ").Split('\n')
                    .Where(line => line.StartsWith("fiable ", StringComparison.Ordinal)), RunCommand);
            }
            else if (language == "csharp")
            {
                RunProgram(code);
            }
        }

        Assert.All(Link().Matches(CodeBlock().Replace(text, "")), link =>
            Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.PathOf(page))!, link.Groups[1].Value)), link.Value));
    }

    [Fact]
    public void The_manual_names_every_command_option_and_key()
    {
        var manual = string.Concat(PageNames.Select(page => File.ReadAllText(Repository.PathOf(page))));
        var words = Tool.Commands.Select(command => $"fiable {command.Name}")
            .Concat(InterfaceTests.Released.Select(line => line.Split(' ', '.')[^1]));
        Assert.DoesNotContain(words.Distinct(), word => !Regex.IsMatch(manual, $@"(?<![\w-]){Regex.Escape(word)}(?![\w-])"));
    }

    private static void RunCommand(string line)
    {
        string[] words = [.. Word().Matches(Regex.Replace(line, @"\s[#>|].*", "")).Skip(1)
            .Select(word => word.Value.Replace("\"", "").Replace("'", ""))];
        if (words.Contains("--allow-solver"))
        {
            Needs.Program("ccx");
        }

        var (status, _, error) = Tool.Run(words);
        Assert.True(status == 0, $"{line}\n{error}");
    }

    private static void RunProgram(string code)
    {
        const string Implicit =
            "global using System; global using System.IO; global using System.Linq; global using "
                + "System.Collections.Generic; global using System.Threading;";
        using var image = new MemoryStream();
        var built = CSharpCompilation.Create(
            "Sample", [CSharpSyntaxTree.ParseText(Implicit), CSharpSyntaxTree.ParseText(code)], References.Value,
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable)).Emit(image);
        Assert.True(!built.Diagnostics.Any(found => found.Severity >= DiagnosticSeverity.Warning),
            $"{code}\n{string.Join('\n', built.Diagnostics)}");

        using var printed = new StringWriter();
        Console.SetOut(printed);
        Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        Assert.All(PromisedOutput().Matches(code), promise => Assert.Contains(promise.Groups[1].Value, printed.ToString()));
    }

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\A(?:# ([\w-]+\.yaml)\n)?fiable: 1")]
    private static partial Regex WholeModel();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex("""("[^"]*"|'[^']*'|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"// prints: (.*)")]
    private static partial Regex PromisedOutput();
}

using System.CommandLine;
using System.Text.Json;
using Fiable.Cli.Printing;

namespace Fiable.Cli.Tests;

/// <summary>Runs the tool inside the test process.</summary>
internal static class Tool
{
    /// <summary>The built tool, for tests that need a process of its own: <c>dotnet DLL arguments</c>.</summary>
    public static string Dll => typeof(Application).Assembly.Location;

    /// <summary>The commands that users see.</summary>
    public static IEnumerable<Command> Commands =>
        Application.CreateRoot(new(TextWriter.Null, TextWriter.Null, default)).Subcommands.Where(command => !command.Hidden);

    public static (int Status, string Output, string Error) Run(params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var status = Application.Run(arguments, new Terminal(output, error, CancellationToken.None));
        return (status, output.ToString(), error.ToString());
    }

    /// <summary>Runs a command that must succeed, with --json.</summary>
    public static JsonElement Json(params string[] arguments)
    {
        var (status, output, error) = Run([.. arguments, "--json"]);
        Assert.True(status == 0, error);
        return JsonElement.Parse(output);
    }

    /// <summary>The value at a path such as <c>mechanisms.0.beta</c>.</summary>
    public static JsonElement At(this JsonElement element, string path) =>
        path.Split('.').Aggregate(
            element, (found, step) => found.ValueKind == JsonValueKind.Array ? found[int.Parse(step, null)] : found.GetProperty(step));

    public static double Number(this JsonElement element, string path) => element.At(path).GetDouble();

    public static IEnumerable<string> Keys(this JsonElement element) => element.EnumerateObject().Select(property => property.Name);

    public static string Example(string name) => Repository.PathOf($"examples/{name}");
}
